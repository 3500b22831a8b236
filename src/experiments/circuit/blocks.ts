/** The blocks that are going in and coming out, as they stand in one clock. */
import {
  exactOutput,
  frameLength,
  blockLength,
  isAddressed,
  scaleAt,
  UNUSED,
} from '../../sim/ports';
import type { Results } from '../../sim/trace/saved';
import type { Trace } from '../../sim/trace/trace';

/** How far a word has come. `missing`: its frame has ended without it, so it counts as 0. */
export type Stage = 'waiting' | 'now' | 'done' | 'missing';

export interface InputFrame {
  readonly frame: number;
  readonly words: Float64Array;
  readonly stages: readonly Stage[];
}

export interface OutputFrame extends InputFrame {
  /** The words as samples or orthonormal coefficients, and what exact arithmetic gives. */
  readonly scaled: Float64Array;
  readonly exact: Float64Array;
  /** Over the results given so far, leaving out those that the design drops on purpose. */
  readonly largestError: number | undefined;
}

function wordsOf({ hardware, stimulus }: Trace, frame: number): Float64Array {
  const length = frameLength(hardware.ports);
  const start = (frame * length) % stimulus.words.length;
  return Float64Array.from({ length }, (_, place) => stimulus.words[start + place]);
}

/** A frame stays on view from its first beat until the first beat of the next. */
export function latestInputFrame({ position, report }: Trace): number {
  const begun = position.inputBeat > 0 || report.taken.length > 0;
  return Math.max(0, position.inputFrame - (begun ? 0 : 1));
}

export function inputFrame(trace: Trace, frame: number): InputFrame {
  const { position, report } = trace;
  const words = wordsOf(trace, frame);
  const stages = new Array<Stage>(words.length).fill(
    frame < position.inputFrame ? 'done' : 'waiting',
  );
  if (frame === position.inputFrame) {
    for (const beat of trace.hardware.ports.input.order.slice(0, position.inputBeat)) {
      for (const place of beat) if (place !== UNUSED) stages[place] = 'done';
    }
    for (const { place } of report.taken) stages[place] = 'now';
  }
  return { frame, words, stages };
}

export function exactFrame(trace: Trace, frame: number): Float64Array {
  // Coefficients outside a zone are shown too: they are what the zone costs.
  const ports = { ...trace.hardware.ports, computed: undefined };
  const words = wordsOf(trace, frame);
  const exact = new Float64Array(words.length);
  for (let start = 0; start < words.length; start += blockLength(ports)) {
    exact.set(exactOutput(ports, words.subarray(start, start + blockLength(ports))), start);
  }
  return exact;
}

export function outputFrame(
  trace: Trace,
  results: Pick<Results, 'frame' | 'words' | 'ended'>,
  exact: Float64Array,
): OutputFrame {
  const { ports } = trace.hardware;
  const { frame, ended } = results;
  const stages = Array.from(results.words, (word): Stage => {
    if (!Number.isNaN(word)) return 'done';
    return ended ? 'missing' : 'waiting';
  });
  for (const given of trace.report.given) if (given.frame === frame) stages[given.place] = 'now';

  const words = results.words.map((word) => word || 0);
  const scaled = words.map((word, place) => word * scaleAt(ports.outputScale, place));
  let largestError: number | undefined;
  stages.forEach((stage, place) => {
    const dropped =
      !isAddressed(ports.output) && ports.computed?.[place % blockLength(ports)] === false;
    if (stage === 'waiting' || stage === 'missing' || dropped) return;
    largestError = Math.max(largestError ?? 0, Math.abs(scaled[place] - exact[place]));
  });
  return { frame, words, stages, scaled, exact, largestError };
}
