/** The worker's side of the Circuit view. It keeps one session, and answers questions that overlap. */
import { loadInstance, type Configuration, type Instance } from '../../designs/instance';
import type { LiveChange } from '../../designs/lesson';
import { QUESTIONS, type Detail, type Question } from '../../experiments/circuit/questions';
import { Session } from '../../experiments/circuit/session';
import { fedWords, type Feed } from '../../experiments/circuit/stimulus';
import { Interpreter } from '../../sim/interpreter';
import type { Work } from '../../sim/trace/work';
import { loadPicture } from '../loadPicture';
import { yieldToMessages } from '../yieldToMessages';
import { isAboutHardware } from './aboutHardware';
import { Latest } from './latest';

/** Every request carries all of it, so a new worker can take over from one that has crashed. */
export interface Run extends Feed {
  readonly configuration: Configuration;
  readonly picture: string;
  readonly changes: readonly LiveChange[];
}

export interface Request {
  readonly id: number;
  readonly run: Run;
  readonly question: Question;
  readonly detail: unknown;
}

export interface ReachedMessage {
  readonly reached?: { readonly id: number; readonly clock: number };
}

/** Short enough that the clock goes on playing while a search runs. */
const SLICE_MS = 8;
const REPORT_INTERVAL_MS = 100;
/** In cells times clocks. The interpreter reaches so early a clock before the compiler would be done. */
const INTERPRETED_WORK = 30_000;

const instances = new Latest<Instance>();
const feeds = new Latest<{ readonly instance: Instance; readonly words: Float64Array }>();
const sessions = new Latest<Session>();
const open = new Set<number>();

function instanceOf(configuration: Configuration): Promise<Instance> {
  return instances.get(configuration, () => loadInstance(configuration));
}

async function sessionFor({ run, question, detail }: Omit<Request, 'id'>): Promise<Session> {
  const { configuration, picture, block, samples } = run;
  const key = [configuration, picture, block, samples];
  const { instance, words } = await feeds.get(key, async () => {
    const [instance, pixels] = await Promise.all([instanceOf(configuration), loadPicture(picture)]);
    return { instance, words: fedWords(instance.ports, pixels, run) };
  });
  if (question === 'view' && !sessions.has(key)) {
    const work = ((detail as Detail<'view'>).clock + 1) * instance.netlist.cells.length;
    if (work <= INTERPRETED_WORK)
      return new Session(instance, words, new Interpreter(instance.netlist));
  }
  return sessions.get(key, async () => {
    // The netlist and an early clock leave first, for the page to draw while this compiles.
    await yieldToMessages();
    return new Session(instance, words);
  });
}

function isWork(result: unknown): result is Work<unknown> {
  return typeof result === 'object' && result !== null && 'next' in result;
}

/** Resolves to nothing once the request has been withdrawn. */
export async function answer({ id, run, question, detail }: Request): Promise<unknown> {
  open.add(id);
  try {
    // A slider sends one design after another: let the withdrawals in before building any.
    await yieldToMessages();
    if (!open.has(id)) return undefined;
    if (isAboutHardware(question)) {
      const instance = await instanceOf(run.configuration);
      // An early clock leaves first, since it is quick to find and the netlist is slow to copy.
      await yieldToMessages();
      return await QUESTIONS[question]({ instance });
    }
    const session = await sessionFor({ run, question, detail });
    if (!open.has(id)) return undefined;
    session.setChanges(run.changes);
    const result = (QUESTIONS[question] as (on: Session, detail: unknown) => unknown)(
      session,
      detail,
    );
    return isWork(result)
      ? await inSlices(id, result, () => session.setChanges(run.changes))
      : result;
  } finally {
    open.delete(id);
  }
}

export function withdraw(id: number): void {
  open.delete(id);
}

async function inSlices(id: number, work: Work<unknown>, resume: () => void): Promise<unknown> {
  let [slicedAt, reportedAt] = [performance.now(), performance.now()];
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() - slicedAt < SLICE_MS) continue;
    if (performance.now() - reportedAt > REPORT_INTERVAL_MS) {
      postMessage({ reached: { id, clock: step.value } } satisfies ReachedMessage);
      reportedAt = performance.now();
    }
    await yieldToMessages();
    if (!open.has(id)) return undefined;
    resume();
    slicedAt = performance.now();
  }
}
