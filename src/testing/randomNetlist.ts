/** Random valid netlists: every cell kind, widths 1 to 64, memories, hierarchy and awkward names. */
import fc from 'fast-check';
import { ARITY, type Cell, type CellKind, type Operation, type SignalId } from '../netlist/cells';
import { BIT, fits, rangeOf, unsigned, wrap, type Format } from '../netlist/format';
import type { Memory, Module, Netlist, Port } from '../netlist/netlist';
import { seededRandom } from './blocks';

const EDGE_WIDTHS = [1, 1, 2, 3, 8, 16, 30, 31, 32, 33, 34, 62, 63, 64];
/** Keywords of Verilog and JavaScript, and names that clash once paths are flattened. */
const NAMES = 'clk wire reg input module signed logic constructor a A a_b b a__b x_ dct_top'.split(
  ' ',
);
const KINDS = (Object.keys(ARITY) as CellKind[]).filter((kind) => kind !== 'input');

/** Seeded choices that favour the edges. */
export class Dice {
  private readonly random: () => number;

  constructor(seed: number) {
    this.random = seededRandom(seed);
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.random() * (most - least + 1));
  }

  chance(probability = 0.5): boolean {
    return this.random() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }

  list<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }

  format(): Format {
    const width = this.chance() ? this.pick(EDGE_WIDTHS) : this.between(1, this.pick([12, 64]));
    return { width, signed: this.chance(), fracBits: this.pick([0, 0, 3]) };
  }

  value(format: Format): bigint {
    const { min, max } = rangeOf(format);
    const half = (): bigint => BigInt(this.between(0, 2 ** 32 - 1));
    const edge = this.pick([min, max, 0n, 1n, -1n, 4n, max / 2n + 1n]);
    return wrap(this.chance(0.3) ? edge : (half() << 32n) | half(), format);
  }
}

/** Grows a netlist one random cell at a time. */
export class NetlistGrower {
  readonly cells: Cell[] = [];
  readonly inputs: Port[] = [];
  readonly outputs: Port[] = [];
  private readonly modules: Module[] = [{ name: 'top', parent: -1, title: 'Random netlist' }];
  private readonly memories: Memory[];
  private readonly taken = new Set<string>();

  constructor(private readonly dice: Dice) {
    dice.list(0, 4, () => {
      const parent = dice.between(0, this.modules.length - 1);
      return this.modules.push({ name: this.name(parent), parent, title: '"<b>" */ \\ `x' });
    });
    this.memories = dice.list(1, 2, () => {
      const [format, module] = [dice.format(), dice.between(0, this.modules.length - 1)];
      const init = dice.list(1, 9, () => dice.value(format));
      return { ...format, name: this.name(module), module, init };
    });
  }

  get netlist(): Netlist {
    const { cells, modules, memories, inputs, outputs } = this;
    return { cells, modules, memories, inputs, outputs };
  }

  input(format: Format): string {
    const signal = this.add({ kind: 'input' }, format, [], 0);
    this.inputs.push({ name: this.cells[signal].name, signal });
    return this.cells[signal].name;
  }

  output(source: SignalId): string {
    const signal = this.add({ kind: 'wire' }, this.cells[source], [source], 0);
    this.outputs.push({ name: this.cells[signal].name, signal });
    return this.cells[signal].name;
  }

  add(operation: Operation, format: Format, inputs: SignalId[], module?: number): SignalId {
    const { dice } = this;
    const home = module ?? dice.between(0, this.modules.length - 1);
    const { width, signed, fracBits } = format;
    const cell: Cell = {
      ...operation,
      ...{ width, signed, fracBits, inputs, module: home, name: this.name(home) },
      ...{ role: dice.pick(['datapath', 'control']), named: dice.chance(), wraps: true },
    };
    return this.cells.push(cell) - 1;
  }

  /** Any signal, most often a recent one. */
  any(): SignalId {
    const last = this.cells.length - 1;
    return this.dice.between(this.dice.chance() ? 0 : Math.max(0, last - 5), last);
  }

  /** A signal that fits a format, cut from another if need be. */
  fitting(format: Format): SignalId {
    const found = this.dice.list(3, 3, () => this.any()).find((id) => fits(this.cells[id], format));
    if (found !== undefined) return found;
    return this.add({ kind: 'slice', shift: this.dice.pick([0, 0, 1, 2]) }, format, [this.any()]);
  }

  /** Adds about that many cells, then feeds some of the new registers from later ones. */
  grow(count: number): void {
    const start = this.cells.length;
    while (this.cells.length < start + count) {
      this.addCell(
        this.dice.chance(0.2) ? this.dice.pick(['register', 'mux']) : this.dice.pick(KINDS),
      );
    }
    if (this.dice.chance(0.3)) this.addBank();
    this.cells.slice(start).forEach((cell, i) => {
      if (cell.kind !== 'register' || this.dice.chance(0.7)) return;
      this.cells[start + i] = { ...cell, inputs: cell.inputs.with(0, this.fitting(cell)) };
    });
    if (this.dice.chance(0.3)) this.addDelayLines();
  }

  /** Registers that share an enable and a select, and take each other's values, as a transposer's do. */
  private addBank(): void {
    const { dice } = this;
    const [format, select, enable] = [
      dice.format(),
      this.fitting(BIT),
      dice.list(0, 1, () => this.fitting(BIT)),
    ];
    const bank = dice.list(6, 12, () =>
      this.add({ kind: 'register', init: dice.value(format) }, format, []),
    );
    for (const id of bank) {
      const options = dice.list(2, 2, () =>
        dice.chance(0.7) ? dice.pick(bank) : this.fitting(format),
      );
      const next = this.add({ kind: 'mux' }, format, [select, ...options]);
      this.cells[id] = { ...this.cells[id], inputs: [next, ...enable] };
    }
  }

