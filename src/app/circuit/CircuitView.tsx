import { useDeferredValue, useEffect, useMemo, type ReactNode } from 'react';
import type { Cone } from '../../sim/provenance/cone';
import { Boundary } from '../components/Boundary';
import { Loading, TaskBar } from '../components/Feedback';
import { Section } from '../components/Section';
import { useHoldInstalments } from '../queries/instalments';
import { useGoFirst } from '../queries/turns';
import { useExploration } from '../state/store';
import { hover, targetOf } from './actions';
import { Blocks } from './blocks/Blocks';
import styles from './CircuitView.module.css';
import { Dock } from './dock/Dock';
import { FollowBar } from './FollowBar';
import { Inspector } from './inspector/Inspector';
import { CircuitContext } from './run/circuit';
import { clockFollower, useFollowClock } from './run/clockView';
import { cancelErrand } from './run/errand';
import { hardwareKey, useAnswer, useRun } from './run/useRun';
import { Signature } from './Signature';
import { Stage } from './Stage';
import { Transport } from './transport/Transport';

/** The frame that most of a cone's samples and results belong to. */
function mainFrame({ samples, results }: Cone): number | undefined {
  const counts = new Map<number, number>();
  for (const { frame } of [...results, ...samples]) counts.set(frame, (counts.get(frame) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

export function CircuitView(): ReactNode {
  const run = useRun();
  const described = useAnswer('describe', undefined);
  const origin = useExploration((state) => state.follow);
  const selection = useExploration((state) => state.selection);
  const walk = useAnswer('cone', origin);

  // New hardware redraws the whole view, which a deferred render does in short tasks.
  const data = useDeferredValue(described.data, null) ?? undefined;
  const isBuilding = described.isRunning || data !== described.data;
  const current = origin && !walk.isStale && walk.data?.hardware === data?.hardware;
  const cone = current ? walk.data?.answer : undefined;
  const circuit = useMemo(
    () => data && { ...data.answer, hardware: data.hardware, cone },
    [data, cone],
  );
  useFollowClock(useMemo(() => cone && mainFrame(cone), [cone]));
  const awaitsClock = clockFollower.useState(
    ({ shown, problem }) => !problem && shown?.hardware !== hardwareKey(run),
  );
  useGoFirst(isBuilding || awaitsClock);
  useHoldInstalments(awaitsClock);
  useEffect(() => cancelErrand, [run]);
  useEffect(() => () => hover(undefined), [data]);

  if (!circuit) {
    return isBuilding ? (
      <Loading what="the circuit" />
    ) : (
      <div className={styles.failure}>
        <TaskBar task={described} label="Building the circuit" />
      </div>
    );
  }
  const selected = targetOf(circuit.netlist, selection);
  return (
    <CircuitContext value={circuit}>
      <div className={styles.view}>
        <div className={styles.middle}>
          <Boundary what="the graph">
            <Stage stale={described.isStale || data !== described.data} />
          </Boundary>
          {origin && <FollowBar origin={origin} walk={walk} />}
          <Transport />
          <Boundary what="the waveforms">
            <Dock />
          </Boundary>
        </div>
        <section className={styles.side} aria-label="Blocks and details">
          <Boundary what="the blocks">
            <Blocks />
          </Boundary>
          {selected && (
            <div className={styles.inspector}>
              <Boundary what="the inspector">
                <Inspector key={selection} target={selected} />
              </Boundary>
            </div>
          )}
          <div className={styles.signature}>
            <Section title="Inside this design" fold="open">
              <Boundary what="the design's own view">
                <Signature />
              </Boundary>
            </Section>
          </div>
        </section>
      </div>
    </CircuitContext>
  );
}
