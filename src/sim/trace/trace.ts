/** A run without end in which any clock can be read, by replay from the nearest checkpoint. */
import type { SignalId } from '../../netlist/cells';
import { Driver, type ClockReport, type DriverPosition, type Stimulus } from '../driver';
import { DEFAULT_PATIENCE, frameLength, type Hardware } from '../ports';
import type { Watch } from '../engine/leap';
import { createSimulator, leap } from '../run';
import type { Simulator } from '../simulator';
import { Checkpoints } from './checkpoints';
import { Recurrence } from './recurrence';
import type { Results, Saved } from './saved';
import type { Work } from './work';

type Events = NonNullable<Stimulus['events']>;

const CHECKPOINT_BYTES = 32e6;
const LANDMARKS = { least: 32, most: 2048 };
/** A slow design may hold this many frames for longer than its patience, and still be working. */
const FRAMES_IN_FLIGHT = 4;
/** Clocks between two pauses of long work. */
export const CLOCKS_PER_PAUSE = 64;
/** Compiled leaps pay for a jump of at least `jump` clocks, each of `least` to `most`. */
const LEAP = { jump: 4096, least: 16, most: 2 ** 14, landmarks: 256 };

function landmarkLimit({ netlist, ports }: Hardware): number {
  const memoryWords = netlist.memories.reduce((sum, { init }) => sum + init.length, 0);
  const bytes = 8 * (netlist.cells.length + memoryWords + frameLength(ports));
  return Math.min(LANDMARKS.most, Math.max(LANDMARKS.least, Math.floor(CHECKPOINT_BYTES / bytes)));
}

function sameEvent(a: Events[number] | undefined, b: Events[number] | undefined): boolean {
  if (!a || !b || a.clock !== b.clock) return false;
  const names = Object.keys({ ...a.controls, ...b.controls });
  return names.every((name) => a.controls[name] === b.controls[name]);
}

export class Trace {
  /** Always settled in the present clock. */
  readonly simulator: Simulator;
  report: ClockReport;
  results: Results;
  /** Grows whenever clocks already read may have changed. */
  revision = 0;
  private driver: Driver;
  /** The code for leaps has been compiled, so even short ones pay. */
  private leaping = false;
  private readonly checkpoints: Checkpoints<Saved>;
  private recurrence: Recurrence;

  constructor(
    readonly hardware: Hardware,
    stimulus: Stimulus,
    { landmarks = landmarkLimit(hardware), simulator = createSimulator(hardware.netlist) } = {},
  ) {
    this.simulator = simulator;
    this.driver = new Driver(this.simulator, hardware.ports, { ...stimulus, repeat: true });
    const words = new Float64Array(frameLength(hardware.ports)).fill(NaN);
    this.results = { frame: 0, words, ended: false, lastEndClock: 0 };
    this.checkpoints = new Checkpoints(this.save(), landmarks);
    this.recurrence = this.lookForRecurrence();
    this.report = this.settle();
  }

  get clock(): number {
    return this.driver.position.clock;
  }

  /** Where the driver stood as the present clock began. */
  get position(): DriverPosition {
    return this.driver.position;
  }

  get stimulus(): Stimulus {
    return this.driver.stimulus;
  }

  /** Fed without end, a design can also stall by taking frame after frame and finishing none. */
  get stalled(): boolean {
    const { clock, inputFrame, outputFrame } = this.position;
    const { patience = DEFAULT_PATIENCE } = this.hardware.ports;
    const swallowing = inputFrame - outputFrame > FRAMES_IN_FLIGHT;
    return this.report.stalled || (swallowing && clock - this.results.lastEndClock > patience);
  }

  get checkpointCount(): number {
    return this.checkpoints.count;
  }

  /** Whether every clock up to this one lies shortly after a checkpoint. */
  isPreparedFor(clock: number): boolean {
    return this.checkpoints.nextLandmark > clock;
  }

  /** Makes `clock` the present one. For a clock that may be far off, use `reach`. */
  seek(clock: number): void {
    this.replay(clock, Infinity);
  }

  *reach(clock: number): Work<void> {
    while (!this.replay(clock, CLOCKS_PER_PAUSE)) yield this.clock;
  }

  /** A clock, found without simulating, that comes no later than a frame's first word in or out. */
  clockBefore(side: 'inputFrame' | 'outputFrame', frame: number): number {
    return this.checkpoints.lastLandmarkWhere(({ position }) => position[side] < frame);
  }

  /**
   * Looks a stretch ahead in compiled code, and stays where it is. Up to the clock that it returns,
   * the signal does not change: to anything, or to `value`.
   */
  quietUntil(signal: SignalId, value: bigint | undefined): number {
    const present = this.save();
    const watch: Watch = { signal, value, last: this.simulator.get(signal) };
    const end = this.clock + LEAP.most;
    for (let from = -1; from < this.clock && this.clock < end && !watch.sighted;) {
      from = this.clock;
      leap(this.driver, end - from, { watch });
    }
    const firstUnknown = this.clock - Number(watch.sighted ?? false);
    this.restore(present);
    this.leaping = true;
    return Math.max(this.clock, firstUnknown - 1);
  }

