/** The generic driver as part of the graph, so that a run never leaves compiled code. */
import { rangeOf } from '../../netlist/format';
import { portSignal } from '../../netlist/netlist';
import { frameLength, isAddressed, UNUSED, type BeatOrder, type Hardware } from '../ports';
import { variable, type Bits, type Effect, type Node, type Storage } from './graph';
import type { InputPlan } from './inputPlan';
import { bitsOf, type Shape, type Word, type Words } from './words';

/** The host's words are doubles. */
export const WORD_BYTES = 8;
/** A side value is whether it is given, then its low and high 32 bits. */
export const SIDE_WORDS = 3;
/** A piece of the bit stream is its length, then its low and high 32 bits. */
export const PIECE_WORDS = 3;

/** What the driver remembers. It counts clocks from now, so that a steady run repeats itself. */
const PHASE = ['inputBeat', 'outputBeat', 'clocksToWait', 'idleClocks', 'frameHasResults'] as const;
const PROGRESS = ['clock', 'inputFrame', 'outputFrame', 'piece', 'halt'] as const;
/** What the host sets: limits, then the addresses of its arrays, then the bytes between lanes. */
const SETTINGS = [
  ...(['frameCount', 'gap', 'patience', 'pauseFrame'] as const),
  ...([
    'words',
    'side',
    'raw',
    'startClocks',
    'firstOutputClocks',
    'endClocks',
    'piecesEnd',
  ] as const),
  ...(['wordStride', 'sideStride', 'rawStride', 'stampStride', 'pieceStride'] as const),
] as const;

/** A watched signal's last value, the value waited for, whether any will do, and whether it came. */
const WATCH = ['watched', 'awaited', 'awaitsAny', 'sighted'] as const;
const ALL = [...PHASE, ...PROGRESS, ...SETTINGS, ...WATCH];
const WIDE: readonly DriverVariable[] = ['clock', 'watched', 'awaited'];

export type DriverVariable = (typeof ALL)[number];
export type DriverVariables = Readonly<Record<DriverVariable, Storage>>;

/** The variables that differ between two frames of a steady run. */
export const UNREPEATING: readonly DriverVariable[] = [...PROGRESS, 'pauseFrame'];

/** It follows `Driver` step for step. With lanes `apart`, each has a driver and a timing of its own. */
export class Harness {
  readonly variables = Object.fromEntries(
    ALL.map((name) => [name, variable(WIDE.includes(name) ? 64 : 32, 0n, true)]),
  ) as DriverVariables;
  readonly effects: Effect[] = [];
  private readonly offering: Node;
  /** A lane that has finished runs on until the others have, and must leave no mark meanwhile. */
  private readonly unfinished: Node;

  constructor(
    private readonly g: Words,
    private readonly hardware: Hardware,
    private readonly plan: InputPlan,
    private readonly apart: boolean,
  ) {
    this.unfinished = apart
      ? g.compare('ltS', this.get('outputFrame'), this.get('frameCount'))
      : g.constant(1);
    this.offering = g.apply(
      'both',
      plan.waits ? g.compare('eq', this.get('clocksToWait'), 0) : g.constant(1),
      g.compare('ltS', this.get('inputFrame'), this.get('frameCount')),
    );
  }

  /** An input port's value in this clock, given what it holds when no beat sets it. */
  input(name: string, shape: Shape, resting: Word): Word {
    const { g, offering } = this;
    const { input } = this.hardware.ports;
    let value = resting;
    if (this.plan.side.includes(name)) value = this.sideValue(name, shape, resting);
    if (name === input.valid) value = g.choose(offering, g.cast(shape, g.literal(1n)), value);
    input.lanes.forEach((port, lane) => {
      if (port !== name) return;
      const place = this.place(input.order, lane, 'inputBeat');
      const address = this.wordAddress('words', 'inputFrame', g.as(place, 32));
      const word = this.fetched(shape, (bits) => g.fetch(bits, address, this.get('wordStride')));
      value = g.choose(g.apply('both', offering, this.isUsed(place)), word, value);
    });
    return value;
  }

