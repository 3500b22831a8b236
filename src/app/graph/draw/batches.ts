/** A level as React Flow's nodes and edges, which reach the page in batches. */
import type { Layout } from '../layout/geometry';
import { HANDLES, type PartNodeType, type WireEdgeType } from './flowElements';
import { fullRoutes } from './paths';
import type { Stage } from './stage';

/** Roughly how many symbols, words and wires are in a batch. An instalment adds one or several. */
const BATCH_WEIGHT = 12;

export interface Elements {
  readonly nodes: PartNodeType[];
  readonly edges: WireEdgeType[];
  /** Where each batch of nodes but the last ends. */
  readonly batchEnds: readonly number[];
}

/** Nodes in reading order, which is also the order in which the keyboard visits them. */
export function elementsOf(layout: Layout, stage: Stage): Elements {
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

/**
 * The batches up to this one. Until its own batch comes, a part is stood in for by the one that
 * lay in its place `before`, so that a small change of a parameter does not make the figure blink.
 */
export function upToBatch(
  all: Elements,
  batch: number,
  before?: Elements,
): Pick<Elements, 'nodes' | 'edges'> {
  const end = all.batchEnds.at(batch);
  if (end === undefined) return all;
  const placeOf = ({ id, position, width, height }: PartNodeType): string =>
    [id, position.x, position.y, width, height].join();
  const oldNodes = new Map(before?.nodes.map((node) => [placeOf(node), node]));
  const oldEdges = new Map(before?.edges.map((edge) => [edge.id, edge]));
  const fresh = all.nodes.slice(0, end);
  const nodes = [
    ...fresh,
    ...all.nodes.slice(end).flatMap((node) => oldNodes.get(placeOf(node)) ?? []),
  ];
  const [isFresh, isPresent] = [fresh, nodes].map((some) => {
    const ids = new Set(some.map(({ id }) => id));
    return ({ source, target }: WireEdgeType): boolean => ids.has(source) && ids.has(target);
  });
  const edges = all.edges.flatMap((edge) => (isFresh(edge) ? edge : (oldEdges.get(edge.id) ?? [])));
  return { nodes, edges: edges.filter(isPresent) };
}
