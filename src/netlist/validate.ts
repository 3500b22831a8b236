import { ARITY, MAX_SHIFT_AMOUNT_WIDTH, type Cell, type SignalId } from './cells';
import { NetlistError } from './errors';
import { BIT, describeFormat, fits, MAX_WIDTH, rangeOf, unsigned, type Format } from './format';
import type { Memory, Netlist } from './netlist';
import { evaluationOrder } from './order';
import { memoryPath, modulePath, signalPath } from './paths';

const NAME = /^[A-Za-z][A-Za-z0-9_]*$/;
const ADDRESS = unsigned(32);

/** Throws a `NetlistError` that lists, by path, everything wrong with a netlist. */
export function validate(netlist: Netlist): void {
  const validator = new Validator(netlist);
  validator.checkNames();
  netlist.cells.forEach((cell, id) => validator.checkCell(cell, id));
  netlist.memories.forEach((memory, id) => validator.checkMemory(memory, id));
  if (validator.problems.length > 0) throw new NetlistError(validator.problems);
  evaluationOrder(netlist);
}

/** Every change of a parameter waits for it, so a sound cell makes it allocate nothing. */
class Validator {
  readonly problems: string[] = [];
  /** What is being checked. */
  private pathOf = signalPath;
  private id = 0;

  constructor(private readonly netlist: Netlist) {}

  checkNames(): void {
    const { modules, memories, cells } = this.netlist;
    const taken = new Map<number, Set<string>>();
    const check = (owner: number, name: string, pathOf: typeof signalPath, id: number): void => {
      this.turnTo(pathOf, id);
      let seen = taken.get(owner);
      if (!seen) taken.set(owner, (seen = new Set()));
      if (!NAME.test(name)) this.report('a name is a letter, then letters, digits or _');
      else if (seen.has(name)) this.report('the name is used twice');
      seen.add(name);
    };
    modules.forEach((it, id) => check(it.parent, it.name, modulePath, id));
    memories.forEach((it, id) => check(it.module, it.name, memoryPath, id));
    cells.forEach((it, id) => check(it.module, it.name, signalPath, id));
  }

  checkMemory(memory: Memory, id: number): void {
    this.turnTo(memoryPath, id);
    if (this.hasLegalWidth(memory)) this.holdsAll(memory, memory.init);
  }

  checkCell(cell: Cell, id: number): void {
    this.turnTo(signalPath, id);
    const { kind, inputs } = cell;
    const arity = ARITY[kind];
    if (inputs.length === 0 && arity[0] > 0) return this.report('undriven signal');
    if (inputs.length < arity[0] || inputs.length > arity[1]) {
      return this.report(`a cell of kind ${kind} cannot take ${inputs.length} operands`);
    }
    for (const input of inputs)
      if (!this.netlist.cells[input]) return this.report('undriven operand');
    if (this.hasLegalWidth(cell)) this.checkWidths(cell);
  }

  /** The width rule of each kind. Arithmetic and logic take operands of any format. */
  private checkWidths(cell: Cell): void {
    const { cells, memories } = this.netlist;
    const { inputs } = cell;
    switch (cell.kind) {
      case 'const':
        return this.holds(cell, cell.value);
      case 'wire':
        return this.needs(inputs[0], cell, 'the source');
      case 'slice':
        if (!Number.isInteger(cell.shift))
          this.report(`the shift ${cell.shift} is not a whole number`);
        return;
      case 'concat': {
        let width = 0;
        for (const part of inputs) width += cells[part].width;
        return this.has(cell, width);
      }
      case 'add':
      case 'addsub':
        return this.needs(inputs[2], BIT, 'the third operand');
      case 'eq':
      case 'lt':
        return this.isBit(cell);
      case 'mux':
        this.needs(inputs[0], ADDRESS, 'the select');
        for (let option = 1; option < inputs.length; option++)
          this.needs(inputs[option], cell, 'an option');
        return;
      case 'shiftLeft':
      case 'shiftRight':
        return this.needs(inputs[1], unsigned(MAX_SHIFT_AMOUNT_WIDTH), 'the amount');
      case 'clamp':
        if (cell.min > cell.max) return this.report('its limits cross');
        return this.holdsAll(cell, [cell.min, cell.max]);
      case 'rom':
        this.needs(inputs[0], ADDRESS, 'the address');
        return this.holdsAll(cell, cell.words);
      case 'register':
        this.needs(inputs[0], cell, 'the next value');
        this.needs(inputs[1], BIT, 'the enable');
        return this.holds(cell, cell.init);
      case 'read':
        this.needs(inputs[0], ADDRESS, 'the address');
        return this.has(cell, memories[cell.memory].width);
      case 'write':
        this.needs(inputs[0], ADDRESS, 'the address');
        this.needs(inputs[1], memories[cell.memory], 'the data');
        this.needs(inputs[2], BIT, 'the enable');
        this.needs(inputs[3], unsigned(memories[cell.memory].width), 'the mask');
        return this.isBit(cell);
    }
  }

  private hasLegalWidth({ width }: Format): boolean {
    const legal = Number.isInteger(width) && width >= 1 && width <= MAX_WIDTH;
    if (!legal) this.report(`width ${width} is outside 1..${MAX_WIDTH}`);
    return legal;
  }

  private needs(operand: SignalId | undefined, format: Format, as: string): void {
    const { netlist } = this;
    if (operand === undefined || fits(netlist.cells[operand], format)) return;
    const source = `${signalPath(netlist, operand)} is ${describeFormat(netlist.cells[operand])}`;
    this.report(`width mismatch: ${source}, but ${as} must fit ${describeFormat(format)}`);
  }

  private has(cell: Cell, width: number): void {
    if (cell.width !== width)
      this.report(`width mismatch: it has ${cell.width} bits and needs ${width}`);
  }

  private isBit(cell: Cell): void {
    if (!fits(cell, BIT)) this.report('width mismatch: it must be one unsigned bit');
  }

  private holds(format: Format, value: bigint): void {
    const { min, max } = rangeOf(format);
    if (value >= min && value <= max) return;
    this.report(`width mismatch: ${value} does not fit a ${describeFormat(format)} word`);
  }

  /** Reports the first misfit alone. */
  private holdsAll(format: Format, values: readonly bigint[]): void {
    const { min, max } = rangeOf(format);
    this.holds(format, values.find((value) => value < min || value > max) ?? min);
  }

  private turnTo(pathOf: typeof signalPath, id: number): void {
    this.pathOf = pathOf;
    this.id = id;
  }

  private report(problem: string): void {
    this.problems.push(`${this.pathOf(this.netlist, this.id)}: ${problem}`);
  }
}