  /** Takes the results and moves on, given every signal's settled value. */
  finishClock(values: readonly Word[]): void {
    const { g } = this;
    const { netlist, ports } = this.hardware;
    const read = (name: string): Word => values[portSignal(netlist.outputs, name)];
    const { ready, order } = ports.input;
    const accepted = g.apply(
      'both',
      this.offering,
      ready ? this.says(read(ready)) : this.unfinished,
    );
    this.stamp(
      'startClocks',
      'inputFrame',
      g.apply('both', accepted, g.compare('eq', this.get('inputBeat'), 0)),
    );
    const lastBeat = this.countBeat('inputBeat', order, accepted);
    this.countFrame('inputFrame', lastBeat, 'pauseFrame');
    if (this.plan.waits) {
      const wait = this.get('clocksToWait');
      this.set('clocksToWait', this.get('gap'), lastBeat);
      this.set('clocksToWait', g.apply('sub', wait, 1), g.not(g.compare('eq', wait, 0)));
    }

    const { gave, progressed, ended } = this.collect(read);
    const shown = gave === progressed ? gave : g.apply('or', gave, ended);
    this.stamp(
      'firstOutputClocks',
      'outputFrame',
      g.apply('both', shown, g.not(this.get('frameHasResults'))),
    );
    this.set('frameHasResults', g.not(ended), shown);
    this.stamp('endClocks', 'outputFrame', ended);
    this.countFrame('outputFrame', ended, 'frameCount');
    this.logBits(read);

    const [moved, idle] = [g.apply('or', accepted, progressed), this.get('idleClocks')];
    this.set('idleClocks', g.constant(1), moved);
    this.set('idleClocks', g.apply('add', idle, 1), g.not(moved));
    this.haltIf(
      g.apply('both', g.not(moved), this.unfinished),
      g.compare('ltS', this.get('patience'), idle),
    );
    this.set('clock', g.apply('add', this.get('clock'), 1));
  }

  /** Halts after a clock in which a signal has changed to what is awaited. */
  watch(signal: Word): void {
    const { g } = this;
    const value = g.as(signal, 64);
    const changed = g.not(g.compare('eq', value, this.get('watched')));
    const fits = g.apply('or', this.get('awaitsAny'), g.compare('eq', value, this.get('awaited')));
    this.set('watched', value);
    this.set('sighted', g.constant(1), g.apply('both', changed, fits));
    this.haltIf(changed, fits);
  }

  private says(flag: Word): Node {
    return this.g.apply('both', this.g.isHigh(flag), this.unfinished);
  }

  private collect(read: (name: string) => Word): { gave: Node; progressed: Node; ended: Node } {
    const { g } = this;
    const { output } = this.hardware.ports;
    const gave = output.lanes
      .map((name, lane) => {
        const valid = this.says(read(isAddressed(output) ? output.valids[lane] : output.valid));
        const place = isAddressed(output)
          ? read(output.places[lane])
          : this.place(output.order, lane, 'outputBeat');
        const enable = g.apply('both', valid, this.isUsed(place));
        const address = this.wordAddress('raw', 'outputFrame', g.as(place, 32));
        const { node: value, min } = read(name);
        const signed = min < 0n;
        const stride = this.get('rawStride');
        this.effects.push({ kind: 'emit', address, stride, value, signed, enable });
        return enable;
      })
      .reduce((a, b) => (a === b ? a : g.apply('or', a, b)), g.constant(0));
    if (isAddressed(output)) {
      const ended = this.says(read(output.last));
      const beat = g.select(ended, g.constant(0), g.apply('add', this.get('outputBeat'), 1));
      this.set('outputBeat', beat, g.apply('or', gave, ended));
      return { gave, progressed: ended, ended };
    }
    const valid = this.says(read(output.valid));
    return { gave, progressed: valid, ended: this.countBeat('outputBeat', output.order, valid) };
  }

