/** What the page and its workers hold after a garbage collection. */
import { attach, type Target } from './devtools';
import type { PlainTab } from './plainTab';

export interface Heaps {
  readonly pageMb: number;
  /** The worker that holds the trace, and all the others. */
  readonly circuitMb: number;
  readonly otherWorkersMb: number;
  /** The first two by a heap snapshot, without the code that V8 has compiled as functions grew hot. */
  readonly pageDataMb: number;
  readonly circuitDataMb: number;
}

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
async function megabytes({ call }: Target): Promise<number> {
  await call('HeapProfiler.collectGarbage');
  const usage = (await call('Runtime.getHeapUsage')) as HeapUsage;
  const { usedSize, backingStorageSize = 0, embedderHeapUsedSize = 0 } = usage;
  return (usedSize + backingStorageSize + embedderHeapUsedSize) / 1e6;
}

async function dataMegabytes({ call }: Target): Promise<number> {
  let text = '';
  await call('HeapProfiler.takeHeapSnapshot', {}, (event) => {
    text += (event as { chunk?: string }).chunk ?? '';
  });
  const { snapshot, nodes } = JSON.parse(text) as Snapshot;
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = ['type', 'self_size'].map((name) => fields.indexOf(name));
  const code = types[type].indexOf('code');
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (nodes[at + type] !== code) bytes += nodes[at + size];
  }
  return bytes / 1e6;
}

export async function heapsOf({ relay, targetId, browserContextId }: PlainTab): Promise<Heaps> {
  const page = await attach(relay, targetId);
  // Until the page is asked for its workers, they have no names and answer nothing.
  await page.call('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false });
  const [pageMb, pageDataMb] = [await megabytes(page), await dataMegabytes(page)];
  const workers = (await relay.send('Target.getTargets')).targetInfos.filter(
    (target) => target.type === 'worker' && target.browserContextId === browserContextId,
  );
  if (!workers.some(({ title }) => title === 'circuit'))
    throw new Error("The Circuit view's worker was not found.");

  let [circuitMb, circuitDataMb, otherWorkersMb] = [0, 0, 0];
  for (const { targetId: id, title } of workers) {
    const worker = await attach(relay, id);
    if (title !== 'circuit') otherWorkersMb += await megabytes(worker);
    else [circuitMb, circuitDataMb] = [await megabytes(worker), await dataMegabytes(worker)];
    await worker.detach();
  }
  await page.detach();
  return { pageMb, circuitMb, otherWorkersMb, pageDataMb, circuitDataMb };
}
