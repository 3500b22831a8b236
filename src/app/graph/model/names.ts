/** The words on a diagram: names of ports and buses, and labels for shifts, slices and constants. */
import type { Cell, CellKind, ModuleId, SignalId } from '../../../netlist/cells';
import type { Netlist } from '../../../netlist/netlist';
import { valueText, type Radix } from '../valueText';
import { groupBy, unique } from './collections';
import { wiredFrom } from './strands';
import { CONSTANT, sourceOf, type GraphNode, type Strand } from './types';

const MAX_LIST_LENGTH = 20;
const MEMORY_OPERANDS = ['write at', 'data', 'enable', 'mask'];

export const KIND_NAMES: Readonly<Record<CellKind, string>> = {
  input: 'input',
  const: 'constant',
  wire: 'wire',
  slice: 'slice',
  concat: 'join',
  add: 'adder',
  sub: 'subtractor',
  addsub: 'adder/subtractor',
  neg: 'negator',
  mul: 'multiplier',
  and: 'AND',
  or: 'OR',
  xor: 'XOR',
  not: 'NOT',
  xor3: 'carry-save sum',
  majority: 'carry-save carry',
  eq: 'equality test',
  lt: 'comparator',
  mux: 'multiplexer',
  shiftLeft: 'left shifter',
  shiftRight: 'right shifter',
  clamp: 'clamp',
  rom: 'ROM',
  register: 'register',
  read: 'read port',
  write: 'write port',
};

/** A name without its lane numbers. */
export function stemOf(name: string): string {
  return name.replace(/\d+(–\d+)?/g, '').replace(/[\s_,]+$/, '');
}

/** Alphabetical, with `x2` before `x10`. A collator would cost the first page 10 ms to make. */
export function byLane(a: string, b: string): number {
  const [first, second] = [a, b].map((name) =>
    name.toLowerCase().replace(/\d+/g, (lane) => lane.padStart(8, '0')),
  );
  return first < second ? -1 : Number(first > second);
}

/** The builder's name for a cell that was given none, such as `and_5`. */
function isNumberedKind(name: string): boolean {
  return Object.hasOwn(KIND_NAMES, /^(\w+)_\d+$/.exec(name)?.[1] ?? '');
}

/** "x0–7" for numbered lanes, else as much of a list as fits. */
export function busName(names: readonly string[], lanes: number): string {
  // A name may be that of a smaller bus, whose count no longer applies.
  const all = unique(names.map((name) => name.replace(/ [+×]\d+$/, '')).filter(Boolean));
  const chosen = all.filter((name) => !isNumberedKind(name));
  const known = chosen.length > 0 ? chosen : all;
  if (known.length === 0) return lanes > 1 ? `${lanes} lanes` : '';
  if (known.length < all.length) return `${known[0]} +${lanes - 1}`;
  if (known.length === 1) return lanes > 1 ? `${known[0]} ×${lanes}` : known[0];
  const stems = unique(known.map(stemOf));
  if (stems.length === 1) {
    const numbers = known
      .map((name) => Number(/^\D*(\d+)\D*$/.exec(name)?.[1]))
      .sort((a, b) => a - b);
    const consecutive = numbers.every((number, index) => number === numbers[0] + index);
    const whole = consecutive && known.length === lanes;
    return whole
      ? known[0].replace(/\d+/, `${numbers[0]}–${numbers.at(-1)}`)
      : `${stems[0]} ×${lanes}`;
  }
  const list = stems.join(', ');
  return list.length <= MAX_LIST_LENGTH ? list : `${stems[0]} +${lanes - 1}`;
}

/** The designer's name for a signal, or for the one that it merely renames or resizes. */
function givenName(netlist: Netlist, signal: SignalId): string {
  const cell = netlist.cells[signal];
  if (cell.named || cell.kind === 'input') return cell.name;
  const driver = cell.kind === 'slice' && cell.wraps ? undefined : wiredFrom(netlist, cell);
  return driver === undefined ? '' : givenName(netlist, driver);
}

