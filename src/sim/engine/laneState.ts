/** What one lane of a paused machine holds, for comparing with another lane or another time. */
import type { RunProgram } from './compileRun';
import { UNREPEATING } from './harness';
import { LANES } from './layout';
import type { Machine } from './machine';

/** Where the words of the state lie in a memory of 32-bit words. */
interface Places {
  readonly shared: Int32Array;
  readonly byLane: readonly Int32Array[];
}

const known = new WeakMap<RunProgram, Places>();

function placesOf(program: RunProgram): Places {
  const { layout, variables, changing } = program;
  const find = (laned: boolean, lane = 0): Int32Array => {
    const ignored = new Set(UNREPEATING.map((name) => variables[name]));
    const places: number[] = [];
    for (const storage of changing) {
      if (layout.isLaned(storage) !== laned || ignored.has(storage)) continue;
      const [start, pitch] = [layout.address(storage, lane) / 4, layout.pitch(storage) / 4];
      for (let at = start; at < start + pitch * storage.init.length; at += pitch) {
        places.push(at);
        if (storage.bits === 64) places.push(at + 1);
      }
    }
    return Int32Array.from(places);
  };
  const places = known.get(program) ?? {
    shared: find(false),
    byLane: Array.from({ length: LANES }, (_, lane) => find(true, lane)),
  };
  known.set(program, places);
  return places;
}

export class LaneState {
  readonly clock: number;
  readonly inputFrame: number;
  readonly outputFrame: number;
  /** How long the lane's bit stream is so far. */
  readonly bitCount: number;
  /** The words that every lane shares, and those that are this lane's own. */
  private readonly shared: Int32Array;
  private readonly own: Int32Array;

  constructor(machine: Machine, lane: number) {
    this.clock = machine.get('clock');
    this.inputFrame = machine.get('inputFrame', lane);
    this.outputFrame = machine.get('outputFrame', lane);
    this.bitCount = machine.bits[lane].length;

    const memory = new Int32Array(machine.view.buffer);
    const { shared, byLane } = placesOf(machine.program);
    this.shared = shared.map((at) => memory[at]);
    this.own = byLane[lane].map((at) => memory[at]);
  }

  /** Frames that have gone in and not yet come out. */
  get lag(): number {
    return this.inputFrame - this.outputFrame;
  }

  hasControlOf(other: LaneState): boolean {
    return this.lag === other.lag && this.shared.every((word, i) => word === other.shared[i]);
  }

  equals(other: LaneState): boolean {
    return this.hasControlOf(other) && this.own.every((word, i) => word === other.own[i]);
  }
}
