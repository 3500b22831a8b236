import { memo, type ReactNode } from 'react';
import type { ClockView } from '../../../experiments/circuit/session';
import { Note } from '../../components/Feedback';
import { formatNumber } from '../../components/formatNumber';
import { ExploreLink } from '../../components/ExploreLink';
import { Instalment } from '../../components/Instalment';
import { Section } from '../../components/Section';
import { useCircuit } from '../run/circuit';
import { useTabulated } from '../run/clockView';
import { integerText } from '../text';
import { BlockGrid } from './BlockGrid';
import styles from './Blocks.module.css';
import { Source } from './Source';
import { followWord, useMarked, type Side } from './words';

const SIDES: readonly Side[] = ['input', 'output'];

/** Where the blocks come from, the one going in, and the one coming out. */
export function Blocks(): ReactNode {
  const shown = useTabulated();
  return (
    <>
      <Source frame={shown?.answer.input.frame ?? 0} />
      {shown &&
        SIDES.map((side) => (
          <Instalment key={side} className={styles.slot} subject={shown.hardware}>
            <Port side={side} view={shown.answer} />
          </Instalment>
        ))}
    </>
  );
}

const Port = memo(function Port({
  side,
  view,
}: {
  readonly side: Side;
  readonly view: ClockView;
}): ReactNode {
  const { direction, blocksPerFrame, scaled } = useCircuit();
  const { frame, words, stages } = view[side];
  const marked = useMarked(side, frame);
  const first = frame * blocksPerFrame;
  const which =
    blocksPerFrame === 1
      ? `block ${formatNumber(first)}`
      : `blocks ${formatNumber(first)} to ${formatNumber(first + blocksPerFrame - 1)}`;
  const isPixels = (side === 'input') === (direction === 'forward');
  const what = isPixels ? 'pixels − 128' : 'coefficients';
  const { largestError } = view.output;

  return (
    <Section
      title={side === 'input' ? 'Input' : 'Output'}
      fold="open"
      aside={
        <span className={styles.aside}>
          {which}, {what}
          {side === 'output' && scaled && ', unscaled'}
        </span>
      }
    >
      <BlockGrid
        label={side === 'input' ? 'Input block' : 'Output block'}
        hint={side === 'input' ? 'Where does this go?' : 'Where did this come from?'}
        {...{ size: view.size, values: words, stages, marked }}
        text={integerText}
        showWaiting={side === 'input'}
        shading={isPixels ? 'level' : 'magnitude'}
        onPick={(place) => followWord(side, { frame, place })}
      />
      {side === 'output' && (
        <Note>
          {largestError === undefined ? (
            'Click a number to see where it comes from, or goes.'
          ) : (
            <>
              Largest error {largestError.toFixed(2)} against{' '}
              <ExploreLink to={{ dock: 'results' }}>the exact values</ExploreLink>.
            </>
          )}
        </Note>
      )}
    </Section>
  );
});