/** The outermost `wire` cell among these, which is how a module names a port. */
export function wireName(
  netlist: Netlist,
  signals: readonly SignalId[],
  module?: ModuleId,
): string {
  const wires = signals
    .map((signal) => netlist.cells[signal])
    .filter((cell) => cell.kind === 'wire' && (module === undefined || cell.module === module));
  return wires.sort((a, b) => a.module - b.module)[0]?.name ?? '';
}

/** What the signal that leaves along these strands is called; empty if nobody named it. */
export function sourceName(
  netlist: Netlist,
  strands: readonly Strand[],
  entering: boolean,
): string {
  const source = sourceOf(strands[0]);
  const renamed = wireName(
    netlist,
    strands.flatMap(({ chain }) => chain.slice(1, 2)),
  );
  if (entering) return renamed || givenName(netlist, source);
  return netlist.cells[source].named
    ? netlist.cells[source].name
    : renamed || givenName(netlist, source);
}

/** The last name that a strand is given on its way. */
export function arrivalName(netlist: Netlist, strand: Strand): string {
  const named = strand.chain.findLast((signal) => netlist.cells[signal].named);
  return givenName(netlist, named ?? sourceOf(strand));
}

/** The name of the port by which a strand enters a box, or leaves the level. */
export function portName(netlist: Netlist, strand: Strand, box?: ModuleId): string {
  const reader = netlist.cells[strand.readers[0]] as Cell | undefined;
  if (strand.operand >= 0 && (reader?.kind === 'read' || reader?.kind === 'write')) {
    return reader.kind === 'read' ? 'read at' : MEMORY_OPERANDS[strand.operand];
  }
  return (
    (box !== undefined && wireName(netlist, strand.readers, box)) || arrivalName(netlist, strand)
  );
}

function wiringLabel(netlist: Netlist, cell: Cell): string {
  if (cell.kind === 'concat') {
    const parts = cell.inputs.map((input) => netlist.cells[input]);
    const bits = (part: Cell): string => {
      if (part.kind !== 'const') return '·';
      const word = BigInt.asUintN(part.width, part.value);
      return part.width > 4 ? word.toString() : word.toString(2).padStart(part.width, '0');
    };
    return `{${parts.map(bits).join(',')}}`;
  }
  if (cell.kind !== 'slice') return '';
  const { shift, width, wraps } = cell;
  if (wraps && shift >= 0) return width === 1 ? `[${shift}]` : `[${shift + width - 1}:${shift}]`;
  return shift === 0 ? '' : shift > 0 ? `>>${shift}` : `<<${-shift}`;
}

/** What happens to a strand on the way: its shifts and slices, after its value if it is a constant. */
export function strandLabel(netlist: Netlist, strand: Strand, radix: Radix): string {
  const [source, ...wiring] = strand.chain.map((signal) => netlist.cells[signal]);
  const value =
    strand.from === CONSTANT && source.kind === 'const'
      ? valueText(source.value, source, radix)
      : '';
  return [value, ...wiring.map((cell) => wiringLabel(netlist, cell))].filter(Boolean).join(' ');
}

/** Ports that share a name take that of the module they come from too: "mac3/result". */
export function withDistinctTitles(netlist: Netlist, ports: readonly GraphNode[]): GraphNode[] {
  const namesakes = groupBy(ports, ({ title }) => title);
  const homeOf = ({ parts }: GraphNode, up: number): string => {
    let { module } = netlist.cells[parts[0].id];
    for (let step = 0; step < up && module > 0; step++) module = netlist.modules[module].parent;
    return netlist.modules[module].name;
  };
  return ports.map((port) => {
    const same = namesakes.get(port.title) ?? [];
    const up = [0, 1, 2].find(
      (steps) => unique(same.map((other) => homeOf(other, steps))).length > 1,
    );
    return up === undefined ? port : { ...port, title: `${homeOf(port, up)}/${port.title}` };
  });
}
