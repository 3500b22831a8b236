/**
 * Runs four stretches of a long run side by side, and proves afterwards that this changed nothing.
 *
 * Lane j starts from reset at frame j * L. If its whole state after W frames equals that of lane
 * j - 1 after L + W, which is the same point of the stream, then from there on it does exactly what
 * one long run would do. Lane 0 is right from the start, and so each lane vouches for the next.
 * Where the timing follows the data, each lane comes to those points in a clock of its own.
 */
import { countFrames, StallError, type Stimulus } from '../driver';
import { frameLength } from '../ports';
import type { RunResult } from '../stepped';
import type { RunProgram } from './compileRun';
import { LaneState } from './laneState';
import { LANES } from './layout';
import { Machine } from './machine';
import { Code, encodeModule, TYPE } from './wasm';

/** Below this, warming the lanes up costs more than they save. */
export const FEWEST_FRAMES = 48;
const MOST_PROBED_FRAMES = 40;
const LONGEST_WARM_UP = 24;

export const HAS_SIMD = WebAssembly.validate(
  encodeModule([{ locals: [TYPE.v128], code: new Code() }]),
);

/** In frames: how often the control repeats, and how long a lane takes to forget its reset. */
interface Rhythm {
  readonly period: number;
  readonly warmUp: number;
  /** Frames that have gone in and not yet come out. */
  readonly lag: number;
}

/** By gap. Undefined where lanes were tried and do not hold. */
const rhythms = new WeakMap<RunProgram, Map<number, Rhythm | undefined>>();

/** The result of the run, or nothing (and `results` untouched) if the lanes could not be shown to give it. */
export function runInLanes(
  program: RunProgram,
  stimulus: Stimulus,
  results: Float64Array,
): RunResult | undefined {
  const frameCount = countFrames(program.hardware.ports, stimulus);
  const gap = stimulus.gap ?? 0;
  const known = rhythms.get(program) ?? new Map<number, Rhythm | undefined>();
  rhythms.set(program, known);
  try {
    if (!known.has(gap)) known.set(gap, findRhythm(program, gap));
    const rhythm = known.get(gap);
    if (!rhythm) return undefined;
    const { period, warmUp, lag } = rhythm;
    const laneFrames = period * Math.floor((frameCount - warmUp - lag - 2) / LANES / period);
    if (laneFrames < warmUp) return undefined;
    const result = runStretches(program, stimulus, results, laneFrames, warmUp);
    // Data may stay in the design for longer than its control shows, so the next run allows more.
    const longer = 2 * warmUp <= LONGEST_WARM_UP ? { ...rhythm, warmUp: 2 * warmUp } : undefined;
    if (!result) known.set(gap, longer);
    return result;
  } catch (error) {
    // The plain run reports a stall, with the true clock and frame.
    if (!(error instanceof StallError)) throw error;
    known.set(gap, undefined);
    return undefined;
  }
}

/** Runs until each lane has taken `frame` frames, or has finished, and gives its state just then. */
function statesAt(machine: Machine, frame: number, lanes = LANES): LaneState[] {
  const states = new Array<LaneState>(lanes);
  const waiting = new Set(states.keys());
  const hasArrived = (lane: number): boolean =>
    machine.get('inputFrame', lane) >= frame || machine.hasFinished(lane);
  while (waiting.size > 0) {
    machine.run({ pauseFrame: frame, until: () => [...waiting].some(hasArrived) });
    for (const lane of [...waiting].filter(hasArrived)) {
      states[lane] = new LaneState(machine, lane);
      waiting.delete(lane);
    }
  }
  return states;
}

/** Blocks of zeros show the rhythm: of the control, or of everything if the two are mixed. */
function findRhythm(program: RunProgram, gap: number): Rhythm | undefined {
  const machine = new Machine(program, { words: [], gap }, MOST_PROBED_FRAMES, { lanes: LANES });
  const seen: LaneState[] = [];
  for (let frame = 1; frame < MOST_PROBED_FRAMES; frame++) {
    const [now] = statesAt(machine, frame, 1);
    if (machine.hasFinished()) break;
    const index = seen.findIndex((it) => (program.apart ? now.equals(it) : now.hasControlOf(it)));
    if (index >= 0) {
      const lag = Math.max(0, ...seen.map((state) => state.lag));
      return { period: seen.length - index, warmUp: frame + 1, lag };
    }
    seen.push(now);
  }
  return undefined;
}

function runStretches(
  program: RunProgram,
  stimulus: Stimulus,
  results: Float64Array,
  laneFrames: number,
  warmUp: number,
): RunResult | undefined {
  const { ports } = program.hardware;
  const frameCount = countFrames(ports, stimulus);
  const fed = frameCount - (LANES - 1) * laneFrames;
  const machine = new Machine(program, stimulus, fed, { lanes: LANES, laneFrames });
  const warm = statesAt(machine, warmUp);
  const handing = statesAt(machine, warmUp + laneFrames, LANES - 1);
  const meetsNext = (state: LaneState, lane: number): boolean =>
    state.inputFrame === warm[lane + 1].inputFrame + laneFrames &&
    state.outputFrame < fed &&
    state.equals(warm[lane + 1]);
  if (!handing.every(meetsNext)) return undefined;
  machine.run({ until: () => warm.every((_, lane) => machine.hasFinished(lane)) });

  // A lane finishes the frame that it is giving out when it hands over, and must still be fed then.
  const outputs = warm.map((_, lane) => machine.outputOf(lane));
  const starved = handing.some(({ outputFrame }, lane) => {
    const { startClocks, endClocks } = outputs[lane];
    return startClocks[fed - 1] < 0 || endClocks[outputFrame] > startClocks[fed - 1];
  });
  if (starved) return undefined;

  const length = frameLength(ports);
  const [startClocks, firstOutputClocks, endClocks] = [0, 1, 2].map(
    () => new Float64Array(frameCount),
  );
  let [delay, bits] = [0, ''];
  outputs.forEach((own, lane) => {
    const [from, to] = [lane > 0 ? warm[lane] : undefined, handing.at(lane)];
    const start = lane * laneFrames;
    if (from) delay += handing[lane - 1].clock - from.clock;
    const join = (joined: Float64Array, clocks: Float64Array, first: number, end: number): void => {
      for (let frame = first; frame < end; frame++) {
        joined[start + frame] = clocks[frame] < 0 ? -1 : clocks[frame] + delay;
      }
    };
    // The frame that is under way at a hand-over belongs to the lane that began it.
    const [first, end] = [from ? from.outputFrame + 1 : 0, to ? to.outputFrame + 1 : fed];
    join(
      startClocks,
      own.startClocks,
      from ? from.inputFrame + 1 : 0,
      to ? to.inputFrame + 1 : fed,
    );
    join(firstOutputClocks, own.firstOutputClocks, first, end);
    join(endClocks, own.endClocks, first, end);
    const at = Math.min((start + first) * length, results.length);
    results.set(
      own.raw.subarray(first * length, end * length).subarray(0, results.length - at),
      at,
    );
    bits += machine.bits[lane].slice(from?.bitCount, to?.bitCount);
  });
  return {
    raw: results,
    cycles: endClocks[frameCount - 1] + 1,
    startClocks,
    firstOutputClocks,
    endClocks,
    ...(ports.bitStream && { bits }),
  };
}
