/** React Flow is a quarter of the first page's script, so the opening circuit shows before it loads. */
import { useQuery } from '@tanstack/react-query';
import { useDeferredValue } from 'react';
import { useTurn } from '../queries/turns';
import type { Canvas } from './draw/Canvas';
import { useIsPastOpening } from './layout/workerEngine';

/** Nothing until it has loaded. Only the opening circuit is drawn without it. */
export function useCanvas(): typeof Canvas | undefined {
  const [turn, isPastOpening] = [useTurn(), useIsPastOpening()];
  const loaded = useQuery({
    queryKey: ['canvas'],
    queryFn: () => import('./draw/Canvas'),
    enabled: turn || isPastOpening,
    gcTime: Infinity,
    throwOnError: true,
  }).data;
  return useDeferredValue(loaded)?.Canvas;
}
