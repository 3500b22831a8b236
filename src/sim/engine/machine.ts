/** A run program loaded with its stimulus: the host's side of the compiled driver. */
import { wrap } from '../../netlist/format';
import { portSignal } from '../../netlist/netlist';
import { StallError, type DriverPosition, type Stimulus } from '../driver';
import { DEFAULT_PATIENCE, frameLength, portValue } from '../ports';
import { digitsOf } from './bitStream';
import type { RunProgram } from './compileRun';
import type { Storage } from './graph';
import { PIECE_WORDS, SIDE_WORDS, WORD_BYTES, type DriverVariable } from './harness';
import { restingValues } from './inputPlan';
import { readWord, writeWord } from './layout';
import type { Entry } from './program';
import { unwind } from './rings';
import { workspaceOf } from './workspace';

const PIECES_PER_DRAIN = 1024;
const MOST_CLOCKS = 2 ** 31 - 2;

/** What a lane has given. The arrays live in the engine's memory, until the next run. */
export type Output = Readonly<
  Record<'raw' | 'startClocks' | 'firstOutputClocks' | 'endClocks', Float64Array>
>;

export interface RunLimits {
  readonly untilClock?: number;
  /** `until` is also asked after the clock in which a lane has taken this many frames. */
  readonly pauseFrame?: number;
  readonly until?: () => boolean;
}

export class Machine {
  readonly view: DataView;
  /** By lane, the bit stream so far. */
  readonly bits: string[];
  private readonly arrays: Output;
  private readonly pieces: Float64Array;
  private readonly entry: Entry;

  /** Feeds `frameCount` frames. With several `lanes`, each starts `laneFrames` after the last. */
  constructor(
    readonly program: RunProgram,
    private readonly stimulus: Stimulus,
    readonly frameCount: number,
    { lanes = 1, laneFrames = 0 } = {},
  ) {
    const { ports } = program.hardware;
    const length = frameLength(ports);
    const sideLength = program.plan.side.length * SIDE_WORDS;
    // A frame more, since the driver may fetch a beat that it does not offer.
    const fedFrames = frameCount + (lanes - 1) * laneFrames + 1;
    const lengths = [
      fedFrames * length,
      fedFrames * sideLength,
      lanes * PIECES_PER_DRAIN * PIECE_WORDS,
      lanes * frameCount * length,
      ...[0, 1, 2].map(() => (program.apart ? lanes : 1) * frameCount),
    ];
    let end = Math.ceil(program.image.length / WORD_BYTES) * WORD_BYTES;
    const workspace = workspaceOf(lengths.reduce((sum, words) => sum + words * WORD_BYTES, end));
    const [words, side, pieces, raw, ...clocks] = lengths.map((count) => {
      const array = new Float64Array(workspace.buffer, end, count);
      end += array.byteLength;
      return array;
    });
    new Uint8Array(workspace.buffer).set(program.image);
    this.view = new DataView(workspace.buffer);
    this.entry = workspace.entry(program);
    this.pieces = pieces;
    this.bits = new Array<string>(lanes).fill('');

    words.set(stimulus.words);
    words.fill(0, stimulus.words.length);
    this.writeSide(side.fill(0), fedFrames);
    const [startClocks, firstOutputClocks, endClocks] = clocks.map((array) => array.fill(-1));
    this.arrays = { raw: raw.fill(0), startClocks, firstOutputClocks, endClocks };

    const [gap, setupClocks] = [stimulus.gap ?? 0, ports.setup?.length ?? 0];
    for (const [name, array] of Object.entries({ ...this.arrays, words, side, piece: pieces })) {
      this.set(name as DriverVariable, array.byteOffset);
    }
    this.set('piecesEnd', pieces.byteOffset + pieces.byteLength / lanes);
    this.set('pieceStride', pieces.byteLength / lanes);
    this.set('stampStride', frameCount * WORD_BYTES);
    this.set('wordStride', laneFrames * length * WORD_BYTES);
    this.set('sideStride', laneFrames * sideLength * WORD_BYTES);
    this.set('rawStride', frameCount * length * WORD_BYTES);
    this.set('frameCount', frameCount);
    this.set('gap', gap);
    this.set('patience', Math.min((ports.patience ?? DEFAULT_PATIENCE) + gap, MOST_CLOCKS));
    this.set('clocksToWait', setupClocks);
    this.set('idleClocks', -setupClocks);
  }

  get(name: DriverVariable, lane = 0): number {
    const { layout, variables } = this.program;
    const address = layout.address(variables[name], lane);
    if (variables[name].bits === 32) return this.view.getInt32(address, true);
    return Number(readWord(this.view, address, 64, true));
  }

  hasFinished(lane = 0): boolean {
    return this.get('outputFrame', lane) >= this.frameCount;
  }

  outputOf(lane: number): Output {
    const { raw, startClocks, firstOutputClocks, endClocks } = this.arrays;
    const share = (array: Float64Array, isShared = !this.program.apart): Float64Array => {
      const length = array.length / this.bits.length;
      return isShared ? array : array.subarray(lane * length, (lane + 1) * length);
    };
    return {
      raw: share(raw, false),
      startClocks: share(startClocks),
      firstOutputClocks: share(firstOutputClocks),
      endClocks: share(endClocks),
    };
  }

