/** The entry point of a pool worker. It runs one job at a time. */
import { expose } from 'comlink';
import type * as CircuitService from './circuit/service';
import { detachABuffer } from './detachABuffer';
import type { JobContext, Progress } from './job';
import { JOBS, type JobName } from './jobs';
import { yieldToMessages } from './yieldToMessages';

const REPORT_INTERVAL_MS = 50;
const CHECKPOINT_INTERVAL_MS = 20;

let cancelled = false;

function createContext(): JobContext<unknown> {
  let reportedAt = -Infinity;
  let yieldedAt = performance.now();
  return {
    progress(done, partial) {
      if (partial === undefined && performance.now() - reportedAt < REPORT_INTERVAL_MS) return;
      reportedAt = performance.now();
      // On the channel that carries the result, so that no report arrives after it.
      postMessage({ progress: { done, partial } } satisfies ProgressMessage);
    },
    async checkpoint() {
      if (performance.now() - yieldedAt > CHECKPOINT_INTERVAL_MS) {
        await yieldToMessages();
        yieldedAt = performance.now();
      }
      if (cancelled) throw new DOMException('The job was cancelled.', 'AbortError');
    },
  };
}

/** One promise for all, so that a withdrawal cannot overtake its request. */
let circuit: Promise<typeof CircuitService> | undefined;
const circuitService = (): Promise<typeof CircuitService> =>
  (circuit ??= import('./circuit/service'));

const host = {
  async run(name: JobName, input: unknown): Promise<unknown> {
    cancelled = false;
    const job = (await JOBS[name]()).default as (
      input: unknown,
      context: JobContext<unknown>,
    ) => unknown;
    const context = createContext();
    await context.checkpoint();
    return job(input, context);
  },
  cancel(): void {
    cancelled = true;
  },
  // For the one worker, outside the pool, that holds the Circuit view's trace.
  askCircuit: async (request: CircuitService.Request) => (await circuitService()).answer(request),
  withdrawFromCircuit: async (id: number) => (await circuitService()).withdraw(id),
};

export type Host = typeof host;
export interface ProgressMessage {
  readonly progress?: Progress<unknown>;
}

detachABuffer();
expose(host);