  /** Replaces the changes of run-time inputs, keeping the run up to the first that differs. */
  setEvents(events: Events): void {
    const old = this.stimulus.events ?? [];
    let shared = 0;
    while (sameEvent(old[shared], events[shared])) shared++;
    const parting = Math.min(old[shared]?.clock ?? Infinity, events[shared]?.clock ?? Infinity);
    if (parting === Infinity) return;

    this.checkpoints.forgetFrom(parting);
    const { saved } = this.checkpoints.before(this.clock);
    this.driver = new Driver(this.simulator, this.hardware.ports, { ...this.stimulus, events });
    this.recurrence = this.lookForRecurrence();
    this.restore(saved);
    this.revision++;
  }

  private lookForRecurrence(): Recurrence {
    const changes = (this.stimulus.events ?? []).map(({ clock }) => Math.ceil(clock));
    return new Recurrence(Math.max(1, this.driver.frameCount), changes);
  }

  /** Goes at most `limit` clocks towards `target`, and says whether it arrived. */
  private replay(target: number, limit: number): boolean {
    if (target === this.clock) return true;
    const { checkpoints } = this;
    if (target !== this.clock + 1) this.startNear(target);
    if (target - this.clock >= LEAP.jump) this.leaping = true;
    for (let left = limit; this.clock < target && left > 0; left--) {
      const noted = this.position.inputFrame + this.recurrence.framesToGo(this.position.inputFrame);
      this.driver.tick();
      if (this.leaping && this.leapTowards(target, noted)) left -= CLOCKS_PER_PAUSE;
      if (this.clock === checkpoints.nextLandmark) {
        checkpoints.addLandmark({ clock: this.clock, saved: this.save() });
      }
      if (this.position.inputFrame === noted)
        this.recurrence.note(this.save(), checkpoints.landmarks);
      // Saves 2, 4, 8... clocks short of the target: walking n clocks back then costs n log n.
      const short = target - this.clock;
      if (short > 1 && short <= 2 ** 16 && (short & (short - 1)) === 0) this.remember();
      this.report = this.settle();
    }
    return this.clock === target;
  }

  /** Leaps no further than the next clock that `replay` saves, or a frame, and says whether it did. */
  private leapTowards(target: number, inputFrame: number): boolean {
    const short = target - this.clock;
    const toSave = short - 2 ** Math.min(16, Math.floor(Math.log2(short)));
    const clocks = Math.min(toSave, this.checkpoints.nextLandmark - this.clock, LEAP.most);
    const frames = inputFrame - this.position.inputFrame;
    if (clocks < LEAP.least || frames === 0) return false;
    const { latest, lastEndClock } = leap(this.driver, clocks, { frames });
    if (!latest) return true;
    const before = this.results;
    const earlier = before.frame === latest.frame ? before.words : latest.words;
    const words = latest.words.map((word, place) => (Number.isNaN(word) ? earlier[place] : word));
    this.results = { ...latest, words, lastEndClock: lastEndClock ?? before.lastEndClock };
    return true;
  }

  private startNear(target: number): void {
    const { checkpoints } = this;
    checkpoints.spreadOver(target, LEAP.landmarks);
    while (checkpoints.nextLandmark <= target) {
      const copy = this.recurrence.before(checkpoints.nextLandmark);
      if (!copy) break;
      checkpoints.addLandmark(copy);
    }
    const nearest = checkpoints.before(target);
    if (this.clock < target && this.clock >= nearest.clock) return;
    // Whoever was reading the present clock may well come back to it.
    this.remember();
    this.restore(nearest.saved);
  }

  private remember(): void {
    this.checkpoints.addRecent(this.clock, () => this.save());
  }

  /** Settling a clock twice changes nothing, so a checkpoint may be taken before it or after. */
  private settle(): ClockReport {
    const report = this.driver.settle();
    const { results } = this;
    const { outputFrame } = this.position;
    const ended = report.ended !== undefined;
    if (report.given.length === 0 && !ended) return report;
    if (results.frame !== outputFrame) results.words.fill(NaN);
    results.frame = outputFrame;
    results.ended = ended;
    if (ended) results.lastEndClock = report.clock;
    for (const { place, value } of report.given) results.words[place] = value;
    return report;
  }

  private save(): Saved {
    const results = { ...this.results, words: this.results.words.slice() };
    return { state: this.simulator.save(), position: this.position, results };
  }

  private restore({ state, position, results }: Saved): void {
    this.simulator.restore(state);
    this.driver.position = position;
    this.results = { ...results, words: results.words.slice() };
    this.report = this.settle();
  }
}
