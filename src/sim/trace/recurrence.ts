/**
 * A trace is fed round and round, so it usually comes back to a state that it has been in. From then
 * on it repeats itself exactly, and distant checkpoints are copies of near ones.
 */
import type { DriverPosition } from '../driver';
import type { Checkpoint } from './checkpoints';
import type { Saved } from './saved';

/** States are compared this many frames into a round, when the reset has usually been forgotten. */
const SETTLING_FRAMES = 32;
/** Short rounds are compared less often, since each comparison ends a leap. */
const FEWEST_FRAMES_APART = 128;
/** Control may take several rounds to come back. */
const KEPT_STATES = 8;

interface Cycle {
  readonly clocks: number;
  readonly frames: number;
  /** In order, through one period. */
  readonly checkpoints: readonly Checkpoint<Saved>[];
  /** The clock in which the run-time inputs next change. */
  readonly end: number;
}

function shifted({ state, position, results }: Saved, clocks: number, frames: number): Saved {
  const moved: DriverPosition = {
    ...position,
    clock: position.clock + clocks,
    resumeClock: position.resumeClock + clocks,
    lastTransferClock: position.lastTransferClock + clocks,
    inputFrame: position.inputFrame + frames,
    outputFrame: position.outputFrame + frames,
  };
  const [frame, lastEndClock] = [results.frame + frames, results.lastEndClock + clocks];
  return { state, position: moved, results: { ...results, frame, lastEndClock } };
}

function isSame(a: Saved, b: Saved): boolean {
  const [x, y] = [a.state, b.state];
  if (!(x instanceof Uint8Array && y instanceof Uint8Array)) return false;
  const outline = ({ position, results }: Saved): string =>
    JSON.stringify([Object.entries(position).sort(), Object.entries(results).sort()]);
  return x.every((byte, at) => byte === y[at]) && outline(a) === outline(b);
}

export class Recurrence {
  private readonly framesApart: number;
  private seen: Saved[] = [];
  private cycle?: Cycle;

  /** `changes` are the clocks in which run-time inputs change, in order. */
  constructor(
    roundFrames: number,
    private readonly changes: readonly number[],
  ) {
    this.framesApart = roundFrames * Math.ceil(FEWEST_FRAMES_APART / roundFrames);
  }

  /** How many more frames must go in before the next state that is worth a `note`. */
  framesToGo(inputFrame: number): number {
    const { framesApart } = this;
    return framesApart - ((inputFrame + framesApart - SETTLING_FRAMES) % framesApart);
  }

  /** `landmarks` must reach as far as this state. */
  note(now: Saved, landmarks: readonly Checkpoint<Saved>[]): void {
    const { clock, inputFrame } = now.position;
    if (this.covers(clock)) return;
    for (const earlier of this.seen) {
      const start = earlier.position.clock;
      const end = this.changes.find((change) => change > start) ?? Infinity;
      const [clocks, frames] = [clock - start, inputFrame - earlier.position.inputFrame];
      if (clocks <= 0 || end < clock || !isSame(shifted(earlier, clocks, frames), now)) continue;
      const within = landmarks.filter((it) => it.clock > start && it.clock < clock);
      const checkpoints = [{ clock: start, saved: earlier }, ...within];
      this.cycle = { clocks, frames, checkpoints, end };
      return;
    }
    this.seen = [now, ...this.seen.slice(0, KEPT_STATES - 1)];
  }

  /** A checkpoint at or shortly before a clock, if the run is known to repeat itself there. */
  before(clock: number): Checkpoint<Saved> | undefined {
    if (!this.cycle || !this.covers(clock)) return undefined;
    const { clocks, frames, checkpoints } = this.cycle;
    const periods = Math.floor((clock - checkpoints[0].clock) / clocks);
    const model =
      checkpoints.findLast((it) => it.clock + periods * clocks <= clock) ?? checkpoints[0];
    const saved = shifted(model.saved, periods * clocks, periods * frames);
    return { clock: saved.position.clock, saved };
  }

  private covers(clock: number): boolean {
    const { cycle } = this;
    return cycle !== undefined && clock >= cycle.checkpoints[0].clock && clock < cycle.end;
  }
}
