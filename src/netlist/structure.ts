/** The builder's lower half: modules, ports, wires, registers and memories. */
import type { MemoryId, ModuleId, Operation, Role } from './cells';
import { Signal, type CellOptions, type Draft, type Operand } from './draft';
import { NetlistError } from './errors';
import { BIT, formatOf, rangeOf, rangeOfValues, widthFor, type Format, type Range } from './format';
import { TOP, type Module, type Netlist } from './netlist';
import { pathIn } from './paths';

export interface RegisterOptions extends CellOptions {
  readonly init?: number | bigint;
  readonly enable?: Signal;
}

export interface Ram {
  readonly id: MemoryId;
  readonly format: Format;
}

export interface WritePort {
  readonly address: Operand;
  readonly data: Operand;
  readonly enable: Operand;
  readonly mask?: Operand;
}

/** The narrowest format that every one of these fits. */
export function commonFormat(signals: readonly Signal[]): Format {
  const signed = signals.some((signal) => signal.format.signed);
  let width = -Infinity;
  for (const { format } of signals) {
    width = Math.max(width, format.width + (signed && !format.signed ? 1 : 0));
  }
  return { width, signed, fracBits: commonFracBits(signals) };
}

/** Constants take the binary point of what they meet. */
export function commonFracBits(signals: readonly Signal[]): number {
  let [ofVarying, ofAll] = [-Infinity, -Infinity];
  for (const { range, format } of signals) {
    ofAll = Math.max(ofAll, format.fracBits);
    if (range.min !== range.max) ofVarying = Math.max(ofVarying, format.fracBits);
  }
  return ofVarying > -Infinity ? ofVarying : ofAll;
}

export function unionRange(signals: readonly Signal[]): Range {
  let { min, max } = signals[0].range;
  for (const { range } of signals) {
    if (range.min < min) min = range.min;
    if (range.max > max) max = range.max;
  }
  return { min, max };
}

export class Structure {
  constructor(
    protected readonly draft: Draft,
    readonly id: ModuleId,
    /** The role of this module's cells, unless one says otherwise. */
    protected readonly role: Role,
  ) {}

  /** Adds a cell whose exact result lies in `exact`; `natural` is its format unless overridden. */
  protected cell(
    operation: Operation,
    operands: readonly Signal[],
    exact: Range,
    natural: Partial<Format>,
    options: CellOptions,
  ): Signal {
    const wraps = options.wraps ?? false;
    const sized = options.width !== undefined;
    const anySigned = operands.some((operand) => operand.format.signed);
    const signed =
      options.signed ??
      natural.signed ??
      (sized ? anySigned || (exact.min < 0n && !wraps) : exact.min < 0n);
    const format = {
      width: options.width ?? natural.width ?? widthFor(exact, signed),
      signed,
      fracBits: options.fracBits ?? natural.fracBits ?? 0,
    };
    // One literal for every kind: spreading objects here would take most of a build's time.
    const common = {
      kind: operation.kind,
      width: format.width,
      signed,
      fracBits: format.fracBits,
      name: options.name ?? '',
      named: options.name !== undefined,
      module: this.id,
      inputs: operands.map((operand) => operand.id),
      role: options.role ?? this.role,
      wraps,
    };
    this.draft.cells.push(Object.assign(common, operation));
    return new Signal(
      this.draft,
      this.draft.cells.length - 1,
      heldRange(exact, format, wraps),
      format,
    );
  }

  protected signals(...operands: readonly (Operand | undefined)[]): Signal[] {
    return operands
      .filter((operand) => operand !== undefined)
      .map((operand) => (operand instanceof Signal ? operand : this.constant(operand)));
  }

  protected describe(changes: Partial<Module>): void {
    this.draft.modules[this.id] = { ...this.draft.modules[this.id], ...changes };
  }

  /** Says in which clocks this module does useful work, for the graph and the schedule chart. */
  busyWhen(bit: Signal): void {
    this.describe({ busy: bit.id });
  }

  constant(value: number | bigint, options: CellOptions = {}): Signal {
    const word = BigInt(value);
    return this.cell({ kind: 'const', value: word }, [], { min: word, max: word }, {}, options);
  }

  /** A port of the whole netlist, whichever module asks for it. */
  input(name: string, format: Format, role: Role = 'datapath'): Signal {
    const top = new Structure(this.draft, TOP, role);
    const signal = top.cell({ kind: 'input' }, [], rangeOf(format), format, { name });
    this.draft.inputs.push({ name, signal: signal.id });
    return signal;
  }

  /** A port of the whole netlist, whichever module asks for it. */
  output(name: string, source: Operand, role: Role = 'datapath'): Signal {
    const signal = new Structure(this.draft, TOP, role).wire(name, source);
    this.draft.outputs.push({ name, signal: signal.id });
    return signal;
  }

  /** This module's own name for a signal, which also labels the port where it enters or leaves. */
  wire(name: string, source: Operand, options: CellOptions = {}): Signal {
    const [signal] = this.signals(source);
    return this.cell({ kind: 'wire' }, [signal], signal.range, signal.format, { ...options, name });
  }

  /** A wire that is read before its source exists. Finish it with `drive`. */
  forward(name: string, format: Format, options: CellOptions = {}): Signal {
    return this.cell({ kind: 'wire' }, [], rangeOf(format), format, { ...options, name });
  }

