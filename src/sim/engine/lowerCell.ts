/** Each combinational cell as machine operations. `semantics.ts` says what they must compute. */
import type { Cell } from '../../netlist/cells';
import { contains, rangeOf, type Range } from '../../netlist/format';
import type { Netlist } from '../../netlist/netlist';
import type { Arithmetic, Bits, Node, Storage } from './graph';
import { bitwiseRange, greatest, hull, isCondition, least, type Word, type Words } from './words';

const CONDITION: Range = { min: 0n, max: 1n };

const sumRange = (a: Range, b: Range): Range => ({ min: a.min + b.min, max: a.max + b.max });
const negated = ({ min, max }: Range): Range => ({ min: -max, max: -min });

function productRange(a: Range, b: Range): Range {
  const corners = [a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max];
  return { min: corners.reduce(least), max: corners.reduce(greatest) };
}

function andRange(a: Range, b: Range): Range {
  const bounds = [a, b].filter(({ min }) => min >= 0n).map(({ max }) => max);
  return bounds.length > 0 ? { min: 0n, max: bounds.reduce(least) } : bitwiseRange(hull(a, b));
}

export function lowerCell(
  g: Words,
  netlist: Netlist,
  cell: Cell,
  operands: readonly Word[],
  memories: readonly Storage[],
): Word {
  const [a, b, c] = operands;
  const chain = (op: Arithmetic, range: Range): Word =>
    g.fit(cell, range, (bits) =>
      operands.map((word) => g.as(word, bits)).reduce((x, y) => g.apply(op, x, y)),
    );

  switch (cell.kind) {
    case 'input':
    case 'register':
      throw new Error(`A cell of kind ${cell.kind} holds its value and computes none.`);
    case 'const':
      return g.literal(cell.value);
    case 'wire':
      return a;
    case 'write':
      return c;
    case 'slice': {
      const amount = Math.min(Math.abs(cell.shift), 64);
      if (cell.shift >= 0) return g.cast(cell, g.shiftDown(a, amount));
      const range = { min: a.min << BigInt(amount), max: a.max << BigInt(amount) };
      return g.fit(cell, range, (bits) => g.shiftUp(a, amount, bits));
    }
    case 'concat':
      return concatenate(g, netlist, cell, operands);
    case 'add':
      return chain('add', operands.reduce(sumRange, { min: 0n, max: 0n }));
    case 'sub':
      return chain('sub', sumRange(a, negated(b)));
    case 'addsub':
      return g.fit(cell, sumRange(a, hull(b, negated(b))), (bits) => {
        const ones = g.apply('sub', g.constant(0, bits), g.as(c, bits));
        const term = g.apply('sub', g.apply('xor', g.as(b, bits), ones), ones);
        return g.apply('add', g.as(a, bits), term);
      });
    case 'neg':
      return g.fit(cell, negated(a), (bits) => g.apply('sub', g.constant(0, bits), g.as(a, bits)));
    case 'mul':
      return chain('mul', productRange(a, b));
    case 'and':
      return chain(isCondition(hull(a, b)) ? 'both' : 'and', andRange(a, b));
    case 'or':
    case 'xor':
    case 'xor3':
      return chain(
        cell.kind === 'or' ? 'or' : 'xor',
        bitwiseRange(operands.reduce<Range>(hull, a)),
      );
    case 'not': {
      const limits = rangeOf(cell);
      const ones = !cell.signed && contains(limits, a) ? limits.max : -1n;
      return g.fit(cell, { min: ones - a.max, max: ones - a.min }, (bits) =>
        g.apply('xor', g.as(a, bits), g.constant(ones, bits)),
      );
    }
    case 'majority':
      return g.fit(cell, bitwiseRange(operands.reduce<Range>(hull, a)), (bits) => {
        const [x, y, z] = operands.map((word) => g.as(word, bits));
        // The half sum is shared with the `xor3` of the same row of full adders.
        return g.apply('or', g.apply('and', x, y), g.apply('and', g.apply('xor', x, y), z));
      });
    case 'eq':
      return condition(g, g.equal(a, b));
    case 'lt':
      return condition(g, g.less(a, b));
    case 'mux':
      return multiplex(g, a, operands.slice(1));
    case 'shiftLeft':
      return g.fit(cell, productRange(a, { min: 1n << b.min, max: 1n << b.max }), (bits) =>
        shiftBy(g, 'shl', g.as(a, bits), b),
      );
    case 'shiftRight': {
      const range = {
        min: least(a.min >> b.min, a.min >> b.max),
        max: greatest(a.max >> b.min, a.max >> b.max),
      };
      return g.cast(cell, g.word(shiftBy(g, a.min < 0n ? 'shrS' : 'shrU', a.node, b), range));
    }
    case 'clamp': {
      const [low, high] = [g.literal(cell.min), g.literal(cell.max)];
      const limit = (value: bigint): bigint => least(greatest(value, cell.min), cell.max);
      return g.fit(cell, { min: limit(a.min), max: limit(a.max) }, (bits) => {
        const capped = g.select(g.less(high, a), g.as(high, bits), g.as(a, bits));
        return g.select(g.less(a, low), g.as(low, bits), capped);
      });
    }
    case 'rom':
      return g.table([...cell.words, 0n], a);
    case 'read':
      return g.cast(
        cell,
        g.lookUp(memories[cell.memory], a, rangeOf(netlist.memories[cell.memory])),
      );
  }
}

function condition(g: Words, node: Node): Word {
  return node.value === undefined ? g.word(node, CONDITION) : g.literal(node.value);
}

function concatenate(g: Words, netlist: Netlist, cell: Cell, operands: readonly Word[]): Word {
  let offset = cell.width;
  let range: Range = { min: 0n, max: 0n };
  const fields = operands.map((operand, i) => {
    const { width } = netlist.cells[cell.inputs[i]];
    // The top field carries the sign, so the whole word needs no extending.
    const word = g.cast({ width, signed: i === 0 && cell.signed }, operand);
    offset -= width;
    range = sumRange(range, { min: word.min << BigInt(offset), max: word.max << BigInt(offset) });
    return { word, offset };
  });
  return g.fit(cell, range, (bits) =>
    fields
      .map((field) => g.shiftUp(field.word, field.offset, bits))
      .reduce((x, y) => g.apply('or', x, y)),
  );
}

/** A table if every option is a constant, else a binary search among them. */
function multiplex(g: Words, select: Word, options: readonly Word[]): Word {
  if (options.length > 2 && options.every(({ min, max }) => min === max)) {
    return g.table(
      options.map(({ min }) => min),
      select,
    );
  }
  const among = (from: number, to: number): Word => {
    if (to - from === 1) return options[from];
    const middle = (from + to) >> 1;
    const isLow = g.less(select, g.literal(BigInt(middle)));
    return g.choose(isLow, among(from, middle), among(middle, to));
  };
  return among(0, options.length);
}

/** The machine takes a shift's amount modulo the word's size; a cell does not. */
function shiftBy(g: Words, op: 'shl' | 'shrS' | 'shrU', node: Node, amount: Word): Node {
  const bits: Bits = node.bits;
  const beyond = op === 'shrS' ? g.apply(op, node, bits - 1) : g.constant(0, bits);
  const within = g.less(amount, g.literal(BigInt(bits)));
  return g.select(within, g.apply(op, node, g.as(amount, 32)), beyond);
}
