import type { ReactNode } from 'react';
import { Button } from '../../components/Button';
import { Note, TaskBar } from '../../components/Feedback';
import { formatNumber } from '../../components/formatNumber';
import { GreyImage } from '../../components/GreyImage';
import { flagsOfMask, maskOfFlags } from '../../components/maskText';
import { PaintGrid } from '../../components/PaintGrid';
import { Prose } from '../../prose/Prose';
import { explore, useExploration } from '../../state/store';
import { DCT, largestUnused, partialSum, rootMeanSquare } from '../arithmetic';
import { BasisPattern } from '../BasisPattern';
import { BlockPicker, PictureChoice } from '../BlockPicker';
import { Demo, Exhibit, Exhibits, Readout, Row, Try } from '../Demo';
import { useCourseBlock, useCoursePicture } from '../useCoursePicture';
import styles from './chapters.module.css';

const SAMPLES = { width: 8, min: -128, max: 127 };

const OPENING = String.raw`Any block of 8×8 pixels is a weighted sum of the same 64 patterns. The discrete cosine transform (DCT) finds the weights, which are called coefficients. Build a block yourself: click patterns to add them to the sum.`;

const CLOSING = String.raw`The pattern in row $u$ and column $v$ is a cosine of $u$ half periods down the block, times one of $v$ half periods across it. Its weight says how well the block $x$ matches it: $$Y_{u,v} = a_u a_v \sum_{i=0}^{7}\sum_{j=0}^{7} x_{i,j} \cos\frac{(2i+1)u\pi}{16} \cos\frac{(2j+1)v\pi}{16}$$ with $a_0 = 1/\sqrt 8$ and $a_u = 1/2$ otherwise. Mid-grey, 128, is taken off each pixel first. The hardware in this explorer computes these sums, each design in its own way.`;

export function Basis(): ReactNode {
  const picture = useCoursePicture();
  const { samples } = useCourseBlock(picture.data);
  const used = flagsOfMask(useExploration((state) => state.courseBasis));
  const choose = (flags: readonly boolean[]): void => explore({ courseBasis: maskOfFlags(flags) });
  const weights = DCT.forward(samples);
  const sum = partialSum(weights, used);
  const next = largestUnused(weights, used);

  const pattern = (index: number): ReactNode => (
    <>
      <BasisPattern index={index} />
      {formatNumber(Math.round(weights[index]))}
    </>
  );
  return (
    <>
      <Prose text={OPENING} />
      <Demo label="Summing the patterns">
        <TaskBar task={picture} label="Loading the picture" />
        <Exhibits>
          <Exhibit title="Choose a block" share={1.2}>
            <BlockPicker picture={picture.data} />
            <PictureChoice />
          </Exhibit>
          <Exhibit title="The 64 patterns, and this block's weights" share={2}>
            <PaintGrid
              label="Patterns in the sum"
              className={styles.patterns}
              flags={used}
              cell={pattern}
              onChange={choose}
            />
          </Exhibit>
          <Exhibit title="The block, and your sum">
            <div className={styles.pair}>
              <GreyImage label="The block" values={samples} {...SAMPLES} />
              <GreyImage label="Your sum" values={sum} {...SAMPLES} />
            </div>
            <Readout label="Patterns used">{used.filter(Boolean).length} of 64</Readout>
            <Readout label="Error left">
              {rootMeanSquare(sum.map((value, i) => value - samples[i])).toFixed(1)} grey levels
            </Readout>
            <Button
              variant="primary"
              disabled={next < 0}
              onClick={() => choose(used.with(next, true))}
            >
              Add the next largest
            </Button>
            <Row>
              <Button onClick={() => choose(used.map(() => false))}>None</Button>
              <Button onClick={() => choose(used.map(() => true))}>All 64</Button>
            </Row>
            <Note>The error is the root mean square of the difference.</Note>
          </Exhibit>
        </Exhibits>
      </Demo>
      <Try
        question="How many patterns does a smooth block need before you see no difference? And a block on a sharp edge?"
        answer="One to three do for a smooth block: the flat pattern, called DC, carries its mean. An edge takes ten or more, and a vertical edge draws them from the top row alone."
      />
      <Prose text={CLOSING} />
    </>
  );
}
