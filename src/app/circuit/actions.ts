/** What several parts of the view do to the exploration. */
import { create } from 'zustand';
import type { SignalId } from '../../netlist/cells';
import { TOP, type Netlist } from '../../netlist/netlist';
import { memoryPath, modulePath, pathIndex, signalPath } from '../../netlist/paths';
import type { Target } from '../graph/props';
import type { Exploration } from '../state/exploration';
import { notify } from '../state/notices';
import { MAX_PROBES } from '../state/sharedFields';
import { explore, useExploration } from '../state/store';
import { pause } from './transport/playback';

/** The signal under the pointer, in the graph or in a list or waveform. */
export const useHovered = create<SignalId | undefined>(() => undefined);

export function hover(signal: SignalId | undefined): void {
  useHovered.setState(signal, true);
}

/** Props that light a signal everywhere while an element is pointed at or has the focus. */
export function hovering(
  signal: SignalId,
): Record<'onPointerEnter' | 'onPointerLeave' | 'onFocus' | 'onBlur', () => void> {
  const [enter, leave] = [() => hover(signal), () => hover(undefined)];
  return { onPointerEnter: enter, onPointerLeave: leave, onFocus: enter, onBlur: leave };
}

export function targetOf(netlist: Netlist, path: string | null): Target | undefined {
  if (path === null) return undefined;
  const { signals, modules, memories } = pathIndex(netlist);
  const kinds = [
    ['signal', signals],
    ['module', modules],
    ['memory', memories],
  ] as const;
  for (const [kind, paths] of kinds) {
    const id = paths.get(path);
    if (id !== undefined) return { kind, id };
  }
  return undefined;
}

export function pathOf(netlist: Netlist, { kind, id }: Target): string {
  return { signal: signalPath, module: modulePath, memory: memoryPath }[kind](netlist, id);
}

/** Selects a part, and opens the module in which it is drawn. */
export function reveal(netlist: Netlist, target: Target, also?: Partial<Exploration>): void {
  const { kind, id } = target;
  const home =
    kind === 'module'
      ? Math.max(TOP, netlist.modules[id].parent)
      : (kind === 'signal' ? netlist.cells : netlist.memories)[id].module;
  hover(undefined);
  explore({ module: modulePath(netlist, home), selection: pathOf(netlist, target), ...also });
}

export function revealPath(netlist: Netlist, path: string): void {
  const target = targetOf(netlist, path);
  if (target) reveal(netlist, target);
}

export function addProbes(paths: readonly string[]): void {
  const probes = [...new Set([...useExploration.getState().probes, ...paths])];
  if (probes.length <= MAX_PROBES) return explore({ probes, dock: 'waves' });
  notify({ title: `The waveforms hold up to ${MAX_PROBES} signals; remove one first.` });
}

export function toggleProbe(path: string): void {
  const { probes } = useExploration.getState();
  if (!probes.includes(path)) return addProbes([path]);
  explore({ probes: probes.filter((other) => other !== path) });
}

/** Lights what a signal's value in a clock comes from, or goes to. */
export function follow(direction: 'back' | 'forward', path: string, clock: number): void {
  pause();
  explore({ follow: { direction, path, clock }, selection: path, clock, overlay: 'values' });
}
