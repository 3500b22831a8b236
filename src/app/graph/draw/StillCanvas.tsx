/** The same figure without React Flow, for the first page to show while that loads. */
import { useMemo, type ReactNode } from 'react';
import { classes } from '../../components/classes';
import { useInstalments } from '../../queries/instalments';
import type { Layout, Size } from '../layout/geometry';
import { fitted } from '../viewport';
import styles from './figure.module.css';
import { Line } from './Line';
import { Part } from './Part';
import { fullRoutes } from './paths';
import { StageContext, type Stage } from './stage';

export interface StillCanvasProps {
  readonly layout: Layout;
  readonly stage: Stage;
  readonly pane: Size;
}

const NODES_AT_ONCE = 2;

export function StillCanvas({ layout, stage, pane }: StillCanvasProps): ReactNode {
  const wires = useMemo(() => {
    const routes = fullRoutes(layout);
    return layout.wires.map(({ wire, junctions }, index) => (
      <Line key={wire.id} {...wire} route={routes[index]} junctions={junctions} />
    ));
  }, [layout]);
  const drawn = useInstalments(1 + Math.ceil(layout.nodes.length / NODES_AT_ONCE)) - 1;
  const { x, y, zoom } = fitted(layout, pane);
  return (
    <svg className={classes(styles.figure, styles.still)} aria-busy>
      <StageContext value={stage}>
        <g transform={`translate(${x} ${y}) scale(${zoom})`}>
          {wires}
          {layout.nodes.slice(0, drawn * NODES_AT_ONCE).map((placed) => (
            <g key={placed.node.id} transform={`translate(${placed.x} ${placed.y})`}>
              <Part placed={placed} />
            </g>
          ))}
        </g>
      </StageContext>
    </svg>
  );
}
