/** ELK in a worker, with its recent answers kept and those for top levels prepared. */
import type { ElkNode } from 'elkjs/lib/elk-api';
import workerUrl from 'elkjs/lib/elk-worker.min.js?url';
import openingAnswers from 'virtual:layouts/opening';
import { create } from 'zustand';
import type { Engine } from './elk';
import { questionKey } from './questionKey';

const KEPT_ANSWERS = 200;
/** A layout that nobody wants any more may run this long, since a fresh worker is slow to start. */
const GRACE_MS = 400;

const answers = new Map(Object.entries(openingAnswers));
let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** A level other than the opening one has been asked for, or looks about to be. */
export const useIsPastOpening = create(() => false);

function startWorker(): Worker {
  const started = new Worker(workerUrl);
  started.onerror = () => (worker = undefined);
  started.postMessage({ id: 0, cmd: 'register', algorithms: ['layered'] });
  return started;
}

/** Fetches and starts ELK ahead of the first question. */
export function warmUp(): void {
  useIsPastOpening.setState(true, true);
  worker ??= startWorker();
}

function ask(graph: ElkNode, signal: AbortSignal): Promise<ElkNode> {
  const own = (worker ??= startWorker());
  let timer: ReturnType<typeof setTimeout> | undefined;
  const settled = new AbortController();
  return new Promise<ElkNode>((resolve, reject) => {
    const abandon = (reason: unknown): void => {
      own.terminate();
      worker = undefined;
      reject(reason);
    };
    signal.addEventListener('abort', () => (timer = setTimeout(abandon, GRACE_MS, signal.reason)), {
      signal: settled.signal,
    });
    own.onerror = () => abandon(new Error('The layout worker stopped.'));
    own.onmessage = ({
      data,
    }: MessageEvent<{ id: number; data: ElkNode; error?: { message?: string } }>) => {
      if (data.error) reject(new Error(data.error.message ?? 'The layout failed.'));
      else if (data.id === 1) resolve(data.data);
    };
    own.postMessage({ id: 1, cmd: 'layout', graph, layoutOptions: {}, options: {} });
  }).finally(() => {
    settled.abort();
    clearTimeout(timer);
  });
}

/** If a prepared answer cannot be fetched, ELK may still give it. */
async function prepared(key: string): Promise<ElkNode | undefined> {
  useIsPastOpening.setState(true, true);
  try {
    const { default: sets } = await import('virtual:layouts/others');
    return (await sets.find(({ keys }) => keys.includes(key))?.load())?.default[key];
  } catch {
    return undefined;
  }
}

/** Questions take turns, so one that is cancelled while it waits costs nothing. */
export function workerEngine(signal: AbortSignal): Engine {
  return async (graph) => {
    const key = questionKey(graph);
    const inTurn = (): Promise<ElkNode> => {
      const turn = queue.then(() => {
        signal.throwIfAborted();
        return answers.get(key) ?? ask(graph, signal);
      });
      queue = turn.catch(() => undefined);
      return turn;
    };
    const answer = answers.get(key) ?? (await prepared(key)) ?? (await inTurn());
    answers.delete(key);
    answers.set(key, answer);
    if (answers.size > KEPT_ANSWERS) answers.delete([...answers.keys()][0]);
    return answer;
  };
}
