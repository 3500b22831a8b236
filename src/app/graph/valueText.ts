/** A signal's value as text. */
import type { Cell } from '../../netlist/cells';
import { rangeOf, type Format } from '../../netlist/format';

export type Radix = 'decimal' | 'hex' | 'binary';

/** A cell, or the format of a memory's words. */
type Word = Format & Partial<Pick<Cell, 'role'>>;

const MINUS = '−';
/** A wire's label is cut to this many characters; the inspector has the whole word. */
const MAX_BINARY_DIGITS = 20;
const SIGNIFICANT_DIGITS = 5;

const NARROWEST_PATTERN = 24;

/** A wide control word is a mask or a configuration, which says nothing in decimal. */
export function radixOf({ role, width, signed }: Word, radix: Radix): Radix {
  const isPattern = role === 'control' && !signed && width >= NARROWEST_PATTERN;
  return radix === 'decimal' && isPattern ? 'hex' : radix;
}

/** Decimal is the fixed-point reading, rounded for room; hex and binary are the word's bits. */
export function valueText(value: bigint, format: Word, chosen: Radix): string {
  const radix = radixOf(format, chosen);
  const { width, fracBits } = format;
  const bits = BigInt.asUintN(width, value);
  if (width === 1 && radix !== 'decimal') return bits.toString();
  if (radix === 'hex')
    return `0x${bits
      .toString(16)
      .toUpperCase()
      .padStart(Math.ceil(width / 4), '0')}`;
  if (radix === 'binary') {
    const digits = bits.toString(2).padStart(width, '0');
    return width > MAX_BINARY_DIGITS ? `…${digits.slice(1 - MAX_BINARY_DIGITS)}` : digits;
  }
  const magnitude = value < 0n ? -value : value;
  return (value < 0n ? MINUS : '') + decimal(magnitude, fracBits);
}

function decimal(magnitude: bigint, fracBits: number): string {
  if (fracBits <= 0) return (magnitude << BigInt(-fracBits)).toString();
  const whole = (magnitude >> BigInt(fracBits)).toString();
  const places = Math.min(fracBits, Math.max(1, SIGNIFICANT_DIGITS - whole.length));
  const scaled =
    (magnitude * 10n ** BigInt(places) * 2n + (1n << BigInt(fracBits))) >> BigInt(fracBits + 1);
  const digits = scaled.toString().padStart(places + 1, '0');
  const text = `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0+$/, '');
  return text === '0' && magnitude > 0n ? '~0' : text;
}

/** The most characters that `valueText` needs for a format, so that room can be kept for it. */
export function valueLength(format: Word, chosen: Radix): number {
  const radix = radixOf(format, chosen);
  const { min, max } = rangeOf(format);
  const { width, signed, fracBits } = format;
  if (radix !== 'decimal' || fracBits <= 0) {
    return Math.max(...[min, max].map((value) => valueText(value, format, radix).length));
  }
  const whole = (1n << BigInt(Math.max(0, width - fracBits - (signed ? 1 : 0)))).toString().length;
  const places = Math.min(fracBits, Math.max(1, SIGNIFICANT_DIGITS - whole));
  return (signed ? 1 : 0) + whole + 1 + places;
}
