/** What stands either side of a symbol: labels and stubs on the left, live values on the right. */
import type { ReactNode } from 'react';
import type { SignalId } from '../../../netlist/cells';
import type { PlacedNode, Point } from '../layout/geometry';
import { arrivalOf } from '../model/types';
import { valueText } from '../valueText';
import styles from './figure.module.css';
import { linePath } from './paths';
import { hasChanged, setAttribute, setText, useStage } from './stage';
import { focusable, pathOf, pointable, signalTarget } from './targets';
import { Line } from './Line';

export function Margins({ placed: { node, shape } }: { readonly placed: PlacedNode }): ReactNode {
  const { netlist } = useStage();
  const right = shape.body.x + shape.body.width;
  const namedOutside = node.kind === 'cell';
  return (
    <>
      {shape.inputs.map(({ pin, lead, label }) => {
        const text = label && (
          <text
            key={pin.id}
            className={pin.feed === 'stub' ? styles.name : styles.label}
            x={label.x}
            y={label.y}
            textAnchor={label.anchor}
            {...pointable(netlist, signalTarget(arrivalOf(pin.strands[0])))}
          >
            {pin.label}
          </text>
        );
        if (pin.feed === 'wire') return text;
        return (
          <Line key={pin.id} strands={pin.strands} lanes={1} control={pin.control} route={lead}>
            {text}
          </Line>
        );
      })}
      {shape.outputs.map(({ pin, y, values, moreY }) => (
        <g key={pin.id} className={pin.control ? styles.control : undefined}>
          {!pin.wired && (
            <path
              className={styles.line}
              d={linePath([
                { x: right, y },
                { x: shape.width - 2, y },
              ])}
            />
          )}
          {values.map(({ signals, y: baseline }) => (
            <Value
              key={signals[0]}
              signals={signals}
              x={right + 4}
              y={baseline}
              reachable={
                !namedOutside &&
                (node.outputs.length > 1 ||
                  pin.signals.length > 1 ||
                  node.parts[0].kind !== 'signal')
              }
            />
          ))}
          {moreY !== undefined && (
            <text className={styles.name} x={right + 4} y={moreY}>
              …
            </text>
          )}
          {namedOutside && pin.name && (
            <text className={styles.name} x={right + 3} y={y + 12}>
              {pin.name}
            </text>
          )}
        </g>
      ))}
    </>
  );
}

interface ValueProps extends Point {
  readonly signals: readonly SignalId[];
  /** Whether the keyboard stops here, since no symbol stands for this signal alone. */
  readonly reachable: boolean;
}

function Value({ signals, x, y, reachable }: ValueProps): ReactNode {
  const { netlist, radix, frames, shading } = useStage();
  const targets = signals.map(signalTarget);
  const path = pathOf(netlist, targets[0]);
  const shown: bigint[] = [];
  return (
    <g
      ref={shading.bind((element, { marks }) =>
        setAttribute(element, 'data-marks', marks.ofParts(targets)),
      )}
      {...pointable(netlist, targets[0])}
      {...(reachable && focusable(`Signal ${path}`))}
    >
      <title>{targets.map((target) => pathOf(netlist, target)).join(', ')}</title>
      <text
        className={styles.value}
        x={x}
        y={y}
        data-value-of={path}
        ref={frames.bind((element, frame) => {
          setAttribute(
            element,
            'data-state',
            signals.some((signal) => hasChanged(frame, signal)) ? 'changed' : '',
          );
          if (signals.every((signal, lane) => frame.values[signal] === shown[lane])) return;
          signals.forEach((signal, lane) => (shown[lane] = frame.values[signal]));
          setText(
            element,
            signals
              .map((signal) => valueText(frame.values[signal], netlist.cells[signal], radix))
              .join(' '),
          );
        })}
      />
    </g>
  );
}
