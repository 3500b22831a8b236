/** Lays out a level: as fully labelled as it can be while it still fits a screen. */
import { TOP, type Netlist } from '../../../netlist/netlist';
import { groupBy } from '../model/collections';
import type { GraphNode, Level } from '../model/types';
import type { Radix } from '../valueText';
import { boxShape } from './boxShape';
import { cellShape, portShape } from './cellShape';
import { compose, USUAL_PANE } from './compose';
import { MAX_REFINED_NODES, place, type Answer, type Engine } from './elk';
import { feedbackWires } from './feedback';
import { cropped, fitScale, type Layout, type Plan, type Shape } from './geometry';
import type { Style } from './margins';

const FIXED_OPERAND_ORDER = ['mux', 'concat', 'lt'];
/** Levels up to this size are tried a second time, compactly, if they fall short of a good scale. */
const MAX_RETRIED_NODES = 70;
const GOOD_SCALE = { top: 0.85, inner: 0.75 };
/** What leaving out names must gain in scale. */
const WORTHWHILE_GAIN = 1.08;
const LANE_VALUES = 8;
const EMPTY: Answer = { width: 0, height: 0, nodes: [], wires: [], pinY: new Map() };

const isBox = ({ kind }: GraphNode): boolean => !['cell', 'input', 'output'].includes(kind);

export async function layOut(
  netlist: Netlist,
  level: Level,
  radix: Radix,
  engine: Engine,
  pause: () => Promise<void> = async () => {},
): Promise<Plan> {
  const ask: Engine = (graph) => pause().then(() => engine(graph));
  const scaleOf = async (plan: Plan): Promise<number> => {
    await pause();
    const scale = fitScale(compose(plan, USUAL_PANE), USUAL_PANE);
    await pause();
    return scale;
  };
  const roomy = await planIn(styleFor(netlist, level, radix, false), level, ask);
  if (level.nodes.length > MAX_RETRIED_NODES) return roomy;
  const roomyScale = await scaleOf(roomy);
  if (roomyScale >= GOOD_SCALE[level.module === TOP ? 'top' : 'inner']) return roomy;
  const style = styleFor(netlist, level, radix, true);
  const compact = await planIn(style, level, ask);
  const compactScale = await scaleOf(compact);
  const gain = level.module === TOP && roomyScale < GOOD_SCALE.inner ? 1 : WORTHWHILE_GAIN;
  if (compactScale <= gain * roomyScale) return roomy;
  if (level.module !== TOP) return compact;
  // A block diagram gets the values of all its lanes back if they fit after all.
  const fuller = await planIn({ ...style, laneValues: LANE_VALUES }, level, ask);
  return (await scaleOf(fuller)) >= 0.98 * Math.min(1, compactScale) ? fuller : compact;
}

/** The fuller a level, the fewer values each box shows. */
function styleFor(netlist: Netlist, { nodes }: Level, radix: Radix, compact: boolean): Style {
  const boxes = nodes.filter(isBox);
  const tables = boxes.filter(({ kind }) => ['rom', 'memory', 'bank'].includes(kind)).length;
  const few = tables <= 2 && boxes.length <= 4;
  return {
    netlist,
    radix,
    compact,
    laneValues: compact ? LANE_VALUES / 2 : LANE_VALUES,
    pageWords: few ? 64 : tables <= 4 && !compact ? 16 : 8,
  };
}

async function planIn(style: Style, level: Level, engine: Engine): Promise<Plan> {
  const backwards = feedbackWires(style.netlist, level);
  const components = componentsOf(level);
  const withData = new Set(
    level.nodes.filter(({ control }) => !control).map(({ id }) => components.get(id)),
  );
  const isMain = (id: string): boolean => withData.has(components.get(id));

  const placeAll = async (main: boolean): Promise<Layout> => {
    const members = level.nodes.filter(({ id }) => isMain(id) === main);
    const wires = level.wires.filter(({ from }) => isMain(from.node) === main);
    if (members.length === 0) return EMPTY;
    const ask = (nodes: readonly GraphNode[], loose?: Set<GraphNode>): Promise<Answer> =>
      place(
        {
          nodes,
          shapes: nodes.map((node) => shapeOf(node, style)),
          wires,
          backwards,
          loose,
          portsAtEdges: !style.compact || level.module === TOP,
          apart: !main,
        },
        engine,
      );
    if (members.length > MAX_REFINED_NODES || wires.length < 2) return ask(members);
    // A trial with loose pins finds the order in which their wires cross least.
    const loose = new Set(members.filter((node) => hasLoosePins(style.netlist, node)));
    const { pinY } = await ask(members, loose);
    const reorder = <Pin extends { id: string }>(pins: readonly Pin[]): Pin[] => {
      const wired = pins
        .filter(({ id }) => pinY.has(id))
        .sort((a, b) => (pinY.get(b.id) ?? 0) - (pinY.get(a.id) ?? 0));
      return pins.map((pin) => (pinY.has(pin.id) ? (wired.pop() ?? pin) : pin));
    };
    return ask(
      members.map((node) =>
        loose.has(node)
          ? { ...node, inputs: reorder(node.inputs), outputs: reorder(node.outputs) }
          : node,
      ),
    );
  };

  const main = await placeAll(true);
  const rest = await placeAll(false);
  const islands = [...groupBy(rest.nodes, ({ node }) => components.get(node.id))].map(
    ([component, nodes]) =>
      cropped(
        {
          nodes,
          wires: rest.wires.filter(({ wire }) => components.get(wire.from.node) === component),
        },
        0,
      ),
  );
  return { main: cropped(main, 4), islands };
}

/** By node: one node of all those that wires join it to. */
function componentsOf({ nodes, wires }: Level): Map<string, string> {
  const links = groupBy(
    wires.flatMap(({ from, to }) => [
      [from.node, to.node],
      [to.node, from.node],
    ]),
    ([node]) => node,
  );
  const components = new Map<string, string>();
  for (const { id: root } of nodes) {
    const reached = new Set(components.has(root) ? [] : [root]);
    for (const id of reached) {
      components.set(id, root);
      for (const [, other] of links.get(id) ?? []) reached.add(other);
    }
  }
  return components;
}

function hasLoosePins(netlist: Netlist, { kind, parts }: GraphNode): boolean {
  return kind === 'cell'
    ? !FIXED_OPERAND_ORDER.includes(netlist.cells[parts[0].id].kind)
    : kind !== 'memory';
}

function shapeOf(node: GraphNode, style: Style): Shape {
  if (isBox(node)) return boxShape(node, style);
  return node.kind === 'cell' ? cellShape(node, style) : portShape(node, style);
}
