/**
 * The builder. A `Scope` adds cells to one module:
 *
 *     const netlist = buildNetlist('average', (top) => {
 *       const [a, b] = ['a', 'b'].map((name) => top.input(name, signed(8)));
 *       top.output('y', top.register(top.shr(top.add(a, b).named('sum'), 1)));
 *     });
 *
 * Results are as wide as their values need. Bits are lost only where a call says so.
 */
import type { Role } from './cells';
import { Draft, type CellOptions, type Operand, type Signal } from './draft';
import { BIT, rangeOf, rangeOfValues, type Format } from './format';
import { TOP, type Netlist } from './netlist';
import { commonFormat, commonFracBits, Structure, unionRange } from './structure';
import { validate } from './validate';

export type { CellOptions, Operand, Signal } from './draft';
export type { Ram } from './structure';

export interface ModuleOptions {
  readonly title?: string;
  readonly type?: string;
  readonly note?: string;
  /** The role of the cells inside; by default that of the parent. */
  readonly role?: Role;
  /** Makes the module one possible content of its parent, a reconfigurable region. */
  readonly occupant?: { readonly select: Signal; readonly value: number };
}

export class Scope extends Structure {
  module(name: string, { role = this.role, occupant, ...labels }: ModuleOptions = {}): Scope {
    this.draft.modules.push({
      ...labels,
      name,
      parent: this.id,
      title: labels.title ?? name,
      ...(occupant && { occupant: { select: occupant.select.id, value: BigInt(occupant.value) } }),
    });
    return new Scope(this.draft, this.draft.modules.length - 1, role);
  }

  /** The same module, with another default role for the cells added through the result. */
  as(role: Role): Scope {
    return new Scope(this.draft, this.id, role);
  }

  // Arithmetic

  add(a: Operand, b: Operand, options: CellOptions & { readonly carry?: Signal } = {}): Signal {
    const operands = this.signals(a, b, options.carry);
    const min = operands.reduce((sum, { range }) => sum + range.min, 0n);
    const max = operands.reduce((sum, { range }) => sum + range.max, 0n);
    const fracBits = commonFracBits(operands.slice(0, 2));
    return this.cell({ kind: 'add' }, operands, { min, max }, { fracBits }, options);
  }

  sub(a: Operand, b: Operand, options: CellOptions = {}): Signal {
    const [x, y] = this.signals(a, b);
    const range = { min: x.range.min - y.range.max, max: x.range.max - y.range.min };
    return this.cell({ kind: 'sub' }, [x, y], range, { fracBits: commonFracBits([x, y]) }, options);
  }

  /** a - b while `subtract` is 1, else a + b. */
  addsub(a: Operand, b: Operand, subtract: Operand, options: CellOptions = {}): Signal {
    const operands = this.signals(a, b, subtract);
    const [x, y] = operands;
    const term = rangeOfValues([y.range.min, y.range.max, -y.range.min, -y.range.max]);
    const range = { min: x.range.min + term.min, max: x.range.max + term.max };
    return this.cell(
      { kind: 'addsub' },
      operands,
      range,
      { fracBits: commonFracBits([x, y]) },
      options,
    );
  }

  neg(a: Signal, options: CellOptions = {}): Signal {
    const range = { min: -a.range.max, max: -a.range.min };
    return this.cell({ kind: 'neg' }, [a], range, { fracBits: a.format.fracBits }, options);
  }

  mul(a: Operand, b: Operand, options: CellOptions = {}): Signal {
    const [x, y] = this.signals(a, b);
    const corners = [x.range.min, x.range.max].flatMap((p) => [p * y.range.min, p * y.range.max]);
    const fracBits = x.format.fracBits + y.format.fracBits;
    return this.cell({ kind: 'mul' }, [x, y], rangeOfValues(corners), { fracBits }, options);
  }

  /** A balanced tree of adders. The options describe the root; the role goes to every adder. */
  sum(terms: readonly Signal[], options: CellOptions = {}): Signal {
    if (terms.length === 1) {
      return options.name === undefined ? terms[0] : this.wire(options.name, terms[0], options);
    }
    const half = Math.ceil(terms.length / 2);
    const inner = { role: options.role };
    return this.add(
      this.sum(terms.slice(0, half), inner),
      this.sum(terms.slice(half), inner),
      options,
    );
  }

  /** A row of full adders. The carry word is not yet shifted: a + b + c = sum + 2 carry. */
  carrySave(
    a: Operand,
    b: Operand,
    c: Operand,
    options: Omit<CellOptions, 'name'> = {},
  ): { sum: Signal; carry: Signal } {
    const operands = this.signals(a, b, c);
    return {
      sum: this.bitwise('xor3', operands, options),
      carry: this.bitwise('majority', operands, options),
    };
  }

  clamp(a: Signal, min: number | bigint, max: number | bigint, options: CellOptions = {}): Signal {
    const limits = { min: BigInt(min), max: BigInt(max) };
    const natural = { fracBits: a.format.fracBits };
    return this.cell({ kind: 'clamp', ...limits }, [a], limits, natural, {
      role: 'rounding',
      ...options,
    });
  }

  /** Clamps to the range of a signed word. */
  saturate(a: Signal, width: number, options: CellOptions = {}): Signal {
    const { min, max } = rangeOf({ width, signed: true });
    return this.clamp(a, min, max, options);
  }

  // Wiring

  /** floor(a / 2^bits) with the binary point left in place: the value shrinks. */
  shr(a: Signal, bits: number, options: CellOptions = {}): Signal {
    const range = { min: a.range.min >> BigInt(bits), max: a.range.max >> BigInt(bits) };
    const natural = { signed: a.format.signed, fracBits: a.format.fracBits };
    return this.cell({ kind: 'slice', shift: bits }, [a], range, natural, options);
  }

