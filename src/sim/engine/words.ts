/** Exact integer arithmetic on machine words. Known ranges keep it in 32 bits and spare it masks. */
import { contains, rangeOf, widthFor, type Format, type Range } from '../../netlist/format';
import { Graph, negationOf, type Bits, type Node, type Storage } from './graph';

/** The node holds the value itself: in two's complement if `min` is negative, else unsigned. */
export interface Word extends Range {
  readonly node: Node;
}

export type Shape = Pick<Format, 'width' | 'signed'>;

const [SIGNED_WORDS, UNSIGNED_WORDS] = [true, false].map((signed) => ({
  32: rangeOf({ width: 32, signed }),
  64: rangeOf({ width: 64, signed }),
}));

function fitsMachineWord(range: Range, bits: Bits): boolean {
  return contains(SIGNED_WORDS[bits], range) || contains(UNSIGNED_WORDS[bits], range);
}

export function bitsFor(range: Range): Bits {
  return fitsMachineWord(range, 32) ? 32 : 64;
}

export function bitsOf({ width }: Shape): Bits {
  return width > 32 ? 64 : 32;
}

export const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const greatest = (a: bigint, b: bigint): bigint => (a > b ? a : b);

export function hull(a: Range, b: Range): Range {
  return { min: least(a.min, b.min), max: greatest(a.max, b.max) };
}

/** The range of any bit-by-bit combination of values within `range` that maps zeros to zero. */
export function bitwiseRange(range: Range): Range {
  const signed = range.min < 0n;
  const width = widthFor(range);
  return rangeOf({ width, signed });
}

export function isCondition({ min, max }: Range): boolean {
  return min >= 0n && max <= 1n;
}

export class Words extends Graph {
  literal(value: bigint): Word {
    const range = { min: value, max: value };
    return { node: this.constant(value, bitsFor(range)), min: value, max: value };
  }

  word(node: Node, { min, max }: Range): Word {
    return min === max ? this.literal(min) : { node, min, max };
  }

  /** The word's low bits, or the word extended by its sign. */
  as(word: Word, bits: Bits): Node {
    return this.resize(word.node, bits, word.min < 0n);
  }

  /** The value in `shape` of a result that lies in `exact`, and whose low bits `build` gives. */
  fit(shape: Shape, exact: Range, build: (bits: Bits) => Node): Word {
    const limits = rangeOf(shape);
    if (exact.min === exact.max) {
      return this.literal(BigInt[shape.signed ? 'asIntN' : 'asUintN'](shape.width, exact.min));
    }
    if (contains(limits, exact)) return this.word(build(bitsFor(exact)), exact);
    const bits = bitsOf(shape);
    const spare = bits - shape.width;
    const node = shape.signed
      ? this.apply('shrS', this.apply('shl', build(bits), spare), spare)
      : this.apply('and', build(bits), this.constant(limits.max, bits));
    return this.word(node, limits);
  }

  cast(shape: Shape, word: Word): Word {
    return this.fit(shape, word, (bits) => this.as(word, bits));
  }

  /** floor(word / 2^amount). */
  shiftDown(word: Word, amount: number): Word {
    const { bits } = word.node;
    const range = { min: word.min >> BigInt(amount), max: word.max >> BigInt(amount) };
    const op = word.min < 0n ? 'shrS' : 'shrU';
    return this.word(this.apply(op, word.node, Math.min(amount, bits - 1)), range);
  }

  /** The low bits of word * 2^amount. */
  shiftUp(word: Word, amount: number, bits: Bits): Node {
    return amount < bits ? this.apply('shl', this.as(word, bits), amount) : this.constant(0, bits);
  }

  less(a: Word, b: Word): Node {
    if (a.max < b.min || a.min >= b.max) return this.constant(Number(a.max < b.min));
    const range = hull(a, b);
    if (isCondition(range) && b.min === 1n) return this.not(this.as(a, 32));
    const bits = bitsFor(range);
    const [x, y] = [this.as(a, bits), this.as(b, bits)];
    if (contains(SIGNED_WORDS[bits], range)) return this.compare('ltS', x, y);
    const below = this.compare('ltU', x, y);
    if (a.min < 0n) return this.apply('or', this.isNegative(a), below);
    return this.apply('both', this.not(this.isNegative(b)), below);
  }

  equal(a: Word, b: Word): Node {
    if (a.max < b.min || b.max < a.min) return this.constant(0);
    if (a.node === b.node && a.min === a.max && b.min === b.max) return this.constant(1);
    const range = hull(a, b);
    if (isCondition(range)) return this.apply('xor', this.as(a, 32), this.not(this.as(b, 32)));
    const bits = bitsFor(range);
    const same = this.compare('eq', this.as(a, bits), this.as(b, bits));
    if (fitsMachineWord(range, bits)) return same;
    return this.apply('both', same, this.not(this.isNegative(a.min < 0n ? a : b)));
  }

  isHigh(word: Word): Node {
    return this.not(this.equal(word, this.literal(0n)));
  }

  /** The two must lie in one format. */
  choose(condition: Node, whenOne: Word, whenZero: Word): Word {
    if (condition.value !== undefined) return condition.value ? whenOne : whenZero;
    const range = hull(whenOne, whenZero);
    const [one, zero] = [this.as(whenOne, bitsFor(range)), this.as(whenZero, bitsFor(range))];
    const inverted = negationOf(condition);
    return this.word(
      inverted ? this.select(inverted, zero, one) : this.select(condition, one, zero),
      range,
    );
  }

  /** The word at an index, or the last one if the index is past the end. */
  lookUp(storage: Storage, index: Word, range: Range): Word {
    const last = this.literal(BigInt(storage.init.length - 1));
    const within = this.choose(this.less(last, index), last, index);
    return this.word(this.load(storage, this.as(within, 32)), range);
  }

  table(values: readonly bigint[], index: Word): Word {
    const reached = values.slice(0, Number(index.max) + 1);
    if (index.min === index.max) return this.literal(reached[reached.length - 1]);
    const range = { min: reached.reduce(least), max: reached.reduce(greatest) };
    return this.lookUp({ bits: bitsFor(range), init: reached, kept: false }, index, range);
  }

  private isNegative(word: Word): Node {
    return word.min < 0n ? this.compare('ltS', word.node, 0) : this.constant(0);
  }
}
