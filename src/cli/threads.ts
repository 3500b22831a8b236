/** Pictures and sweeps shared among the cores. The results are the same on any number of them. */
import { availableParallelism } from 'node:os';
import { setEnvironmentData } from 'node:worker_threads';
import { Option } from 'commander';
import { codePicture, LOCAL_STEPS, type Coding, type PictureResult } from '../experiments/picture';
import { shareOut } from '../experiments/shareOut';
import { measure, type MeasureOptions } from '../experiments/tradeoffs/measure';
import type { Candidate, Outcome, Point } from '../experiments/tradeoffs/point';
import { tilesOf } from '../image/coding/plan';
import { colourModeFor } from '../image/colour';
import type { Picture } from '../image/picture';
import { InputError } from '../netlist/errors';
import { wholeNumber } from './options';
import type { Reply, Steps } from './thread';

export interface ThreadOptions {
  readonly threads?: number;
}

type Progress = (done: number) => void;

const THREADS = { min: 1, max: 64 };
/** Each thread holds a netlist and its gates. */
const MOST_BY_DEFAULT = 8;
/** A thread has to load and warm up its own copy of the code, which less work than this does not repay. */
const LEAST_SHARE = { tiles: 16, points: 2 };
/** A thread finds its next piece waiting, while this one is busy with the last. */
const QUEUED_PER_THREAD = 2;

export function threadsOption(): Option {
  return new Option(
    '--threads <n>',
    `default: one a core, up to ${MOST_BY_DEFAULT}, where the work repays them`,
  ).argParser(wholeNumber('--threads', THREADS));
}

function threadCount({ threads }: ThreadOptions, pieces: number, leastShare: number): number {
  const repaid = Math.floor(pieces / leastShare);
  return Math.min(pieces, threads ?? Math.min(MOST_BY_DEFAULT, availableParallelism(), repaid));
}

async function onThreads<Result>(
  count: number,
  use: (steps: Steps) => Promise<Result>,
): Promise<Result> {
  const { Tinypool } = await import('tinypool');
  const filename = new URL(/* @vite-ignore */ './thread.js', import.meta.url).href;
  const pool = new Tinypool({ filename, minThreads: count, maxThreads: count });
  const remote =
    (name: keyof Steps) =>
    async (...inputs: unknown[]): Promise<never> => {
      const reply = (await pool.run([name, ...inputs])) as Reply;
      if ('mistake' in reply) throw new InputError(reply.mistake);
      return reply.value as never;
    };
  const steps = { tile: remote('tile'), finish: remote('finish'), measure: remote('measure') };
  return use(steps).finally(() => pool.destroy());
}

export async function codeOnThreads(
  picture: Picture,
  coding: Coding,
  options: ThreadOptions,
  onProgress: Progress,
): Promise<PictureResult> {
  const colour = colourModeFor(picture, coding.colour ?? 'grey');
  const plan = await LOCAL_STEPS.plan({ ...coding, colour });
  const count = threadCount(options, tilesOf(picture, plan).length, LEAST_SHARE.tiles);
  const code = (steps: Omit<Steps, 'measure'>, parallel: number): Promise<PictureResult> =>
    codePicture(picture, coding, {
      steps: { ...steps, plan: async () => plan },
      parallel,
      onProgress,
    });
  if (count <= 1) return code(LOCAL_STEPS, 1);
  return onThreads(count, (steps) => code(steps, QUEUED_PER_THREAD * count));
}

function inSharedMemory(picture: Picture): Picture {
  const channels = picture.channels.map((channel) => {
    const copy = new Uint8Array(new SharedArrayBuffer(channel.length));
    copy.set(channel);
    return copy;
  });
  return { ...picture, channels };
}

/** The points come in the order of the candidates. */
export async function measureOnThreads(
  picture: Picture,
  candidates: readonly Candidate[],
  options: ThreadOptions & MeasureOptions,
  onProgress: Progress,
): Promise<Point[]> {
  const count = threadCount(options, candidates.length, LEAST_SHARE.points);
  const points: Point[] = [];
  let done = 0;
  const measureAll = (step: (candidate: Candidate) => Promise<Outcome>): Promise<void> =>
    shareOut(
      [...candidates.entries()],
      { parallel: Math.max(1, count) },
      async ([i, candidate]) => {
        points[i] = { candidate, ...(await step(candidate)) };
        onProgress(++done / candidates.length);
      },
    );
  if (count <= 1) {
    await measureAll((candidate) => measure(picture, candidate, options));
  } else {
    setEnvironmentData('picture', inSharedMemory(picture));
    await onThreads(count, (steps) =>
      measureAll((candidate) => steps.measure(candidate, { whole: options.whole })),
    );
  }
  return points;
}
