import { useCallback, type ReactNode } from 'react';
import { Problem } from '../components/Feedback';
import { Panels } from '../panels/Panels';
import { revealPath } from './actions';
import { useCircuit } from './run/circuit';
import { useTabulated } from './run/clockView';

/** The design's own view of the present clock. */
export function Signature(): ReactNode {
  const { netlist } = useCircuit();
  const shown = useTabulated();
  const pick = useCallback((path: string) => revealPath(netlist, path), [netlist]);
  if (!shown) return null;
  const { panels, signatureProblem } = shown.answer;
  return (
    <>
      {signatureProblem && (
        <Problem>This design's own view cannot show this clock. {signatureProblem}</Problem>
      )}
      <Panels subject={shown.hardware} panels={panels} onPick={pick} />
    </>
  );
}