  private logBits(read: (name: string) => Word): void {
    const { g } = this;
    const { bitStream } = this.hardware.ports;
    if (!bitStream) return;
    const enable = this.says(read(bitStream.valid));
    const bits = g.as(read(bitStream.bits), 64);
    [read(bitStream.length).node, bits, g.apply('shrU', bits, 32)].forEach((word, i) => {
      const address = g.apply('add', this.get('piece'), i * WORD_BYTES);
      const value = g.resize(word, 32, false);
      const stride = this.get('pieceStride');
      this.effects.push({ kind: 'emit', address, stride, value, signed: false, enable });
    });
    const next = g.apply('add', this.get('piece'), PIECE_WORDS * WORD_BYTES);
    this.set('piece', next, enable);
    this.haltIf(enable, g.compare('eq', next, this.get('piecesEnd')));
  }

  private sideValue(name: string, shape: Shape, resting: Word): Word {
    const { g, plan } = this;
    const frame = g.apply(
      'mul',
      this.get('inputFrame'),
      plan.side.length * SIDE_WORDS * WORD_BYTES,
    );
    const [given, low, high] = [0, 1, 2].map((word) => {
      const offset = (plan.side.indexOf(name) * SIDE_WORDS + word) * WORD_BYTES;
      const address = g.apply('add', g.apply('add', this.get('side'), frame), offset);
      return g.fetch(32, address, this.get('sideStride'));
    });
    const value = this.fetched(shape, (bits) => {
      if (bits === 32) return low;
      return g.apply('or', g.resize(low, 64, false), g.apply('shl', g.resize(high, 64, false), 32));
    });
    return g.choose(this.offering, g.choose(given, value, resting), resting);
  }

  private fetched(shape: Shape, build: (bits: Bits) => Node): Word {
    return this.g.fit(shape, rangeOf({ width: bitsOf(shape), signed: true }), build);
  }

  private place(order: BeatOrder, lane: number, beat: DriverVariable): Word {
    const { g } = this;
    const index = g.word(this.get(beat), { min: 0n, max: BigInt(order.length - 1) });
    return g.table(
      order.map((places) => BigInt(places[lane] ?? UNUSED)),
      index,
    );
  }

  private isUsed(place: Word): Node {
    const { g } = this;
    const length = g.literal(BigInt(frameLength(this.hardware.ports)));
    return g.apply('both', g.less(g.literal(BigInt(UNUSED)), place), g.less(place, length));
  }

  private wordAddress(array: DriverVariable, frame: DriverVariable, place: Node): Node {
    const { g } = this;
    const offset = g.apply('mul', this.get(frame), frameLength(this.hardware.ports) * WORD_BYTES);
    const start = g.apply('add', this.get(array), offset);
    return g.apply('add', start, g.apply('mul', place, WORD_BYTES));
  }

  /** Returns whether a frame's last beat passes. */
  private countBeat(beat: DriverVariable, order: BeatOrder, passes: Node): Node {
    const { g } = this;
    const isLast = g.compare('eq', this.get(beat), order.length - 1);
    this.set(beat, g.select(isLast, g.constant(0), g.apply('add', this.get(beat), 1)), passes);
    return g.apply('both', passes, isLast);
  }

  private countFrame(frame: DriverVariable, ends: Node, limit: DriverVariable): void {
    const { g } = this;
    const next = g.apply('add', this.get(frame), 1);
    this.set(frame, next, ends);
    this.haltIf(ends, g.compare('eq', next, this.get(limit)));
  }

  private haltIf(event: Node, condition: Node): void {
    this.set('halt', this.g.constant(1), this.g.apply('both', event, condition));
  }

  private stamp(array: DriverVariable, frame: DriverVariable, enable: Node): void {
    const { g } = this;
    const address = g.apply('add', this.get(array), g.apply('mul', this.get(frame), WORD_BYTES));
    const stride = this.apart ? this.get('stampStride') : undefined;
    this.effects.push({
      kind: 'emit',
      address,
      stride,
      value: this.get('clock'),
      signed: true,
      enable,
    });
  }

  private get(name: DriverVariable): Node {
    return this.g.load(this.variables[name]);
  }

  private set(name: DriverVariable, value: Node, enable = this.g.constant(1)): void {
    this.effects.push({ kind: 'store', storage: this.variables[name], value, enable });
  }
}
