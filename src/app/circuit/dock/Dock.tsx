import type { ReactNode } from 'react';
import { Button, IconButton } from '../../components/Button';
import { Note } from '../../components/Feedback';
import { formatNumber } from '../../components/formatNumber';
import { MAX_CLOCK } from '../../state/codecs';
import { explore, useExploration } from '../../state/store';
import { addProbes } from '../actions';
import { EditList, setEdits } from '../EditList';
import { circuitFields, SPANS } from '../fields';
import { useCircuit } from '../run/circuit';
import { runErrand } from '../run/errand';
import { useFrameEnds } from '../run/useFrameEnds';
import styles from './Dock.module.css';
import { Results } from './Results';
import { Schedule } from './Schedule';
import { Waves } from './Waves';
import { useZoom } from './window';

/** A schedule says little unless it covers the passage of a block. A chosen span is left alone. */
function coverFirstBlock([firstEnd = 0]: readonly number[]): void {
  const { span } = useExploration.getState();
  if (span !== circuitFields.span.initial) return;
  const covering = SPANS.find((clocks) => clocks > firstEnd) ?? Math.max(...SPANS);
  explore({ span: Math.max(span, covering) });
}

/** The panels below the transport. Pressing the open one's button folds it away. */
export function Dock(): ReactNode {
  const { portPaths } = useCircuit();
  const dock = useExploration((state) => state.dock);
  const probeCount = useExploration((state) => state.probes.length);
  const editCount = useExploration((state) => state.edits.length);
  const ends = useFrameEnds();
  const toggle = (name: typeof dock): void => {
    explore({ dock: dock === name ? 'none' : name });
    if (name !== 'schedule' || dock === name) return;
    if (ends.data && !ends.isStale) coverFirstBlock(ends.data.answer);
    else runErrand('Finding the end of the first block', 'frameEnds', MAX_CLOCK, coverFirstBlock);
  };
  const withCount = (title: string, count: number): string =>
    count ? `${title} (${count})` : title;
  const tabs = [
    ['waves', withCount('Waveforms', probeCount)],
    ['schedule', 'Schedule'],
    ['results', 'Exact and error'],
    ['edits', withCount('Edits', editCount)],
  ] as const;

  return (
    <section className={styles.dock} aria-label="Waveforms and results">
      <header>
        {tabs.map(([name, title]) => (
          <Button
            key={name}
            variant="quiet"
            aria-pressed={dock === name}
            onClick={() => toggle(name)}
          >
            {title}
          </Button>
        ))}
        <div className={styles.tools}>
          {(dock === 'schedule' || (dock === 'waves' && probeCount > 0)) && <Zoom />}
          {dock === 'waves' && probeCount === 0 && (
            <Button
              icon="plus"
              variant="quiet"
              title="Or select any wire and press Probe"
              onClick={() => addProbes(portPaths)}
            >
              Probe the ports
            </Button>
          )}
          {dock === 'edits' && editCount > 1 && (
            <Button variant="quiet" icon="undo" onClick={() => setEdits([])}>
              Undo all
            </Button>
          )}
        </div>
      </header>
      {dock === 'waves' && probeCount > 0 && <Waves />}
      {dock === 'schedule' && <Schedule />}
      {dock === 'results' && <Results />}
      {dock === 'edits' && (
        <div className={styles.body}>
          <EditList />
          {editCount === 0 && (
            <Note>
              Select a wire, then drop its low bits, force it or stick a bit in the inspector. The
              picture, the figures and the Verilog all follow.
            </Note>
          )}
        </div>
      )}
    </section>
  );
}

function Zoom(): ReactNode {
  const { span, narrower, wider } = useZoom();
  return (
    <>
      <IconButton icon="minus" label="Show more clocks" disabled={!wider} onClick={wider} />
      <span>{formatNumber(span)} clocks</span>
      <IconButton icon="plus" label="Show fewer clocks" disabled={!narrower} onClick={narrower} />
    </>
  );
}
