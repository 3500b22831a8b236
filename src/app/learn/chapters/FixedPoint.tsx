import { useMemo, type ReactNode } from 'react';
import { dctMatrix } from '../../../image/transform';
import { Segmented } from '../../components/Choice';
import { Dimmed, Note, TaskBar } from '../../components/Feedback';
import { formatArea, formatPsnr } from '../../components/formatFigure';
import { formatNumber } from '../../components/formatNumber';
import { GreyImage } from '../../components/GreyImage';
import { TablePanel } from '../../panels/TablePanel';
import { Prose } from '../../prose/Prose';
import { useJob } from '../../queries/useJob';
import { explore, useExploration } from '../../state/store';
import { toFixedPoint, twosComplement } from '../arithmetic';
import { Demo, Exhibit, Exhibits, Readout, Row, Slider, Try } from '../Demo';
import { COURSE_RANGES } from '../fields';
import { SeeIt } from '../SeeIt';
import { useCoursePicture } from '../useCoursePicture';

/** The seven magnitudes that occur in the cosine matrix. */
const COSINES = dctMatrix(8)
  .slice(1)
  .map((row) => row[0]);
/** Errors of this many grey levels are drawn black and white. */
const ERROR_SPAN = 4;
const ROUNDINGS = [
  { value: 'floor', label: 'Truncate' },
  { value: 'half-up', label: 'Round' },
] as const;

const OPENING = String.raw`Hardware counts in integers. A cosine $c$ is stored as the integer nearest to $c \cdot 2^B$, and everyone remembers that its last $B$ bits are a fraction. More fraction bits make the constant more exact, and every multiplier larger.

Products inherit those fraction bits, so words would grow from stage to stage unless low bits were dropped. Truncation just leaves them unconnected. It costs nothing, but always errs downwards, by half a unit on average. Rounding adds half a unit first, and its errors cancel.`;

/** A plain loop, since `from` with a callback makes a long task over a whole picture. */
function difference(coded: ArrayLike<number>, original: ArrayLike<number>): Int16Array {
  const errors = new Int16Array(coded.length);
  for (let at = 0; at < errors.length; at++) errors[at] = coded[at] - original[at];
  return errors;
}

export function FixedPoint(): ReactNode {
  const bits = useExploration((state) => state.courseBits);
  const rounding = useExploration((state) => state.courseRounding);
  const picture = useExploration((state) => state.picture);
  const hardware = {
    design: 'matrix-mac',
    parameters: { constantBits: bits, passBits: 0, rounding },
  };
  const task = useCoursePicture({ encoder: hardware });
  const cost = useJob('costSummary', { ...hardware, picture });
  const { data } = task;
  const errors = useMemo(() => data?.coded && difference(data.coded.data, data.data), [data]);

  const rows = COSINES.map((cosine) => {
    const word = toFixedPoint(cosine, bits, 'half-up');
    const error = word / 2 ** bits - cosine;
    return [
      cosine.toFixed(6),
      `${word}`,
      `0.${twosComplement(word, bits)}`,
      error.toFixed(6).replace('-', '−'),
    ];
  });
  return (
    <>
      <Prose text={OPENING} />
      <Demo label="Choosing word lengths">
        <Row>
          <Slider
            label="Fraction bits B"
            {...COURSE_RANGES.bits}
            value={bits}
            onChange={(courseBits) => explore({ courseBits })}
          />
          Results
          <Segmented
            label="Results"
            options={ROUNDINGS}
            value={rounding}
            onChange={(courseRounding) => explore({ courseRounding })}
          />
        </Row>
        <Exhibits>
          <Exhibit title="The constants" share={1.6}>
            <TablePanel
              panel={{
                kind: 'table',
                title: 'The constants',
                columns: ['Cosine', 'Integer', 'Binary', 'Error'],
                rows,
              }}
            />
            <Dimmed when={task.isRunning || cost.isRunning}>
              <Row>
                <Readout label="PSNR" kind="simulated">
                  {data?.coded && formatPsnr(data.coded.psnr)}
                </Readout>
                <Readout label="Area" kind="estimated">
                  {cost.data && formatArea(cost.data.areaGe)}
                </Readout>
                <Readout label="Delay" kind="estimated">
                  {cost.data && `${formatNumber(cost.data.delayNs)} ns`}
                </Readout>
              </Row>
            </Dimmed>
            <Note>
              The picture passes through the netlist of the matrix multiply-accumulate design, which
              here keeps whole numbers only after each of its two passes, and back through the exact
              inverse.
            </Note>
          </Exhibit>
          <Exhibit title="The error in the picture" share={1.6}>
            <Dimmed when={task.isRunning}>
              {data && errors && (
                <GreyImage
                  label="The error"
                  width={data.width}
                  values={errors}
                  min={-ERROR_SPAN}
                  max={ERROR_SPAN}
                  style={{ imageRendering: 'auto' }}
                />
              )}
            </Dimmed>
            <Note>
              Mid-grey is no error; black and white are {ERROR_SPAN} grey levels too dark and too
              light.
            </Note>
            <TaskBar task={task} label="Simulating" />
          </Exhibit>
        </Exhibits>
      </Demo>
      <Try
        question="Leave Truncate on and raise B to 14. Why does the PSNR stop rising, and why is the error a regular grid?"
        answer="Truncation now outweighs the constants' error. It lowers every coefficient by about half a unit, and all 64 patterns are positive at a block's top-left pixel, so the bias piles up there. Switch to Round and the grid goes."
      />
      <p>
        Any wire of any design can be shortened in the same way: select it and drop its low bits.{' '}
        <SeeIt to={{ ...hardware, module: 'rows/mac1', clock: 7 }}>Open this hardware</SeeIt>.
      </p>
    </>
  );
}
