/** The cores and the network go first to what a view is for. Work beside it waits, though not long. */
import { useEffect, useLayoutEffect, useState } from 'react';
import { create } from 'zustand';

const PATIENCE_MS = { opening: 4000, later: 2000 };
/** One part of the main work starts the next, and its result is painted, within this. */
const HANDOVER_MS = 30;

const useLeaders = create(() => 0);
let patienceMs = PATIENCE_MS.opening;

/** Says that the view's main result is on its way. */
export function useGoFirst(busy: boolean): void {
  useLayoutEffect(() => {
    if (!busy) return;
    useLeaders.setState((count) => count + 1, true);
    return () => useLeaders.setState((count) => count - 1, true);
  }, [busy]);
}

/** False from each change of `key` until the main work is done. */
export function useTurn(key = ''): boolean {
  const [granted, setGranted] = useState<string>();
  const waiting = granted !== key;
  useEffect(() => {
    if (!waiting) return;
    const grant = (): void => {
      patienceMs = PATIENCE_MS.later;
      setGranted(key);
    };
    let handover: ReturnType<typeof setTimeout> | undefined;
    const look = (): void => {
      clearTimeout(handover);
      if (useLeaders.getState() === 0) handover = setTimeout(grant, HANDOVER_MS);
    };
    look();
    const unsubscribe = useLeaders.subscribe(look);
    const limit = setTimeout(grant, patienceMs);
    return () => {
      unsubscribe();
      clearTimeout(handover);
      clearTimeout(limit);
    };
  }, [key, waiting]);
  return !waiting;
}
