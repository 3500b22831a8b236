const FIRST_SPACING = 64;
const RECENT_COUNT = 48;

export interface Checkpoint<Saved> {
  readonly clock: number;
  readonly saved: Saved;
}

/**
 * Saved clocks in bounded memory. Landmarks cover the whole run evenly, and thin out as it grows;
 * a few recent ones, around where the run was last read, make small steps cheap.
 */
export class Checkpoints<Saved> {
  private spacing = FIRST_SPACING;
  /** In order, and at most `spacing` apart. */
  landmarks: Checkpoint<Saved>[];
  private readonly recent = new Map<number, Saved>();

  constructor(
    start: Saved,
    private readonly landmarkLimit: number,
  ) {
    this.landmarks = [{ clock: 0, saved: start }];
  }

  get count(): number {
    return this.landmarks.length + this.recent.size;
  }

  /** The clock of the first landmark that is still missing. */
  get nextLandmark(): number {
    return this.landmarks[this.landmarks.length - 1].clock + this.spacing;
  }

  /** It lies after the last, and no later than `nextLandmark`. */
  addLandmark(landmark: Checkpoint<Saved>): void {
    this.landmarks.push(landmark);
    if (this.landmarks.length > this.landmarkLimit) this.thin();
  }

  /** Thins the landmarks out until at most `count` are missing before `clock`. */
  spreadOver(clock: number, count: number): void {
    while (clock - this.nextLandmark > count * this.spacing) this.thin();
  }

  private thin(): void {
    this.landmarks = this.landmarks.filter((_, index) => index % 2 === 0);
    this.spacing *= 2;
  }

  addRecent(clock: number, save: () => Saved): void {
    const saved = this.recent.get(clock) ?? save();
    this.recent.delete(clock);
    this.recent.set(clock, saved);
    if (this.recent.size <= RECENT_COUNT) return;
    const [oldest] = this.recent.keys();
    this.recent.delete(oldest);
  }

  /** The latest checkpoint that is not after `clock`. */
  before(clock: number): Checkpoint<Saved> {
    let best = this.landmarks.findLast((it) => it.clock <= clock) ?? this.landmarks[0];
    for (const [at, saved] of this.recent) {
      if (at <= clock && at > best.clock) best = { clock: at, saved };
    }
    return best;
  }

  /** The clock of the last landmark that passes a test which, once failed, fails ever after. */
  lastLandmarkWhere(test: (saved: Saved) => boolean): number {
    return this.landmarks.findLast(({ saved }) => test(saved))?.clock ?? 0;
  }

  /** Forgets `clock` and all after it. The start stays. */
  forgetFrom(clock: number): void {
    this.landmarks = this.landmarks.filter((it) => it.clock < clock || it.clock === 0);
    for (const at of this.recent.keys()) if (at >= clock) this.recent.delete(at);
  }
}