  /** `resumeClock` is the present clock if it has passed. */
  get position(): DriverPosition {
    const clock = this.get('clock');
    return {
      clock,
      inputFrame: this.get('inputFrame'),
      inputBeat: this.get('inputBeat'),
      outputFrame: this.get('outputFrame'),
      outputBeat: this.get('outputBeat'),
      resumeClock: clock + this.get('clocksToWait'),
      lastTransferClock: clock - this.get('idleClocks'),
    };
  }

  /** Takes over from a driver in mid-run, counting frames from 0 and ignoring stalls. */
  resume({ clock, inputBeat, outputBeat, resumeClock, lastTransferClock }: DriverPosition): void {
    this.set('clock', clock);
    this.set('inputBeat', inputBeat);
    this.set('outputBeat', outputBeat);
    this.set('clocksToWait', Math.max(0, resumeClock - clock));
    this.set('idleClocks', clock - lastTransferClock);
    this.set('patience', MOST_CLOCKS);
  }

  /** For a program with a watch: the signal's value so far, and the one to stop at, if not any. */
  watchFor(present: bigint, awaited: bigint | undefined): void {
    this.set('watched', present);
    this.set('awaited', awaited ?? 0n);
    this.set('awaitsAny', Number(awaited === undefined));
  }

  get watched(): { last: bigint; sighted: boolean } {
    const address = this.program.layout.address(this.program.variables.watched);
    return { last: readWord(this.view, address, 64, true), sighted: this.get('sighted') === 1 };
  }

  /** Runs until a clock is reached or a condition holds: by default, that the first lane has finished. */
  run({
    untilClock = Infinity,
    pauseFrame = -1,
    until = () => this.hasFinished(),
  }: RunLimits = {}): void {
    this.set('pauseFrame', pauseFrame);
    for (let clock = this.get('clock'); clock < untilClock && !until(); clock = this.get('clock')) {
      const nextChange = this.driveInputs(clock);
      this.set('halt', 0);
      this.entry(Math.min(nextChange - clock, untilClock - clock, MOST_CLOCKS));
      this.drainBits();
      const isStalled = (lane: number): boolean =>
        this.get('idleClocks', lane) - 1 > this.get('patience') && !this.hasFinished(lane);
      if (this.bits.some((_, lane) => isStalled(lane))) throw new StallError(this.position);
    }
    unwind(this.program.rings, this.program.layout, this.view.buffer);
  }

  private set(name: DriverVariable, value: number | bigint): void {
    this.write(this.program.variables[name], BigInt(value));
  }

  private write(storage: Storage, value: bigint): void {
    const { layout } = this.program;
    for (let lane = 0; lane < layout.lanesOf(storage); lane++) {
      writeWord(this.view, layout.address(storage, lane), storage.bits, value);
    }
  }

  private writeSide(table: Float64Array, frames: number): void {
    const names = this.program.plan.side;
    this.stimulus.side?.slice(0, frames).forEach((values, frame) => {
      names.forEach((name, i) => {
        const value = portValue(values, name);
        if (value === undefined) return;
        const at = (frame * names.length + i) * SIDE_WORDS;
        table[at] = 1;
        table[at + 1] = Number(BigInt.asIntN(32, value));
        table[at + 2] = Number(BigInt.asIntN(32, value >> 32n));
      });
    });
  }

  /** Sets the inputs of the setup and the events, and returns the next clock that changes them. */
  private driveInputs(clock: number): number {
    const { hardware, plan, storage } = this.program;
    const { netlist, ports } = hardware;
    const values = { ...restingValues(hardware) };
    let nextChange = clock < (ports.setup?.length ?? 0) ? clock + 1 : Infinity;
    for (const event of this.stimulus.events ?? []) {
      if (event.clock <= clock) Object.assign(values, event.controls);
      else nextChange = Math.min(nextChange, Math.ceil(event.clock));
    }
    Object.assign(values, ports.setup?.[clock]);
    for (const name of plan.hostDriven) {
      const signal = portSignal(netlist.inputs, name);
      this.write(
        storage.signals[signal],
        wrap(portValue(values, name) ?? 0n, netlist.cells[signal]),
      );
    }
    return nextChange;
  }

  private drainBits(): void {
    const { netlist, ports } = this.program.hardware;
    if (!ports.bitStream) return;
    const { pieces } = this;
    const { signed } = netlist.cells[portSignal(netlist.outputs, ports.bitStream.bits)];
    this.bits.forEach((_, lane) => {
      const start = lane * PIECES_PER_DRAIN * PIECE_WORDS;
      const count = (this.get('piece', lane) - pieces.byteOffset) / WORD_BYTES;
      this.bits[lane] += digitsOf(pieces.subarray(start, start + count), signed);
    });
    this.set('piece', pieces.byteOffset);
  }
}
