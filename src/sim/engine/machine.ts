/** A run program loaded with its stimulus: the host's side of the compiled driver. */
import { wrap } from '../../netlist/format';
import { portSignal } from '../../netlist/netlist';
import { StallError, type DriverPosition, type Stimulus } from '../driver';
import { DEFAULT_PATIENCE, frameLength, portValue } from '../ports';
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

type HostArray = 'raw' | 'startClocks' | 'firstOutputClocks' | 'endClocks';

export class Machine {
  readonly view: DataView;
  /** They live in the engine's memory, until the next run. */
  readonly arrays: Readonly<Record<HostArray, Float64Array>>;
  /** The bit stream so far. */
  bits = '';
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
      PIECES_PER_DRAIN * PIECE_WORDS,
      lanes * frameCount * length,
      ...[frameCount, frameCount, frameCount],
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

    words.set(stimulus.words);
    words.fill(0, stimulus.words.length);
    this.writeSide(side.fill(0), fedFrames);
    const [startClocks, firstOutputClocks, endClocks] = clocks.map((array) => array.fill(-1));
    this.arrays = { raw: raw.fill(0), startClocks, firstOutputClocks, endClocks };

    const [gap, setupClocks] = [stimulus.gap ?? 0, ports.setup?.length ?? 0];
    for (const [name, array] of Object.entries({ ...this.arrays, words, side, piece: pieces })) {
      this.set(name as DriverVariable, array.byteOffset);
    }
    this.set('piecesEnd', pieces.byteOffset + pieces.byteLength);
    this.set('wordStride', laneFrames * length * WORD_BYTES);
    this.set('sideStride', laneFrames * sideLength * WORD_BYTES);
    this.set('rawStride', frameCount * length * WORD_BYTES);
    this.set('frameCount', frameCount);
    this.set('gap', gap);
    this.set('patience', Math.min((ports.patience ?? DEFAULT_PATIENCE) + gap, MOST_CLOCKS));
    this.set('clocksToWait', setupClocks);
    this.set('idleClocks', -setupClocks);
  }

  get(name: DriverVariable): number {
    const storage = this.program.variables[name];
    return Number(readWord(this.view, this.program.layout.address(storage), storage.bits, true));
  }

  get finished(): boolean {
    return this.get('outputFrame') >= this.frameCount;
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

  /** Runs to the end, or until a clock is reached, that many frames have gone in or a watch ends. */
  run({ untilClock = Infinity, untilFrame = -1 } = {}): void {
    this.set('pauseFrame', untilFrame);
    while (!this.finished && this.get('inputFrame') !== untilFrame && !this.get('sighted')) {
      const clock = this.get('clock');
      if (clock >= untilClock) break;
      const nextChange = this.driveInputs(clock);
      this.set('halt', 0);
      this.entry(Math.min(nextChange - clock, untilClock - clock, MOST_CLOCKS));
      this.drainBits();
      if (this.get('idleClocks') - 1 > this.get('patience')) {
        throw new StallError(this.position);
      }
    }
    unwind(this.program.rings, this.program.layout, this.view.buffer);
  }

  private set(name: DriverVariable, value: number | bigint): void {
    this.write(this.program.variables[name], BigInt(value));
  }

  private write(storage: Storage, value: bigint): void {
    writeWord(this.view, this.program.layout.address(storage), storage.bits, value);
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
    const count = (this.get('piece') - pieces.byteOffset) / WORD_BYTES;
    for (let at = 0; at < count; at += PIECE_WORDS) {
      const [length, low, high] = [pieces[at], pieces[at + 1], pieces[at + 2]];
      if (length === 0) continue;
      const digits = (length > 32 ? binary(high) : '') + binary(low);
      this.bits += digits.padStart(length, signed ? digits[0] : '0').slice(-length);
    }
    this.set('piece', pieces.byteOffset);
  }
}

const BYTE_DIGITS = Array.from({ length: 256 }, (_, byte) => byte.toString(2).padStart(8, '0'));

function binary(word: number): string {
  const digits = (shift: number): string => BYTE_DIGITS[(word >>> shift) & 0xff];
  return digits(24) + digits(16) + digits(8) + digits(0);
}