  /** A register whose next value depends on its present one. Finish it with `drive`. */
  state(name: string, format: Format, options: Omit<RegisterOptions, 'enable'> = {}): Signal {
    const operation = { kind: 'register', init: BigInt(options.init ?? 0) } as const;
    return this.cell(operation, [], rangeOf(format), format, { ...options, name });
  }

  /** Connects a `forward` wire, or the next value and enable of a `state` register. */
  drive(target: Signal, source: Operand, enable?: Signal): void {
    const inputs = this.signals(source, enable).map((signal) => signal.id);
    const cell = this.draft.cells[target.id];
    if (cell.inputs.length > 0 || (cell.kind !== 'wire' && cell.kind !== 'register')) {
      throw new NetlistError([`${pathIn(this.draft, cell.module, cell.name)}: driven twice`]);
    }
    this.draft.cells[target.id] = { ...cell, inputs };
  }

  /**
   * Fills this empty module with a copy of a whole netlist. Its inputs become wires from `sources`,
   * and the result gives its outputs by name.
   */
  embed(netlist: Netlist, sources: Readonly<Record<string, Signal>>): Record<string, Signal> {
    const { cells, modules, memories } = this.draft;
    const [firstCell, firstModule, firstMemory] = [cells.length, modules.length, memories.length];
    const module = (id: ModuleId): ModuleId => (id === TOP ? this.id : firstModule + id - 1);
    for (const { parent, busy, occupant, ...labels } of netlist.modules.slice(1)) {
      modules.push({
        ...labels,
        parent: module(parent),
        ...(busy !== undefined && { busy: firstCell + busy }),
        ...(occupant && { occupant: { ...occupant, select: firstCell + occupant.select } }),
      });
    }
    for (const memory of netlist.memories)
      memories.push({ ...memory, module: module(memory.module) });
    for (const cell of netlist.cells) {
      cells.push({
        ...cell,
        module: module(cell.module),
        inputs: cell.inputs.map((id) => firstCell + id),
        ...('memory' in cell && { memory: firstMemory + cell.memory }),
      });
    }
    for (const { name, signal } of netlist.inputs) {
      const id = firstCell + signal;
      cells[id] = { ...cells[id], kind: 'wire', inputs: name in sources ? [sources[name].id] : [] };
    }
    const copyOf = (id: number): Signal =>
      new Signal(
        this.draft,
        firstCell + id,
        rangeOf(netlist.cells[id]),
        formatOf(netlist.cells[id]),
      );
    return Object.fromEntries(netlist.outputs.map(({ name, signal }) => [name, copyOf(signal)]));
  }

  register(next: Operand, options: RegisterOptions = {}): Signal {
    const operands = this.signals(next, options.enable);
    const { range, format } = operands[0];
    const init = BigInt(options.init ?? 0);
    const held = rangeOfValues([range.min, range.max, init]);
    return this.cell({ kind: 'register', init }, operands, held, format, options);
  }

  /** A chain of registers; `name` goes to the last. No clocks is no hardware. */
  delay(source: Signal, clocks: number, options: RegisterOptions = {}): Signal {
    let signal = source;
    for (let left = clocks; left > 0; left--) {
      signal = this.register(signal, { ...options, name: left === 1 ? options.name : undefined });
    }
    return signal;
  }

  rom(address: Signal, contents: readonly (number | bigint)[], options: CellOptions = {}): Signal {
    const words = contents.map(BigInt);
    const range = rangeOfValues(address.range.max < words.length ? words : [...words, 0n]);
    const natural = range.min < 0n ? { signed: true } : {};
    return this.cell({ kind: 'rom', words }, [address], range, natural, options);
  }

  ram(
    name: string,
    depth: number,
    format: Format,
    preload: readonly (number | bigint)[] = [],
  ): Ram {
    const init = Array.from({ length: depth }, (_, address) => BigInt(preload[address] ?? 0));
    this.draft.memories.push({ ...formatOf(format), name, module: this.id, init });
    return { id: this.draft.memories.length - 1, format: formatOf(format) };
  }

  /** Reads in the same clock. For a RAM that answers a clock later, register the result. */
  read(ram: Ram, address: Operand, options: CellOptions = {}): Signal {
    const operation = { kind: 'read', memory: ram.id } as const;
    return this.cell(operation, this.signals(address), rangeOf(ram.format), ram.format, options);
  }

  write(ram: Ram, { address, data, enable, mask }: WritePort, options: CellOptions = {}): Signal {
    const operands = this.signals(address, data, enable, mask);
    return this.cell({ kind: 'write', memory: ram.id }, operands, rangeOf(BIT), BIT, options);
  }
}

/** What is left of an exact range once it is stored in a word. */
function heldRange(exact: Range, format: Format, wraps: boolean): Range {
  // An impossible width is reported, with its path, when the netlist is validated.
  if (!Number.isInteger(format.width) || format.width < 1) return exact;
  const word = rangeOf(format);
  const min = exact.min > word.min ? exact.min : word.min;
  const max = exact.max < word.max ? exact.max : word.max;
  const cut = min !== exact.min || max !== exact.max;
  return (cut && wraps) || min > max ? word : cut ? { min, max } : exact;
}
