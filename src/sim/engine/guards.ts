/** Idle logic is skipped: each node runs only under the conditions in which something uses it. */
import type { Analysis } from './analysis';
import { negationOf, operandsOf, type Effect, type Graph, type Node } from './graph';

/** A branch pays if it skips this many nodes. One on data is often mispredicted. */
const WORTH_A_BRANCH = { onControl: 2, onData: 24 };

/** A long chain of selects would nest as deep as it is long. */
const DEEPEST_BRANCH = 32;

/** The conditions under which code runs: its parent's, and that `condition` is `sense`. */
export class Guard {
  readonly depth: number;
  /** Nodes here and below, and the selects that choose between this guard and its opposite. */
  weight = 0;
  selects = 0;
  private readonly forks = new Map<Node, readonly [Guard, Guard]>();

  constructor(
    readonly parent?: Guard,
    readonly condition?: Node,
    readonly sense = true,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** The guards under which the condition is also 1, and 0. */
  fork(condition: Node): readonly [Guard, Guard] {
    let pair = this.forks.get(condition);
    if (!pair) {
      pair = [new Guard(this, condition, true), new Guard(this, condition, false)];
      this.forks.set(condition, pair);
    }
    return pair;
  }
}

export function commonGuard(first: Guard, second: Guard): Guard {
  let [a, b] = [first, second];
  while (a !== b) {
    if (a.depth >= b.depth) a = a.parent ?? a;
    else b = b.parent ?? b;
  }
  return a;
}

/** Whether code under the two can never run in the same clock. */
export function excludes(first: Guard, second: Guard): boolean {
  for (let a = first; a.parent; a = a.parent) {
    for (let b = second; b.parent; b = b.parent) {
      if (a.condition === b.condition && a.sense !== b.sense) return true;
    }
  }
  return false;
}

export interface GuardedEffect {
  readonly effect: Effect;
  readonly guard: Guard;
  /** The enable differs from lane to lane, so the effect must apply it itself. */
  readonly masked: boolean;
}

export interface Guards {
  readonly root: Guard;
  readonly effects: readonly GuardedEffect[];
  /** By node; missing for one that nothing uses. */
  readonly ofNode: readonly (Guard | undefined)[];
  /** The selects that become branches. */
  readonly branches: ReadonlySet<Node>;
}

/** With `lanes`, a condition on data has no one value: an effect is skipped if no lane wants it. */
export function assignGuards(graph: Graph, analysis: Analysis, lanes: boolean): Guards {
  const canBranch = (condition: Node): boolean => !lanes || !analysis.isData[condition.id];
  const enables = analysis.effects.map(({ enable }): Enable => {
    const factors = factorsOf(enable);
    const masked = !factors.every(canBranch);
    return {
      factors: [...factors.filter(canBranch), ...(masked ? [graph.any(enable)] : [])],
      masked,
    };
  });
  const trial = placeNodes(graph, analysis, enables, ({ args }) => canBranch(args[0]));
  for (const node of graph.nodes) {
    if (node.op === 'const') continue;
    for (let guard = trial.ofNode[node.id]; guard; guard = guard.parent) guard.weight++;
  }
  return placeNodes(graph, analysis, enables, ({ id, args: [condition] }) => {
    const pair = trial.branches.has(graph.nodes[id]) && trial.ofNode[id]?.fork(condition);
    if (!pair) return false;
    const worth = WORTH_A_BRANCH[analysis.isData[condition.id] ? 'onData' : 'onControl'];
    return pair[0].weight + pair[1].weight >= worth * pair[0].selects;
  });
}

interface Enable {
  /** The conditions to branch on. */
  readonly factors: readonly Node[];
  readonly masked: boolean;
}

const MOST_FACTORS = 6;

/** The conditions that must all hold for an enable to be 1. */
function factorsOf(enable: Node): Node[] {
  const factors = enable.value === undefined ? [enable] : [];
  while (factors.length < MOST_FACTORS) {
    const at = factors.findIndex(({ op }) => op === 'both');
    if (at < 0) break;
    factors.splice(at, 1, ...factors[at].args);
  }
  return factors;
}

function placeNodes(
  graph: Graph,
  analysis: Analysis,
  enables: readonly Enable[],
  shouldBranch: (select: Node) => boolean,
): Guards {
  const root = new Guard();
  const ofNode = new Array<Guard | undefined>(graph.nodes.length);
  const use = (node: Node, guard: Guard): void => {
    const known = ofNode[node.id];
    ofNode[node.id] = known ? commonGuard(known, guard) : guard;
  };

  const sharers = new Uint32Array(graph.nodes.length);
  const tested = (factor: Node): Node => negationOf(factor) ?? factor;
  for (const factor of enables.flatMap(({ factors }) => factors)) sharers[tested(factor).id]++;
  const effects = analysis.effects.map((effect, i): GuardedEffect => {
    // The most shared condition goes outermost, where it can guard the logic that its effects share.
    const { factors, masked } = enables[i];
    const nested = factors.toSorted(
      (a, b) => sharers[tested(b).id] - sharers[tested(a).id] || tested(a).id - tested(b).id,
    );
    let guard = root;
    for (const factor of nested) {
      use(tested(factor), guard);
      guard = guard.fork(tested(factor))[tested(factor) === factor ? 0 : 1];
    }
    for (const operand of operandsOf(effect)) use(operand, guard);
    if (masked) use(effect.enable, guard);
    return { effect, guard, masked };
  });

  const branches = new Set<Node>();
  for (let id = graph.nodes.length - 1; id >= 0; id--) {
    const [node, guard] = [graph.nodes[id], ofNode[id]];
    if (!guard) continue;
    if (node.op === 'select' && guard.depth < DEEPEST_BRANCH && shouldBranch(node)) {
      branches.add(node);
      const [condition, whenOne, whenZero] = node.args;
      const [one, zero] = guard.fork(condition);
      one.selects++;
      use(condition, guard);
      use(whenOne, one);
      use(whenZero, zero);
    } else {
      for (const arg of node.args) use(arg, guard);
    }
  }
  return { root, effects, ofNode, branches };
}
