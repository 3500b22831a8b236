/** A laid-out level in React Flow, which pans and zooms it. */
import { ReactFlow, ReactFlowProvider } from '@xyflow/react';
import '@xyflow/react/dist/base.css';
import {
  memo,
  useEffect,
  useImperativeHandle,
  useMemo,
  useState,
  type ReactNode,
  type Ref,
} from 'react';
import { asInstalment, useInstalments } from '../../queries/instalments';
import { fitted, type Viewport } from '../viewport';
import { elementsOf, upToBatch, type Elements } from './batches';
import styles from './figure.module.css';
import { PartNode, WireEdge } from './flowElements';
import type { StillCanvasProps } from './StillCanvas';
import { useViewport } from './useViewport';

/** Nothing else that React Flow passes is used, so its measuring redraws nothing. */
const hasSameData = (a: { data?: unknown }, b: { data?: unknown }): boolean => a.data === b.data;
const NODE_TYPES = { part: memo(PartNode, hasSameData) };
const EDGE_TYPES = { wire: memo(WireEdge, hasSameData) };
const ZOOM = { min: 0.05, max: 4 };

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
  const [finished, setFinished] = useState<Elements>();
  if (!unfinished && finished !== all) setFinished(all);
  const { nodes, edges } = useMemo(() => upToBatch(all, batch, finished), [all, batch, finished]);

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
