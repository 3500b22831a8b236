/** The run on view, and cached answers about it. */
import { useMemo } from 'react';
import type { Answer, Detail, Question } from '../../../experiments/circuit/questions';
import { isAboutHardware } from '../../../worker/circuit/aboutHardware';
import { ask, type Run } from '../../../worker/circuit/client';
import { useTask, type Task, type TaskOptions } from '../../queries/useTask';
import type { Exploration } from '../../state/exploration';
import { useConfiguration, useExploration } from '../../state/store';

export function runOf(exploration: Exploration): Run {
  const { design, parameters, edits, picture, block, samples, changes } = exploration;
  return { configuration: { design, parameters, edits }, picture, block, samples, changes };
}

export function useRun(): Run {
  const configuration = useConfiguration();
  const picture = useExploration((state) => state.picture);
  const block = useExploration((state) => state.block);
  const samples = useExploration((state) => state.samples);
  const changes = useExploration((state) => state.changes);
  return useMemo(
    () => ({ configuration, picture, block, samples, changes }),
    [configuration, picture, block, samples, changes],
  );
}

/** Signals go by number in answers, so each answer says which netlist its numbers belong to. */
export function hardwareKey({ configuration }: Pick<Run, 'configuration'>): string {
  return JSON.stringify(configuration);
}

export interface Answered<Name extends Question> {
  readonly hardware: string;
  readonly detail: Detail<Name>;
  readonly answer: Answer<Name>;
}

/** `null` waits. While it runs, `partial` is the clock that the work has come to. */
export function useAnswer<Name extends Question>(
  question: Name,
  detail: Detail<Name> | null,
  { held }: Pick<TaskOptions, 'held'> = {},
): Task<Answered<Name>, number> {
  const run = useRun();
  return useTask<Answered<Name>, number>(
    ['circuit', question, isAboutHardware(question) ? run.configuration : run, detail],
    async (signal, report) => {
      const asked = detail as Detail<Name>;
      const onReach = (clock: number): void => report({ done: 0, partial: clock });
      const answer = await ask(run, question, asked, { signal, onReach });
      return { hardware: hardwareKey(run), detail: asked, answer };
    },
    // A netlist is large, and stepping asks something new in every clock.
    { enabled: detail !== null, keepMs: 3000, held },
  );
}
