/**
 * The engine's intermediate form: one clock as pure operations on machine words, and the effects
 * that end it. Every load sees the storage as it stood when the clock began.
 */

export type Bits = 32 | 64;

/** A register, RAM or table. */
export interface Storage {
  readonly bits: Bits;
  /** Its length is the depth. */
  readonly init: readonly bigint[];
  /** The host reads it, so it counts as used even if no node does. */
  readonly kept: boolean;
}

/** `both` is `and` on two conditions, which are always 0 or 1. A shift's amount has 32 bits. */
export type Arithmetic =
  'add' | 'sub' | 'mul' | 'and' | 'both' | 'or' | 'xor' | 'shl' | 'shrS' | 'shrU';
export type Comparison = 'eq' | 'ltS' | 'ltU';
export type Conversion = 'extendS' | 'extendU' | 'narrow';

export interface Node {
  /** Operands have lower ids. */
  readonly id: number;
  /**
   * `select` takes (condition, if 1, if 0) and `load` an optional index. `fetch` takes (address,
   * stride) and reads a double that the host put there; each lane's lies a stride further on.
   * `any` is whether a condition holds in any lane.
   */
  readonly op: Arithmetic | Comparison | Conversion | 'const' | 'select' | 'load' | 'fetch' | 'any';
  readonly bits: Bits;
  readonly args: readonly Node[];
  /** Of a constant, as a signed word. */
  readonly value?: bigint;
  readonly storage?: Storage;
}

export interface Store {
  readonly kind: 'store';
  readonly storage: Storage;
  readonly value: Node;
  readonly enable: Node;
  readonly index?: Node;
  readonly mask?: Node;
}

/** Hands a word to the host as a double. Without a stride, all lanes must agree on it. */
export interface Emit {
  readonly kind: 'emit';
  readonly address: Node;
  readonly stride?: Node;
  readonly value: Node;
  readonly signed: boolean;
  readonly enable: Node;
}

export type Effect = Store | Emit;

/** What an effect reads, apart from its enable. */
export function operandsOf(effect: Effect): Node[] {
  const operands =
    effect.kind === 'store'
      ? [effect.value, effect.index, effect.mask]
      : [effect.value, effect.address, effect.stride];
  return operands.filter((operand) => operand !== undefined);
}

const FOLD: Readonly<Record<Arithmetic, (a: bigint, b: bigint, bits: Bits) => bigint>> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  and: (a, b) => a & b,
  both: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shl: (a, b, bits) => a << (b & BigInt(bits - 1)),
  shrS: (a, b, bits) => a >> (b & BigInt(bits - 1)),
  shrU: (a, b, bits) => BigInt.asUintN(bits, a) >> (b & BigInt(bits - 1)),
};
const COMMUTES: ReadonlySet<Arithmetic> = new Set(['add', 'mul', 'and', 'both', 'or', 'xor']);

/** Builds nodes, folding constants and sharing equal ones. */
export class Graph {
  readonly nodes: Node[] = [];
  private readonly constants = { 32: new Map<bigint, Node>(), 64: new Map<bigint, Node>() };
  private readonly loads = new Map<Storage, Map<Node | undefined, Node>>();
  /** The latest node with each hash of its operands, and by node the one before with that hash. */
  private readonly latest = new Map<number, Node>();
  private readonly earlier: (Node | undefined)[] = [];

  constant(value: bigint | number, bits: Bits = 32): Node {
    const word = BigInt.asIntN(bits, BigInt(value));
    let node = this.constants[bits].get(word);
    if (!node) this.constants[bits].set(word, (node = this.append('const', bits, [], word)));
    return node;
  }

  load(storage: Storage, index?: Node): Node {
    let byIndex = this.loads.get(storage);
    if (!byIndex) this.loads.set(storage, (byIndex = new Map()));
    let node = byIndex.get(index);
    if (!node) {
      node = this.append('load', storage.bits, index ? [index] : [], undefined, storage);
      byIndex.set(index, node);
    }
    return node;
  }

