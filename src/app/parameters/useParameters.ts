import { useRef, useState } from 'react';
import type { Design } from '../../designs/contract';
import type { Description } from '../../designs/description';
import { defaultValues, type ParameterValue, type ParameterValues } from '../../designs/parameters';
import { loadDesign } from '../../designs/registry';
import { messageOf } from '../state/notices';
import { useExploration } from '../state/store';
import { applyParameters } from './applyParameters';
import { useLiveValues } from './useLiveValues';

/** Values that the controls show but the exploration does not hold. */
interface Draft {
  /**
   * The values that were to change; any other change of them makes the draft obsolete.
   * Left out until the next render, since an earlier change may have applied since the last.
   */
  readonly from?: ParameterValues;
  readonly asked: ParameterValues;
  /** The parameter that was set last. */
  readonly name: string;
  /** Why it is refused. Left out while the design's rules are loading. */
  readonly reason?: string;
}

export interface Parameters {
  /** Every parameter, including values that were refused. */
  readonly shown: ParameterValues;
  readonly refusal: Draft | undefined;
  set(name: string, value: ParameterValue): void;
  withdraw(): void;
  /** Call when a change looks likely, so that it applies without a wait. */
  prepare(): void;
}

/**
 * The controls' state. An illegal combination stays in the controls, with its reason, and applies
 * as soon as any further change makes it legal.
 */
export function useParameters({ id, parameters }: Description): Parameters {
  const applied = useLiveValues();
  const [lastDraft, setDraft] = useState<Draft>();
  if (lastDraft && !lastDraft.from) setDraft({ ...lastDraft, from: applied });
  const draft = lastDraft?.from === applied ? lastDraft : undefined;
  // The design's own code knows which combinations are legal. It stays off the first page.
  const design = useRef<Design>(undefined);
  // One promise for all, so that changes made while it loads apply in their order.
  const loading = useRef<Promise<Design>>(undefined);
  const load = (): Promise<Design> =>
    (loading.current ??= loadDesign(id).then(
      (loaded) => (design.current = loaded),
      (error: unknown) => {
        loading.current = undefined;
        throw error;
      },
    ));

  const attempt = async (next: Draft): Promise<void> => {
    setDraft(next);
    // The clock may move on while the design's code loads.
    const { clock } = useExploration.getState();
    try {
      const rules = design.current ?? (await load());
      if (useExploration.getState().design !== id) return;
      applyParameters(rules, next.asked, clock);
      setDraft(undefined);
    } catch (error) {
      setDraft({ ...next, from: undefined, reason: messageOf(error) });
    }
  };

  return {
    shown: { ...defaultValues(parameters), ...applied, ...draft?.asked },
    refusal: draft?.reason === undefined ? undefined : draft,
    set: (name, value) =>
      void attempt({ from: applied, asked: { ...draft?.asked, [name]: value }, name }),
    withdraw: () => setDraft(undefined),
    // A failure is reported when the change is made.
    prepare: () => void load().catch(() => {}),
  };
}
