/** What the page and its workers hold after a garbage collection. */
import type { CDPSession, Page } from '@playwright/test';

export interface Heaps {
  readonly pageMb: number;
  /** The worker that holds the trace, and all the others. */
  readonly circuitMb: number;
  readonly otherWorkersMb: number;
  /** The first two by a heap snapshot, without the code that V8 has compiled as functions grew hot. */
  readonly pageDataMb: number;
  readonly circuitDataMb: number;
}

/** The page or a worker. `call` resolves to a method's result, and the snapshot that it sent. */
type Call = (method: string) => Promise<{ result: unknown; snapshot: string }>;

interface HeapUsage {
  readonly usedSize: number;
  readonly backingStorageSize?: number;
  readonly embedderHeapUsedSize?: number;
}

interface Snapshot {
  readonly snapshot: { meta: { node_fields: string[]; node_types: string[][] } };
  readonly nodes: number[];
}

/** Objects, array buffers and the browser's own objects, such as the DOM. */
async function megabytes(call: Call): Promise<number> {
  await call('HeapProfiler.collectGarbage');
  const usage = (await call('Runtime.getHeapUsage')).result as HeapUsage;
  const { usedSize, backingStorageSize = 0, embedderHeapUsedSize = 0 } = usage;
  return (usedSize + backingStorageSize + embedderHeapUsedSize) / 1e6;
}

async function dataMegabytes(call: Call): Promise<number> {
  const { snapshot, nodes } = JSON.parse(
    (await call('HeapProfiler.takeHeapSnapshot')).snapshot,
  ) as Snapshot;
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = ['type', 'self_size'].map((name) => fields.indexOf(name));
  const code = types[type].indexOf('code');
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (nodes[at + type] !== code) bytes += nodes[at + size];
  }
  return bytes / 1e6;
}

/** Playwright has no session with a worker, so the page's session relays the messages, to the page too. */
async function inTarget<Result>(
  session: CDPSession,
  targetId: string,
  use: (call: Call) => Promise<Result>,
): Promise<Result> {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
  const call: Call = (method) =>
    new Promise((resolve, reject) => {
      let snapshot = '';
      const hear = ({ message }: { message: string }): void => {
        const { id, result, error, params } = JSON.parse(message) as Record<string, unknown>;
        snapshot += (params as { chunk?: string } | undefined)?.chunk ?? '';
        if (id === undefined) return;
        session.off('Target.receivedMessageFromTarget', hear);
        if (error) reject(new Error(`${method}: ${JSON.stringify(error)}`));
        else resolve({ result, snapshot });
      };
      session.on('Target.receivedMessageFromTarget', hear);
      const message = JSON.stringify({ id: 1, method });
      session.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
  return use(call).finally(() => session.send('Target.detachFromTarget', { sessionId }));
}

export async function heapsOf(page: Page): Promise<Heaps> {
  const session = await page.context().newCDPSession(page);
  const both = (targetId: string): Promise<number[]> =>
    inTarget(session, targetId, async (call) => [await megabytes(call), await dataMegabytes(call)]);
  const { targetInfo } = await session.send('Target.getTargetInfo');
  const workers = (await session.send('Target.getTargets')).targetInfos.filter(
    ({ type }) => type === 'worker',
  );
  const circuit = workers.find(({ title }) => title === 'circuit');
  if (!circuit) throw new Error("The Circuit view's worker was not found.");

  const [pageMb, pageDataMb] = await both(targetInfo.targetId);
  const [circuitMb, circuitDataMb] = await both(circuit.targetId);
  let otherWorkersMb = 0;
  for (const { targetId } of workers.filter((worker) => worker !== circuit)) {
    otherWorkersMb += await inTarget(session, targetId, megabytes);
  }
  await session.detach();
  return { pageMb, circuitMb, otherWorkersMb, pageDataMb, circuitDataMb };
}
