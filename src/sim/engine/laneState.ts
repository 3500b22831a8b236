/** What one lane of a paused machine holds, for comparing with another lane or another time. */
import type { Storage } from './graph';
import { UNREPEATING } from './harness';
import type { Machine } from './machine';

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

    const { layout, variables } = machine.program;
    const ignored = new Set(UNREPEATING.map((name) => variables[name]));
    const memory = new Int32Array(machine.view.buffer);
    const wordsOf = (laned: boolean): Int32Array => {
      const words: number[] = [];
      const read = (storage: Storage): void => {
        const [start, pitch] = [layout.address(storage, lane) / 4, layout.pitch(storage) / 4];
        for (let at = start; at < start + pitch * storage.init.length; at += pitch) {
          words.push(memory[at]);
          if (storage.bits === 64) words.push(memory[at + 1]);
        }
      };
      for (const storage of machine.program.changing) {
        if (layout.isLaned(storage) === laned && !ignored.has(storage)) read(storage);
      }
      return Int32Array.from(words);
    };
    [this.shared, this.own] = [wordsOf(false), wordsOf(true)];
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
