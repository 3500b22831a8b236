/** Paths such as `rows/pe4/sum`, by which links, edits and tests name the parts of a netlist. */
import type { MemoryId, ModuleId, SignalId } from './cells';
import { InputError } from './errors';
import { TOP, type Netlist } from './netlist';

type Tree = Pick<Netlist, 'modules'>;

/** The top module's path is empty. */
export function modulePath(netlist: Tree, module: ModuleId): string {
  if (module === TOP) return '';
  const { parent, name } = netlist.modules[module];
  return pathIn(netlist, parent, name);
}

export function pathIn(netlist: Tree, module: ModuleId, name: string): string {
  return module === TOP ? name : `${modulePath(netlist, module)}/${name}`;
}

export function signalPath(netlist: Netlist, signal: SignalId): string {
  const { module, name } = netlist.cells[signal];
  return pathIn(netlist, module, name);
}

export function memoryPath(netlist: Netlist, memory: MemoryId): string {
  const { module, name } = netlist.memories[memory];
  return pathIn(netlist, module, name);
}

export interface PathIndex {
  readonly signals: ReadonlyMap<string, SignalId>;
  readonly modules: ReadonlyMap<string, ModuleId>;
  readonly memories: ReadonlyMap<string, MemoryId>;
}

const indexes = new WeakMap<Netlist, PathIndex>();

export function pathIndex(netlist: Netlist): PathIndex {
  let index = indexes.get(netlist);
  if (!index) {
    const lazily = (
      items: readonly unknown[],
      pathOf: (netlist: Netlist, id: number) => string,
    ) => {
      let paths: Map<string, number> | undefined;
      return () => (paths ??= new Map(items.map((_, id) => [pathOf(netlist, id), id])));
    };
    const [signals, modules, memories] = [
      lazily(netlist.cells, signalPath),
      lazily(netlist.modules, modulePath),
      lazily(netlist.memories, memoryPath),
    ];
    index = {
      get signals() {
        return signals();
      },
      get modules() {
        return modules();
      },
      get memories() {
        return memories();
      },
    };
    indexes.set(netlist, index);
  }
  return index;
}

function find(paths: ReadonlyMap<string, number>, what: string, path: string): number {
  const id = paths.get(path);
  if (id !== undefined) return id;
  const tail = path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  const similar = [...paths.keys()].find((known) => `/${known.toLowerCase()}`.endsWith(`/${tail}`));
  const remedy = similar
    ? `did you mean "${similar}"?`
    : `check it against the design's ${what} paths.`;
  throw new InputError(`There is no ${what} ${JSON.stringify(path.slice(0, 120))}; ${remedy}`);
}

export function findSignal(netlist: Netlist, path: string): SignalId {
  return find(pathIndex(netlist).signals, 'signal', path);
}

export function findModule(netlist: Netlist, path: string): ModuleId {
  return find(pathIndex(netlist).modules, 'module', path);
}

export function findMemory(netlist: Netlist, path: string): MemoryId {
  return find(pathIndex(netlist).memories, 'memory', path);
}
