/** The levels that are hardest to draw. */
import { buildLevel } from '../../src/app/graph/model/level';
import { instantiate } from '../../src/designs/instance';
import { loadDesign } from '../../src/designs/registry';
import { modulePath } from '../../src/netlist/paths';
import { measureTiming } from '../../src/sim/timing';
import { frameLength } from '../../src/sim/ports';
import { settle, type Tab } from './tab';

export interface FullestLevel {
  readonly id: string;
  readonly path: string;
  readonly nodes: number;
  readonly wires: number;
  /** The first result is leaving, so every part has had data. */
  readonly busyClock: number;
}

export const sizeOf = ({ nodes, wires }: FullestLevel): number => nodes + wires;

const known = new Map<string, FullestLevel>();

/** The module with the most nodes and wires, trying one of each kind. */
export async function fullestLevel(id: string): Promise<FullestLevel> {
  let level = known.get(id);
  if (!level) {
    const hardware = instantiate(await loadDesign(id));
    const { netlist, ports } = hardware;
    const busyClock = measureTiming(hardware, {
      words: new Float64Array(frameLength(ports)),
    }).latency;
    const kindOf = ({ type, title }: (typeof netlist.modules)[number]): string =>
      type ?? title.replace(/\d+/g, '');
    const kinds = new Map(netlist.modules.map((module, index) => [kindOf(module), index]));
    const levels = [...kinds.values()].map((module) => {
      const { nodes, wires } = buildLevel(netlist, module);
      const path = modulePath(netlist, module);
      return { id, path, nodes: nodes.length, wires: wires.length, busyClock };
    });
    level = levels.reduce((most, other) => (sizeOf(other) > sizeOf(most) ? other : most));
    known.set(id, level);
  }
  return level;
}

export function topLink({ id, busyClock }: FullestLevel): string {
  return `design=${id}&clock=${busyClock}`;
}

export function openLevel(page: Tab, level: FullestLevel, more = ''): Promise<void> {
  return settle(page, `${topLink(level)}&module=${encodeURIComponent(level.path)}${more}`);
}
