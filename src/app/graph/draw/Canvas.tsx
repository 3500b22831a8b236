/** A laid-out level in React Flow, which pans and zooms it. */
import { ReactFlow, ReactFlowProvider } from '@xyflow/react';
import '@xyflow/react/dist/base.css';
import { memo, useEffect, useImperativeHandle, useMemo, type ReactNode, type Ref } from 'react';
import type { Layout } from '../layout/geometry';
import { asInstalment, useInstalments } from '../../queries/instalments';
import { fitted, type Viewport } from '../viewport';
import styles from './figure.module.css';
import { HANDLES, PartNode, WireEdge, type PartNodeType, type WireEdgeType } from './flowElements';
import { fullRoutes } from './paths';
import type { Stage } from './stage';
import type { StillCanvasProps } from './StillCanvas';
import { useViewport } from './useViewport';

/** Nothing else that React Flow passes is used, so its measuring redraws nothing. */
const hasSameData = (a: { data?: unknown }, b: { data?: unknown }): boolean => a.data === b.data;
const NODE_TYPES = { part: memo(PartNode, hasSameData) };
const EDGE_TYPES = { wire: memo(WireEdge, hasSameData) };
/** Roughly how many symbols, words and wires are added in one instalment. */
const BATCH_WEIGHT = 40;
const ZOOM = { min: 0.05, max: 4 };

/** Nodes in reading order, which is also the order in which the keyboard visits them. */
function elementsOf(
  layout: Layout,
  stage: Stage,
): {
  nodes: PartNodeType[];
  edges: WireEdgeType[];
  batchEnds: number[];
} {
  const routes = fullRoutes(layout);
  // The first batch is empty, since taking the last level away is work enough for one task.
  const batchEnds = [0];
  let weight = 0;
  const nodes = layout.nodes.map((placed, index): PartNodeType => {
    const { node, shape, x, y } = placed;
    if (weight >= BATCH_WEIGHT) {
      batchEnds.push(index);
      weight = 0;
    }
    weight +=
      1 +
      shape.inputs.length +
      shape.outputs.length +
      (shape.grid ? (shape.grid.columns * shape.grid.rows) / 3 : 0);
    const size = { width: Math.ceil(shape.width), height: Math.ceil(shape.height) };
    return {
      id: node.id,
      type: 'part',
      position: { x, y },
      ...size,
      measured: size,
      handles: HANDLES,
      data: { placed, stage },
    };
  });
  const edges = layout.wires.map(({ wire, junctions }, index): WireEdgeType => ({
    id: wire.id,
    type: 'wire',
    source: wire.from.node,
    target: wire.to.node,
    domAttributes: { 'aria-hidden': true },
    data: { wire, route: routes[index], junctions, stage },
  }));
  return { nodes, edges, batchEnds };
}

export interface CanvasProps extends StillCanvasProps {
  /** Names the level. A new one is fitted to the pane again. */
  readonly level: string;
  readonly ref: Ref<Viewport>;
  /** Every node and edge is on the page. */
  readonly onDrawn: () => void;
}

export const Canvas = memo(function Canvas(props: CanvasProps): ReactNode {
  return (
    <ReactFlowProvider>
      <Flow {...props} />
    </ReactFlowProvider>
  );
});

function Flow({ layout, stage, pane, level, ref, onDrawn }: CanvasProps): ReactNode {
  const viewport = useViewport(layout, pane, level);
  useImperativeHandle(ref, () => viewport, [viewport]);
  const all = useMemo(() => elementsOf(layout, stage), [layout, stage]);
  const batch = useInstalments(all.batchEnds.length + 1, all) - 1;
  const unfinished = batch < all.batchEnds.length;
  useEffect(() => (unfinished ? undefined : asInstalment(onDrawn)), [unfinished, onDrawn]);
  const { nodes, edges } = useMemo(() => {
    const nodes = all.nodes.slice(0, all.batchEnds.at(batch));
    const present = new Set(nodes.map(({ id }) => id));
    return {
      nodes,
      edges: all.edges.filter(({ source, target }) => present.has(source) && present.has(target)),
    };
  }, [all, batch]);

  return (
    <ReactFlow
      className={styles.figure}
      aria-busy={unfinished}
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      defaultViewport={fitted(layout, pane)}
      minZoom={ZOOM.min}
      maxZoom={ZOOM.max}
      onMove={(event) => event && viewport.onMoved()}
      nodesDraggable={false}
      nodesConnectable={false}
      nodesFocusable={false}
      edgesFocusable={false}
      elementsSelectable={false}
      zoomOnDoubleClick={false}
      disableKeyboardA11y
      paneDragThreshold={4}
      deleteKeyCode={null}
      selectionKeyCode={null}
      multiSelectionKeyCode={null}
      panActivationKeyCode={null}
      zoomActivationKeyCode={null}
      attributionPosition="bottom-right"
    />
  );
}