  /** Long enough to become rings: open or closed, of one length or two, and tapped on the way. */
  private addDelayLines(): void {
    const { dice } = this;
    const enable = dice.list(0, 1, () => this.fitting(BIT));
    dice.list(1, 2, () => {
      const format = dice.format();
      let last = this.fitting(format);
      const line = dice.list(9, 10, () => {
        const init = dice.value(format);
        return (last = this.add({ kind: 'register', init }, format, [last, ...enable]));
      });
      if (dice.chance(0.2))
        this.cells[line[0]] = { ...this.cells[line[0]], inputs: [last, ...enable] };
      return this.add({ kind: 'xor' }, format, [dice.pick(line), last]);
    });
  }

  private addCell(kind: CellKind): SignalId {
    const { dice } = this;
    const format = dice.format();
    const any = (count: number): SignalId[] => dice.list(count, count, () => this.any());
    const maybe = (wanted: Format): SignalId[] => dice.list(0, 1, () => this.fitting(wanted));
    const address = (): SignalId => this.fitting(unsigned(dice.pick([1, 2, 3, 3, 4, 32])));
    const memory = dice.between(0, this.memories.length - 1);
    const word = this.memories[memory];
    switch (kind) {
      case 'const':
        return this.add({ kind, value: dice.value(format) }, format, []);
      case 'wire':
        return this.add({ kind }, format, [this.fitting(format)]);
      case 'slice':
        return this.add(
          { kind, shift: dice.between(-1, 1) * dice.between(0, dice.pick([8, 70])) },
          format,
          any(1),
        );
      case 'concat': {
        const most = dice.between(1, 5);
        const parts = dice.list(1, most, () =>
          this.fitting({ ...dice.format(), width: dice.between(1, Math.floor(64 / most)) }),
        );
        const width = parts.reduce((sum, id) => sum + this.cells[id].width, 0);
        return this.add({ kind }, { ...format, width }, parts);
      }
      case 'add':
        return this.add({ kind }, format, [...any(2), ...maybe(BIT)]);
      case 'addsub':
        return this.add({ kind }, format, [...any(2), this.fitting(BIT)]);
      case 'eq':
      case 'lt':
        return this.add({ kind }, BIT, any(2));
      case 'mux':
        return this.add({ kind }, format, [
          address(),
          ...dice.list(1, dice.pick([2, 9]), () => this.fitting(format)),
        ]);
      case 'shiftLeft':
      case 'shiftRight':
        return this.add({ kind }, format, [this.any(), this.fitting(unsigned(dice.between(1, 7)))]);
      case 'clamp': {
        const [a, b] = [dice.value(format), dice.value(format)];
        return this.add({ kind, min: a < b ? a : b, max: a < b ? b : a }, format, any(1));
      }
      case 'rom':
        return this.add({ kind, words: dice.list(1, 12, () => dice.value(format)) }, format, [
          address(),
        ]);
      case 'register':
        return this.add({ kind, init: dice.value(format) }, format, [
          this.fitting(format),
          ...maybe(BIT),
        ]);
      case 'read':
        return this.add({ kind, memory }, { ...format, width: word.width }, [address()]);
      case 'write': {
        const operands = [address(), this.fitting(word), this.fitting(BIT)];
        return this.add({ kind, memory }, BIT, [...operands, ...maybe(unsigned(word.width))]);
      }
      default:
        return this.add({ kind }, dice.chance(0.2) ? BIT : format, any(ARITY[kind][0]));
    }
  }

  private name(module: number): string {
    let name = this.dice.pick(NAMES);
    if (this.taken.has(`${module}/${name}`)) name += this.taken.size;
    this.taken.add(`${module}/${name}`);
    return name;
  }
}

export interface RandomRun {
  readonly netlist: Netlist;
  /** `stimulus[clock][i]` is the value of `netlist.inputs[i]`. */
  readonly stimulus: readonly (readonly bigint[])[];
}

/** A value made from a seed and a size. It shrinks by size, and prints as the two numbers. */
export function seeded<Value extends object>(
  most: number,
  make: (dice: Dice, size: number) => Value,
): fc.Arbitrary<Value> {
  return fc
    .tuple(fc.noShrink(fc.noBias(fc.nat())), fc.noBias(fc.integer({ min: 1, max: most })))
    .map(([seed, size]) =>
      Object.defineProperty(make(new Dice(seed), size), fc.toStringMethod, {
        value: () => `seed ${seed}, size ${size}`,
      }),
    );
}

/** A netlist of up to about `cells` cells, with values for its inputs in each clock. */
export function randomRun({ cells = 80, clocks = 12 } = {}): fc.Arbitrary<RandomRun> {
  return seeded(cells, (dice, size) => {
    const grower = new NetlistGrower(dice);
    dice.list(1, 4, () => grower.input(dice.format()));
    grower.grow(size);
    dice.list(1, 6, () => grower.output(grower.any()));
    const { netlist } = grower;
    const values = (): bigint[] =>
      netlist.inputs.map(({ signal }) => dice.value(netlist.cells[signal]));
    return { netlist, stimulus: dice.list(clocks, clocks, values) };
  });
}
