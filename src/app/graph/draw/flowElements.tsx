/** Parts and wires as React Flow's nodes and edges. */
import {
  Handle,
  Position,
  type Edge,
  type EdgeProps,
  type Node,
  type NodeProps,
} from '@xyflow/react';
import type { ReactNode } from 'react';
import type { PlacedNode, Point } from '../layout/geometry';
import type { Wire } from '../model/types';
import styles from './figure.module.css';
import { Line } from './Line';
import { Part } from './Part';
import { StageContext, type Stage } from './stage';

export type PartNodeType = Node<{ placed: PlacedNode; stage: Stage }>;

/**
 * React Flow draws an edge only between handles, though each of ours brings its own route. Given
 * as data too, they let edges be drawn with their nodes, and not in the frame that measures those.
 */
export const HANDLES: NonNullable<PartNodeType['handles']> = [
  { type: 'target', position: Position.Left, x: 0, y: 0 },
  { type: 'source', position: Position.Right, x: 0, y: 0 },
];

export function PartNode({ data }: NodeProps<PartNodeType>): ReactNode {
  return (
    <StageContext value={data.stage}>
      {HANDLES.map(({ type, position }) => (
        <Handle
          key={type}
          {...{ type, position }}
          className={styles.handle}
          isConnectable={false}
        />
      ))}
      <Part placed={data.placed} />
    </StageContext>
  );
}

export type WireEdgeType = Edge<{
  wire: Wire;
  route: readonly Point[];
  junctions: readonly Point[];
  stage: Stage;
}>;

export function WireEdge({ data }: EdgeProps<WireEdgeType>): ReactNode {
  if (!data) return null;
  const { wire, route, junctions, stage } = data;
  return (
    <StageContext value={stage}>
      <Line {...wire} route={route} junctions={junctions} />
    </StageContext>
  );
}
