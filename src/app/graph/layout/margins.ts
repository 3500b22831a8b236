/** The room on either side of a symbol: labels of inputs, and values of outputs. */
import type { Cell } from '../../../netlist/cells';
import type { Netlist } from '../../../netlist/netlist';
import type { InputPin, OutputPin } from '../model/types';
import { radixOf, valueLength, type Radix } from '../valueText';
import { widest, type InputPlace, type OutputPlace } from './geometry';
import { digitsWidth, FONT_PX, textWidth } from './text';

export const PIN_PITCH = 18;
export const LEAD = 10;
const VALUE_PITCH = 13;
const MAX_PACKED_BITS = 16;

export interface Style {
  readonly netlist: Netlist;
  readonly radix: Radix;
  /** How many lanes of a bus show their values. */
  readonly laneValues: number;
  /** How many words a memory shows at once. */
  readonly pageWords: number;
  /** Leaves out the names that a reader can do without, for a level that would not otherwise fit. */
  readonly compact: boolean;
}

export interface OutputRoom {
  readonly width: number;
  readonly above: number;
  readonly below: number;
  place(y: number): OutputPlace;
}

/** A bus has half its values above it and half below. */
export function outputRoom(
  pin: OutputPin,
  { netlist, radix, laneValues, compact }: Style,
): OutputRoom {
  const formats = pin.signals.map((signal) => netlist.cells[signal]);
  const packed =
    formats.length <= MAX_PACKED_BITS &&
    formats.every(({ width, signed, fracBits }) => width === 1 && !signed && fracBits === 0);
  const room = pin.control ? (compact ? 0 : laneValues / 2) : laneValues;
  const cut = !packed && formats.length > Math.max(1, room);
  const lines = packed
    ? [pin.signals]
    : pin.signals.slice(0, cut ? Math.max(0, room - 1) : undefined).map((signal) => [signal]);
  const rows = lines.length + Number(cut && room > 1);
  const rowsAbove = Math.max(1, Math.ceil(rows / 2));
  const wordWidth = (cell: Cell): number =>
    digitsWidth(valueLength(cell, radix), FONT_PX.value, radixOf(cell, radix));
  // Bits side by side have a space between them, or they would read as one number.
  const width = packed
    ? digitsWidth(1.5 * formats.length - 0.5, FONT_PX.value, 'decimal')
    : widest(lines.map(([signal]) => wordWidth(netlist.cells[signal])));
  const baseline = (y: number, row: number): number =>
    row < rowsAbove
      ? y - 4 - (rowsAbove - 1 - row) * VALUE_PITCH
      : y + 13 + (row - rowsAbove) * VALUE_PITCH;
  return {
    width: Math.max(LEAD, width) + 6,
    above: rowsAbove * VALUE_PITCH + 2,
    below: Math.max(0, rows - rowsAbove) * VALUE_PITCH + (rows > 1 ? 10 : 3),
    place: (y) => ({
      pin,
      name: pin.name,
      y,
      values: lines.map((signals, row) => ({ signals, y: baseline(y, row) })),
      moreY: rows > lines.length ? baseline(y, rows - 1) - 2 : undefined,
    }),
  };
}

export function labelRoom(pin: InputPin): number {
  if (!pin.label) return LEAD;
  return textWidth(pin.label, FONT_PX.name) + LEAD + (pin.feed === 'wire' ? 0 : 4);
}

/** A lead that comes in level and ends at `x`. A wire's label sits above it, any other before it. */
export function levelInput(pin: InputPin, x: number, y: number): InputPlace {
  const wired = pin.feed === 'wire';
  const lead = [
    { x: wired ? 0 : x - LEAD, y },
    { x, y },
  ];
  const label = wired ? { x: x - LEAD + 2, y: y - 4 } : { x: x - LEAD - 3, y: y + 4 };
  return { pin, name: '', lead, label: pin.label ? { ...label, anchor: 'end' } : undefined };
}
