/** The same figure without React Flow, for the first page to show while that loads. */
import type { ReactNode } from 'react';
import { classes } from '../../components/classes';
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

export function StillCanvas({ layout, stage, pane }: StillCanvasProps): ReactNode {
  const routes = fullRoutes(layout);
  const { x, y, zoom } = fitted(layout, pane);
  return (
    <svg className={classes(styles.figure, styles.still)} aria-busy>
      <StageContext value={stage}>
        <g transform={`translate(${x} ${y}) scale(${zoom})`}>
          {layout.wires.map(({ wire, junctions }, index) => (
            <Line key={wire.id} {...wire} route={routes[index]} junctions={junctions} />
          ))}
          {layout.nodes.map((placed) => (
            <g key={placed.node.id} transform={`translate(${placed.x} ${placed.y})`}>
              <Part placed={placed} />
            </g>
          ))}
        </g>
      </StageContext>
    </svg>
  );
}