  /** a * 2^bits with the binary point left in place: the value grows. */
  shl(a: Signal, bits: number, options: CellOptions = {}): Signal {
    return this.shr(a, 0 - bits, options);
  }

  /** The same integer as `shr`, read as losing fraction bits. */
  truncate(a: Signal, bits: number, options: CellOptions = {}): Signal {
    return this.shr(a, bits, { fracBits: a.format.fracBits - bits, ...options });
  }

  /** The same integer as `shl`, read as gaining fraction bits. */
  pad(a: Signal, bits: number, options: CellOptions = {}): Signal {
    return this.truncate(a, 0 - bits, options);
  }

  /** Drops low bits, rounding half up: (a + 2^(bits-1)) >> bits. */
  round(a: Signal, bits: number, options: CellOptions = {}): Signal {
    const rounding = this.as(options.role ?? 'rounding');
    const raised = bits > 0 ? rounding.add(a, 1n << BigInt(bits - 1)) : a;
    return rounding.truncate(raised, bits, options);
  }

  /** The same value in another word. It must fit when the design runs, unless `wraps` is set. */
  resize(a: Signal, options: CellOptions): Signal {
    return this.shr(a, 0, options);
  }

  /** A bit field, unsigned unless the options say otherwise. Past its top, `a` repeats its sign. */
  bits(a: Signal, low: number, width: number, options: CellOptions = {}): Signal {
    return this.shr(a, low, { width, signed: false, fracBits: 0, wraps: true, ...options });
  }

  bit(a: Signal, index: number, options: CellOptions = {}): Signal {
    return this.bits(a, index, 1, options);
  }

  /** The first part is the most significant. */
  concat(parts: readonly Signal[], options: CellOptions = {}): Signal {
    const width = parts.reduce((sum, part) => sum + part.width, 0);
    const format = { width, signed: options.signed ?? false, fracBits: 0 };
    return this.cell({ kind: 'concat' }, parts, rangeOf(format), format, options);
  }

  // Logic and selection

  private bitwise(
    kind: 'and' | 'or' | 'xor' | 'not' | 'xor3' | 'majority',
    operands: readonly Signal[],
    options: CellOptions,
  ): Signal {
    const natural = commonFormat(operands);
    const format: Format = {
      width: options.width ?? natural.width,
      signed: options.signed ?? natural.signed,
      fracBits: natural.fracBits,
    };
    return this.cell({ kind }, operands, rangeOf(format), format, options);
  }

  and(a: Operand, b: Operand, options: CellOptions = {}): Signal {
    return this.bitwise('and', this.signals(a, b), options);
  }

  or(a: Operand, b: Operand, options: CellOptions = {}): Signal {
    return this.bitwise('or', this.signals(a, b), options);
  }

  xor(a: Operand, b: Operand, options: CellOptions = {}): Signal {
    return this.bitwise('xor', this.signals(a, b), options);
  }

  not(a: Signal, options: CellOptions = {}): Signal {
    return this.bitwise('not', [a], options);
  }

  all(...bits: readonly Signal[]): Signal {
    return bits.reduce((a, b) => this.and(a, b));
  }

  any(...bits: readonly Signal[]): Signal {
    return bits.reduce((a, b) => this.or(a, b));
  }

  eq(a: Operand, b: Operand, options: CellOptions = {}): Signal {
    return this.cell({ kind: 'eq' }, this.signals(a, b), rangeOf(BIT), BIT, options);
  }

  lt(a: Operand, b: Operand, options: CellOptions = {}): Signal {
    return this.cell({ kind: 'lt' }, this.signals(a, b), rangeOf(BIT), BIT, options);
  }

  ne(a: Operand, b: Operand, options: CellOptions = {}): Signal {
    return this.not(this.eq(a, b, { role: options.role }), options);
  }

  ge(a: Operand, b: Operand, options: CellOptions = {}): Signal {
    return this.not(this.lt(a, b, { role: options.role }), options);
  }

  /** `choices[select]`, or the last choice if `select` is past the end. */
  mux(select: Signal, choices: readonly Operand[], options: CellOptions = {}): Signal {
    const signals = this.signals(...choices);
    return this.cell(
      { kind: 'mux' },
      [select, ...signals],
      unionRange(signals),
      commonFormat(signals),
      options,
    );
  }

  /** `condition ? yes : no`. */
  when(condition: Signal, yes: Operand, no: Operand, options: CellOptions = {}): Signal {
    return this.mux(condition, [no, yes], options);
  }

  shiftLeft(a: Operand, amount: Signal, options: CellOptions = {}): Signal {
    return this.shifter('shiftLeft', a, amount, options);
  }

  shiftRight(a: Operand, amount: Signal, options: CellOptions = {}): Signal {
    return this.shifter('shiftRight', a, amount, options);
  }

  private shifter(
    kind: 'shiftLeft' | 'shiftRight',
    a: Operand,
    amount: Signal,
    options: CellOptions,
  ): Signal {
    const [x] = this.signals(a);
    const corners = [x.range.min, x.range.max].flatMap((value) =>
      [amount.range.min, amount.range.max].map((bits) =>
        kind === 'shiftLeft' ? value << bits : value >> bits,
      ),
    );
    const natural = { signed: x.format.signed, fracBits: x.format.fracBits };
    return this.cell({ kind }, [x, amount], rangeOfValues(corners), natural, options);
  }
}

/** Runs a generator and validates what it built. */
export function buildNetlist(title: string, generate: (top: Scope) => void): Netlist {
  const draft = new Draft();
  draft.modules.push({ name: 'top', parent: -1, title });
  generate(new Scope(draft, TOP, 'datapath'));
  const netlist = draft.finish();
  validate(netlist);
  return netlist;
}
