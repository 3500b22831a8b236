import { useTurn } from '../../queries/turns';
import type { Task } from '../../queries/useTask';
import { MAX_CLOCK } from '../../state/codecs';
import { hardwareKey, useAnswer, useRun, type Answered } from './useRun';

/** The clocks in which the first blocks leave. Finding them compiles the design, so it waits its turn. */
export function useFrameEnds(): Task<Answered<'frameEnds'>, number> {
  const held = !useTurn(hardwareKey(useRun()));
  return useAnswer('frameEnds', MAX_CLOCK, { held });
}
