import { useEffect, useState, type ReactNode } from 'react';
import { ask } from '../../../worker/circuit/client';
import { IconButton } from '../../components/Button';
import { Select } from '../../components/Choice';
import { Problem } from '../../components/Feedback';
import { formatNumber } from '../../components/formatNumber';
import { NumberField } from '../../components/NumberField';
import { MAX_CLOCK } from '../../state/codecs';
import { useShortcut } from '../../state/shortcuts';
import { explore, useExploration } from '../../state/store';
import { SPEEDS } from '../fields';
import { useCircuit } from '../run/circuit';
import { clockFollower } from '../run/clockView';
import { usePlaying } from '../run/playing';
import { useFrameEnds } from '../run/useFrameEnds';
import { useRun } from '../run/useRun';
import { Narration } from './Narration';
import {
  finishBlock,
  goToClock,
  pause,
  rewind,
  step,
  togglePlaying,
  usePlayback,
} from './playback';
import { Timeline } from './Timeline';
import styles from './Transport.module.css';

const LONG_STEP = 10;
/** So many clocks are simulated while a number is being typed. */
const PREPARED_CLOCKS = 1_000_000;

export function Transport(): ReactNode {
  const { hardware } = useCircuit();
  const playing = usePlaying();
  const speed = useExploration((state) => state.speed);
  const ends = useFrameEnds();
  const fault = clockFollower.useState((state) => state.shown?.answer.fault) ?? ends.error?.message;
  usePlayback();
  useShortcut('Space', 'Play or pause', togglePlaying);
  useShortcut('ArrowRight', 'Step one clock', () => step(1));
  useShortcut('ArrowLeft', 'Step back one clock', () => step(-1));
  useShortcut('Shift+ArrowRight', `Step ${LONG_STEP} clocks`, () => step(LONG_STEP));
  useShortcut('Shift+ArrowLeft', `Step back ${LONG_STEP} clocks`, () => step(-LONG_STEP));
  useShortcut('Home', 'Go to clock 0', rewind);
  useShortcut('End', 'Run to the end of a block', finishBlock);

  return (
    <section className={styles.transport} aria-label="Clock">
      <div className={styles.controls}>
        <div className={styles.buttons}>
          <IconButton icon="first" label="Go to clock 0" onClick={rewind} />
          <IconButton icon="left" label="Step back" onClick={() => step(-1)} />
          <IconButton
            variant="primary"
            icon={playing ? 'pause' : 'play'}
            label={playing ? 'Pause' : 'Play'}
            onClick={togglePlaying}
          />
          <IconButton icon="right" label="Step" onClick={() => step(1)} />
          <IconButton icon="last" label="Run to the end of a block" onClick={finishBlock} />
        </div>
        <Select
          label="Clocks a second"
          title="Clocks a second"
          options={SPEEDS.map((value) => ({ value, label: `${formatNumber(value)} /s` }))}
          value={speed}
          onChange={(value) => explore({ speed: value })}
        />
        <Timeline key={hardware} frameEnds={ends.data?.answer} />
        <ClockField />
      </div>
      <Narration />
      {fault && <Problem>{fault}</Problem>}
    </section>
  );
}

function ClockField(): ReactNode {
  const clock = useExploration((state) => state.clock);
  const run = useRun();
  const [typing, setTyping] = useState(false);
  useEffect(() => {
    if (!typing) return;
    const controller = new AbortController();
    // Whatever goes wrong here is reported by the jump itself.
    ask(run, 'prepare', PREPARED_CLOCKS, { signal: controller.signal }).catch(() => {});
    return () => controller.abort();
  }, [typing, run]);
  const begin = (): void => {
    pause();
    setTyping(true);
  };
  return (
    <div className={styles.clock} onFocus={begin} onBlur={() => setTyping(false)}>
      <NumberField
        label="Clock number"
        value={clock}
        min={0}
        max={MAX_CLOCK}
        onChange={goToClock}
      />
    </div>
  );
}
