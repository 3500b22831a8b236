import type { DriverPosition } from '../driver';

/** The latest frame to have begun leaving. */
export interface Results {
  frame: number;
  /** NaN where nothing has been given. */
  words: Float64Array;
  ended: boolean;
  /** The last clock in which any frame ended. */
  lastEndClock: number;
}

/** All that a trace needs to go on from a clock. */
export interface Saved {
  readonly state: unknown;
  readonly position: DriverPosition;
  readonly results: Results;
}
