/** A metric over two parameters, a map for each design. Cells of one shade share a path. */
import { extent, groups, interpolateViridis, range } from 'd3';
import { useMemo, useRef, type ReactNode } from 'react';
import { METRICS } from '../../../experiments/tradeoffs/metrics';
import { isMeasured, type Point } from '../../../experiments/tradeoffs/point';
import type { Size } from '../../../image/picture';
import { Note } from '../../components/Feedback';
import { textWidth } from '../../graph/layout/text';
import { useSize } from '../../picture/useSize';
import { useExportItem } from '../../state/exports';
import { useExploration } from '../../state/store';
import { useHover } from '../hover';
import { metricTitle, valueText } from '../metricText';
import { downloadSvg } from '../plot/exportSvg';
import { heldEqual } from '../plot/heldEqual';
import styles from '../plot/Plot.module.css';
import { PointCard } from '../plot/PointCard';
import { usePointer } from '../plot/usePointer';
import type { SweepDrawingProps } from './Curves';
import { valueOf, type Dimension } from './plan';

interface Cell extends Size {
  readonly point: Point;
  readonly x: number;
  readonly y: number;
  /** Undefined for a failure. */
  readonly value?: number;
}

const SHADES = 32;
const LOSSLESS_GAP = 6;
const [LEFT, TOP, BOTTOM, GAP, FONT_PX, SCALE_PX] = [84, 50, 42, 16, 11, 160];
const NO_DIMENSION: Dimension = { name: '', title: '', values: [''], numeric: false };

/** To a tenth of a pixel: all the digits of ten thousand cells would make a megabyte of path. */
function outline({ x, y, width, height }: Cell): string {
  const at = (place: number): number => Math.round(10 * place) / 10;
  return `M${at(x)} ${at(y)}H${at(x + width)}V${at(y + height)}H${at(x)}z`;
}

