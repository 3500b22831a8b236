/** A netlist under construction, and the handle by which generators pass its signals around. */
import type { Cell, CellKind, Role, SignalId } from './cells';
import type { Format, Range } from './format';
import type { Memory, Module, Netlist, Port } from './netlist';

type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

export class Draft {
  readonly cells: Cell[] = [];
  readonly modules: Module[] = [];
  readonly memories: Memory[] = [];
  readonly inputs: Port[] = [];
  readonly outputs: Port[] = [];

  /** Names each unnamed cell by kind and rank in its module, so a change elsewhere moves no path. */
  finish(): Netlist {
    // Only a name that looks like a numbered one can be in the way.
    const taken = new Set<string>();
    const take = (module: number, name: string): void => {
      if (name.includes('_')) taken.add(`${module}/${name}`);
    };
    for (const { parent, name } of this.modules) take(parent, name);
    for (const { module, name } of this.memories) take(module, name);
    for (const { module, name } of this.cells) take(module, name);

    const ranks = new Map<CellKind, Uint32Array>();
    for (const cell of this.cells as Writable<Cell>[]) {
      if (cell.named) continue;
      const { kind, module } = cell;
      const next = ranks.get(kind) ?? new Uint32Array(this.modules.length);
      ranks.set(kind, next);
      do cell.name = `${kind}_${next[module]++}`;
      while (taken.size > 0 && taken.has(`${module}/${cell.name}`));
    }
    const { cells, modules, memories, inputs, outputs } = this;
    return { cells, modules, memories, inputs, outputs };
  }
}

export class Signal {
  constructor(
    private readonly draft: Draft,
    readonly id: SignalId,
    /** The values it can take. Results are sized from this, so a long sum is no wider than it needs. */
    readonly range: Range,
    readonly format: Format,
  ) {}

  get width(): number {
    return this.format.width;
  }

  get name(): string {
    return this.draft.cells[this.id].name;
  }

  /** Gives the cell its name, the last part of its path. */
  named(name: string): this {
    Object.assign(this.draft.cells[this.id], { name, named: true });
    return this;
  }
}

/** A number stands for a constant. */
export type Operand = Signal | number | bigint;

export interface CellOptions extends Partial<Format> {
  readonly name?: string;
  readonly role?: Role;
  /**
   * With a `width` too small for the result: true says that the high bits are meant to go. Left
   * out, the design claims that they are never needed, and the conformance suite checks that.
   */
  readonly wraps?: boolean;
}