  fetch(bits: Bits, address: Node, stride: Node): Node {
    return this.make('fetch', bits, [address, stride]);
  }

  apply(op: Arithmetic, a: Node, operand: Node | number): Node {
    const isShift = op === 'shl' || op === 'shrS' || op === 'shrU';
    const b = typeof operand === 'number' ? this.constant(operand, isShift ? 32 : a.bits) : operand;
    if (a.value !== undefined) {
      if (b.value !== undefined) return this.constant(FOLD[op](a.value, b.value, a.bits), a.bits);
      if (COMMUTES.has(op)) return this.apply(op, b, a);
    }
    if (b.value === 0n) return op === 'mul' || op === 'and' || op === 'both' ? b : a;
    if (b.value === 1n && (op === 'mul' || op === 'both')) return a;
    if (b.value === -1n && op === 'and') return a;
    if (op === 'mul' && b.value !== undefined && b.value > 0n && !(b.value & (b.value - 1n))) {
      return this.apply('shl', a, b.value.toString(2).length - 1);
    }
    if (op === 'xor' && a.op === 'xor' && a.args[1] === b) return a.args[0];
    return this.make(op, a.bits, [a, b]);
  }

  compare(op: Comparison, a: Node, operand: Node | number): Node {
    const b = typeof operand === 'number' ? this.constant(operand, a.bits) : operand;
    return this.make(op, 32, [a, b]);
  }

  not(condition: Node): Node {
    return this.apply('xor', condition, 1);
  }

  any(condition: Node): Node {
    return this.make('any', 32, [condition]);
  }

  select(condition: Node, whenOne: Node, whenZero: Node): Node {
    if (condition.value !== undefined) return condition.value ? whenOne : whenZero;
    if (whenOne === whenZero) return whenOne;
    return this.make('select', whenOne.bits, [condition, whenOne, whenZero]);
  }

  resize(node: Node, bits: Bits, signed: boolean): Node {
    if (node.bits === bits) return node;
    if (node.value !== undefined) {
      return this.constant(signed ? node.value : BigInt.asUintN(node.bits, node.value), bits);
    }
    if (node.op === 'extendS' || node.op === 'extendU') return node.args[0];
    return this.make(bits === 32 ? 'narrow' : signed ? 'extendS' : 'extendU', bits, [node]);
  }

  /** An equal node that is not shared. */
  copy({ op, bits, args, value, storage }: Node): Node {
    return this.append(op, bits, args, value, storage);
  }

  private make(op: Node['op'], bits: Bits, args: readonly Node[]): Node {
    let hash = 0;
    for (const arg of args) hash = (Math.imul(hash, 0x9e3779b1) + arg.id) & 0x3fffffff;
    const latest = this.latest.get(hash);
    for (let node = latest; node; node = this.earlier[node.id]) {
      const known = node.args;
      const same = known[0] === args[0] && known[1] === args[1] && known[2] === args[2];
      if (same && node.op === op && node.bits === bits) return node;
    }
    const node = this.append(op, bits, args);
    this.earlier[node.id] = latest;
    this.latest.set(hash, node);
    return node;
  }

  private append(
    op: Node['op'],
    bits: Bits,
    args: readonly Node[],
    value?: bigint,
    storage?: Storage,
  ): Node {
    const node = { id: this.nodes.length, op, bits, args, value, storage };
    this.nodes.push(node);
    this.earlier.push(undefined);
    return node;
  }
}

/** The condition that this one is the opposite of, if it is one. */
export function negationOf({ op, args }: Node): Node | undefined {
  return op === 'xor' && args[1].value === 1n ? args[0] : undefined;
}

/** One word of storage. */
export function variable(bits: Bits, init = 0n, kept = false): Storage {
  return { bits, init: [init], kept };
}