export function HeatMap({ plan, points, metric }: SweepDrawingProps): ReactNode {
  const picture = useExploration((state) => state.picture);
  const [size, sized] = useSize();
  const drawing = useRef<SVGSVGElement>(null);
  const [first, second = NO_DIMENSION] = plan.dimensions;
  const pitch = Math.max(GAP + 1, (size.width - LEFT) / plan.names.length);
  const [mapWidth, mapHeight] = [pitch - GAP, Math.max(1, size.height - TOP - BOTTOM)];
  const [cellWidth, cellHeight] = [
    mapWidth / first.values.length,
    mapHeight / second.values.length,
  ];

  const cells = useMemo(() => {
    const [columns, rows] = [first.values, second.values.toReversed()].map(
      (values) => new Map(values.map((value, index) => [value, index])),
    );
    return points.map((point): Cell => {
      // A design that lacks a parameter has one cell all along it.
      const [column, row] = [
        columns.get(valueOf(point.candidate, first)),
        rows.get(valueOf(point.candidate, second)),
      ];
      return {
        point,
        x: LEFT + (plan.origins.get(point.candidate) ?? 0) * pitch + (column ?? 0) * cellWidth,
        y: TOP + (row ?? 0) * cellHeight,
        width: column === undefined ? mapWidth : cellWidth,
        height: row === undefined ? mapHeight : cellHeight,
        value: point.measured && METRICS[metric].of(point.measured),
      };
    });
  }, [points, plan, first, second, metric, pitch, cellWidth, cellHeight, mapWidth, mapHeight]);

  const [low = 0, high = 0] = extent(
    cells.map(({ value }) => value ?? NaN).filter(Number.isFinite),
  );
  // A lossless cell is brighter than the best finite one.
  const hasLossless = cells.some(({ value }) => value === Infinity);
  const finiteShades = hasLossless ? SHADES - LOSSLESS_GAP : SHADES;
  const shadeOf = (value: number): number => {
    if (value === Infinity) return SHADES - 1;
    return Math.round((finiteShades - 1) * (high > low ? (value - low) / (high - low) : 1));
  };
  const colourOf = (shade: number): string =>
    shade < 0 ? 'var(--border)' : interpolateViridis(shade / (SHADES - 1));
  const caption = `${points.every(isMeasured) ? '' : 'Grey cells failed. '}${hasLossless ? 'Yellow cells are lossless. ' : ''}${heldEqual(points.filter(isMeasured), picture)}`;
  useExportItem({
    label: 'Heat map as SVG',
    run: () => void (drawing.current && downloadSvg(drawing.current, caption)),
  });
  const pointer = usePointer(
    (x, y) =>
      cells.find(
        (cell) => x >= cell.x && x < cell.x + cell.width && y >= cell.y && y < cell.y + cell.height,
      )?.point.candidate,
  );
  const hasRoomForText = cellWidth >= textWidth('lossless', FONT_PX) && cellHeight >= FONT_PX + 2;
  const everyColumn = Math.ceil(
    (Math.max(...first.values.map((value) => textWidth(value, FONT_PX))) + 8) / cellWidth,
  );
  const everyRow = Math.ceil((FONT_PX + 4) / cellHeight);

  return (
    <figure className={styles.figure}>
      <div ref={sized} className={styles.room}>
        <svg
          ref={drawing}
          className={styles.drawing}
          style={{ fontSize: FONT_PX }}
          role="img"
          aria-label={`Heat map of ${metricTitle(metric)}, which the table lists`}
        >
          <text className={styles.title} x={LEFT} y={20}>
            {metricTitle(metric)}
          </text>
          <g transform={`translate(${size.width - GAP - SCALE_PX} 8)`}>
            {range(finiteShades).map((shade) => (
              <rect
                key={shade}
                x={(shade * SCALE_PX) / finiteShades}
                width={SCALE_PX / finiteShades}
                height={10}
                fill={colourOf(shade)}
              />
            ))}
            <text y={22}>{valueText(metric, low)}</text>
            <text x={SCALE_PX} y={22} textAnchor="end">
              {valueText(metric, high)}
            </text>
          </g>
          {groups(cells, ({ value }) => (value === undefined ? -1 : shadeOf(value))).map(
            ([shade, own]) => (
              <path
                key={shade}
                shapeRendering="crispEdges"
                fill={colourOf(shade)}
                d={own.map(outline).join('')}
              />
            ),
          )}
          {hasRoomForText &&
            cells.map(({ x, y, width, height, value }, index) => (
              <text
                key={index}
                x={x + width / 2}
                y={y + height / 2}
                dy="0.35em"
                textAnchor="middle"
                style={
                  value === undefined
                    ? undefined
                    : { fill: shadeOf(value) < 0.55 * SHADES ? 'white' : 'black' }
                }
              >
                {value === undefined ? 'failed' : valueText(metric, value)}
              </text>
            ))}
          {plan.names.map((name, origin) => (
            <g key={origin} transform={`translate(${LEFT + origin * pitch} ${TOP})`}>
              <text y={-6}>{name}</text>
              {first.values.map(
                (value, column) =>
                  column % everyColumn === 0 && (
                    <text
                      key={value}
                      x={(column + 0.5) * cellWidth}
                      y={mapHeight + 15}
                      textAnchor="middle"
                    >
                      {value}
                    </text>
                  ),
              )}
            </g>
          ))}
          {second.values.map(
            (value, row) =>
              row % everyRow === 0 && (
                <text
                  key={value}
                  x={LEFT - 6}
                  y={TOP + mapHeight - (row + 0.5) * cellHeight}
                  dy="0.35em"
                  textAnchor="end"
                >
                  {value}
                </text>
              ),
          )}
          <text
            className={styles.title}
            x={(LEFT + size.width) / 2}
            y={TOP + mapHeight + 34}
            textAnchor="middle"
          >
            {first.title}
          </text>
          <text
            className={styles.title}
            transform={`translate(14 ${TOP + mapHeight / 2}) rotate(-90)`}
            textAnchor="middle"
          >
            {second.title}
          </text>
        </svg>
        <div className={styles.surface} style={{ inset: 0 }} {...pointer}>
          <Hovered cells={cells} plot={size} />
        </div>
      </div>
      <figcaption>
        <Note>{caption}</Note>
      </figcaption>
    </figure>
  );
}

function Hovered({
  cells,
  plot,
}: {
  readonly cells: readonly Cell[];
  readonly plot: Size;
}): ReactNode {
  const candidate = useHover((state) => state.candidate);
  const cell = candidate && cells.find(({ point }) => point.candidate === candidate);
  if (!cell) return null;
  const { x, y, width, height, point } = cell;
  return (
    <>
      <i className={styles.frame} style={{ left: x, top: y, width, height }} />
      <PointCard
        point={point}
        x={x + width / 2}
        clearance={Math.min(width, plot.width / 4) / 2}
        plot={plot}
      />
    </>
  );
}
