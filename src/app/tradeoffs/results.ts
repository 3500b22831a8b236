/** Many small jobs whose results stream in, outlast a cancel, and are kept while the page is open. */
import { useMemo } from 'react';
import { create } from 'zustand';
import { shareOut } from '../../experiments/shareOut';
import type { JobInput, JobName, JobOutput } from '../../worker/jobs';
import { PARALLELISM, runJob } from '../../worker/pool';
import { useTask, type TaskStatus } from '../queries/useTask';
import { messageOf } from '../state/notices';

export interface Result<Output> {
  readonly value?: Output;
  /** The job threw. It is tried again when it is next asked for. */
  readonly error?: string;
}

const MOST_RESULTS = 50_000;
const REDRAW_INTERVAL_MS = 300;

const known = new Map<string, Result<unknown>>();
/** A new object whenever `known` has grown, but only a few times a second. */
const useKnown = create(() => ({ known }));
let redrawTimer: ReturnType<typeof setTimeout> | undefined;

function redraw(): void {
  clearTimeout(redrawTimer);
  redrawTimer = undefined;
  useKnown.setState({ known }, true);
}

function keyOf(name: JobName, input: unknown): string {
  return JSON.stringify([name, input]);
}

export function remember<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  result: Result<JobOutput<Name>>,
): void {
  known.set(keyOf(name, input), result);
  const [oldest] = known.keys();
  if (known.size > MOST_RESULTS) known.delete(oldest);
  redrawTimer ??= setTimeout(redraw, REDRAW_INTERVAL_MS);
}

export function recall<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
): JobOutput<Name> | undefined {
  return known.get(keyOf(name, input))?.value as JobOutput<Name> | undefined;
}

/** Rejects only when it is cancelled: one job's failure does not stop the others. */
export async function runEach<Name extends JobName>(
  name: Name,
  inputs: readonly JobInput<Name>[],
  signal: AbortSignal,
): Promise<Result<JobOutput<Name>>[]> {
  const results = inputs.map((input) => known.get(keyOf(name, input)) ?? {});
  const missing = results.flatMap(({ value }, index) => (value === undefined ? [index] : []));
  await shareOut(missing, { parallel: PARALLELISM }, async (index) => {
    const result = await runJob(name, inputs[index], { signal, background: true }).then(
      (value) => ({ value }),
      (error: unknown) => ({ error: messageOf(error) }),
    );
    signal.throwIfAborted();
    remember(name, inputs[index], (results[index] = result));
  });
  if (missing.length > 0) redraw();
  return results as Result<JobOutput<Name>>[];
}

const listIds = new WeakMap<object, number>();
let nextListId = 0;

/** Stands for a list in a query's key, which is hashed in every render. */
function idOf(list: object): number {
  const id = listIds.get(list) ?? nextListId++;
  listIds.set(list, id);
  return id;
}

export interface Streamed<Output> {
  /** In the order of the inputs; undefined until it has come. */
  readonly results: readonly (Result<Output> | undefined)[];
  readonly task: TaskStatus;
}

/** `inputs` must stay the same array for as long as it holds the same. */
export function useEach<Name extends JobName>(
  name: Name,
  inputs: readonly JobInput<Name>[],
): Streamed<JobOutput<Name>> {
  const task = useTask(
    ['each', name, idOf(inputs)],
    async (signal) => (await runEach(name, inputs, signal)).length,
    { keepMs: 0 },
  );
  const state = useKnown();
  const keys = useMemo(() => inputs.map((input) => keyOf(name, input)), [name, inputs]);
  const results = useMemo(() => keys.map((key) => state.known.get(key)), [keys, state]);
  // Progress moves with the results, since a frame for each job would slow a sweep of small ones.
  const progress = useMemo(() => results.filter(Boolean).length / results.length || 0, [results]);
  return { results: results as Streamed<JobOutput<Name>>['results'], task: { ...task, progress } };
}
