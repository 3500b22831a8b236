/** The tasks of the page's main thread, from Chromium's own trace. */
import type { BenchContext } from '../section';

export interface Busy {
  /** The longest task, by the clock and in the thread's CPU time, which other programs do not stretch. */
  readonly longestMs: number;
  readonly longestCpuMs: number;
  readonly totalCpuMs: number;
}

/** Times are in microseconds. */
interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly dur?: number;
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

export async function mainThreadDuring(
  context: BenchContext,
  work: () => Promise<unknown>,
): Promise<Busy> {
  const browser = await context.browser();
  await browser.startTracing(undefined, { categories: ['disabled-by-default-devtools.timeline'] });
  await work();
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as {
    traceEvents: TraceEvent[];
  };
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const main = new Set(
    traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf),
  );
  const tasks = traceEvents.filter((it) => it.name === 'RunTask' && main.has(threadOf(it)));
  if (tasks.length === 0) throw new Error("The trace holds no task of the page's thread.");
  return {
    longestMs: tasks.reduce((most, { dur = 0 }) => Math.max(most, dur), 0) / 1000,
    longestCpuMs: tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0) / 1000,
    totalCpuMs: tasks.reduce((sum, { tdur = 0 }) => sum + tdur, 0) / 1000,
  };
}
