/** The clock on view, kept in step with the exploration without redrawing the whole view. */
import { useEffect } from 'react';
import { create } from 'zustand';
import type { ClockView } from '../../../experiments/circuit/session';
import { useExploration } from '../../state/store';
import { useCircuit } from './circuit';
import { Follower } from './follower';
import { usePlaying } from './playing';
import { useRun, type Answered } from './useRun';

export const clockFollower = new Follower('view');

/** Tables of numbers cannot be read faster than this, and redrawing them costs the graph its frames. */
const TABLE_INTERVAL_MS = { everyClock: 90, racing: 400 };

/** The clock that the blocks, the inspector and the design's own view show. */
export const useTabulated = create<Answered<'view'> | undefined>(() => undefined);

/** When the clock outruns the tables anyway, they give a reader time to take one in. */
function tableIntervalMs(): number {
  const { everyClock, racing } = TABLE_INTERVAL_MS;
  const isRacing = usePlaying.getState() && useExploration.getState().speed * everyClock > 2000;
  return isRacing ? racing : everyClock;
}

function keepTablesUp(): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const show = (): void => {
    const { shown } = clockFollower.useState.getState();
    timer = shown === useTabulated.getState() ? undefined : setTimeout(show, tableIntervalMs());
    useTabulated.setState(shown, true);
  };
  const unsubscribe = clockFollower.useState.subscribe(() => timer ?? show());
  return () => {
    unsubscribe();
    clearTimeout(timer);
    clockFollower.stop();
    useTabulated.setState(undefined, true);
  };
}

/** `pinned` is the frame whose blocks are to stay on view. */
export function useFollowClock(pinned: number | undefined): void {
  const run = useRun();
  useEffect(() => {
    clockFollower.want(run, { clock: useExploration.getState().clock, pinned });
    return useExploration.subscribe(({ clock }, before) => {
      if (clock !== before.clock) clockFollower.want(run, { clock, pinned });
    });
  }, [run, pinned]);
  useEffect(() => keepTablesUp(), []);
}

/** The latest clock to arrive, which for a moment may be of other hardware than the graph's. */
export function useLatestView(): ClockView | undefined {
  return useTabulated((shown) => shown?.answer);
}

/** The latest clock, if its signals are those of the netlist on view. */
export function useSignals(): ClockView | undefined {
  const { hardware } = useCircuit();
  return useTabulated((shown) => (shown?.hardware === hardware ? shown.answer : undefined));
}
