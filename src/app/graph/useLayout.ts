import { useEffect, useState } from 'react';
import type { ModuleId } from '../../netlist/cells';
import type { Netlist } from '../../netlist/netlist';
import { asInstalment, nextTask } from '../queries/instalments';
import type { Plan } from './layout/geometry';
import { layOut } from './layout/layout';
import { workerEngine } from './layout/workerEngine';
import { buildingLevel, type LevelOptions } from './model/level';

export interface Drawing {
  readonly netlist: Netlist;
  readonly module: ModuleId;
  readonly options: LevelOptions;
  readonly plan: Plan;
}

export interface LayoutStatus {
  /** The latest to be finished, which may answer an earlier request. */
  readonly drawing?: Drawing;
  readonly isCurrent: boolean;
  readonly error?: Error;
  readonly retry: () => void;
}

/** The page's share of the work ends its task at the first chance after this long. */
const SLICE_MS = 4;

async function planOf(
  { netlist, module, options }: Omit<Drawing, 'plan'>,
  signal: AbortSignal,
): Promise<Plan> {
  let slicedAt = -Infinity;
  const pause = async (): Promise<void> => {
    if (performance.now() - slicedAt < SLICE_MS) return;
    await nextTask();
    signal.throwIfAborted();
    slicedAt = performance.now();
  };
  await pause();
  const building = buildingLevel(netlist, module, options);
  let step = building.next();
  for (; !step.done; step = building.next()) await pause();
  return layOut(netlist, step.value, options.radix, workerEngine(signal), pause);
}

/** Keep `options` the same object for as long as it means the same. */
export function useLayout(netlist: Netlist, module: ModuleId, options: LevelOptions): LayoutStatus {
  const [drawing, setDrawing] = useState<Drawing>();
  const [failure, setFailure] = useState<Omit<Drawing, 'plan'> & { error: Error }>();
  const answers = (result?: Omit<Drawing, 'plan'>): boolean =>
    result?.netlist === netlist && result.module === module && result.options === options;
  const isCurrent = answers(drawing);
  const error = answers(failure) ? failure?.error : undefined;
  const wanted = !isCurrent && !error;

  useEffect(() => {
    if (!wanted) return;
    const cancel = new AbortController();
    const request = { netlist, module, options };
    let withdraw: (() => void) | undefined;
    planOf(request, cancel.signal).then(
      (plan) => {
        if (!cancel.signal.aborted) withdraw = asInstalment(() => setDrawing({ ...request, plan }));
      },
      (error: Error) => !cancel.signal.aborted && setFailure({ ...request, error }),
    );
    return () => {
      cancel.abort();
      withdraw?.();
    };
  }, [netlist, module, options, wanted]);

  return { drawing, isCurrent, error, retry: () => setFailure(undefined) };
}
