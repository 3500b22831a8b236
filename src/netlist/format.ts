/** Word formats, and the integers that they hold. */

export const MAX_WIDTH = 64;

export interface Format {
  readonly width: number;
  /** Two's complement if true. */
  readonly signed: boolean;
  /** Where a reader puts the binary point. Cells compute on the integers and ignore it. */
  readonly fracBits: number;
}

export interface Range {
  readonly min: bigint;
  readonly max: bigint;
}

export function signed(width: number, fracBits = 0): Format {
  return { width, signed: true, fracBits };
}

export function unsigned(width: number, fracBits = 0): Format {
  return { width, signed: false, fracBits };
}

export const BIT = unsigned(1);

export function formatOf({ width, signed, fracBits }: Format): Format {
  return { width, signed, fracBits };
}

function limits(width: number, signed: boolean): Range {
  const span = 1n << BigInt(width);
  return Object.freeze(
    signed ? { min: -span / 2n, max: span / 2n - 1n } : { min: 0n, max: span - 1n },
  );
}

const [UNSIGNED_RANGES, SIGNED_RANGES] = [false, true].map((signed) =>
  Array.from({ length: MAX_WIDTH + 1 }, (_, width) => limits(width, signed)),
);

export function rangeOf({ width, signed }: Pick<Format, 'width' | 'signed'>): Range {
  return (signed ? SIGNED_RANGES : UNSIGNED_RANGES)[width] ?? limits(width, signed);
}

export function rangeOfValues(values: readonly bigint[]): Range {
  return {
    min: values.reduce((a, b) => (b < a ? b : a)),
    max: values.reduce((a, b) => (b > a ? b : a)),
  };
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.min <= inner.min && inner.max <= outer.max;
}

/** The value that the low `width` bits of an integer stand for. */
export function wrap(value: bigint, { width, signed }: Format): bigint {
  return signed ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value);
}

/** Whether every value of `source` is also a value of `target`. */
export function fits(source: Format, target: Format): boolean {
  if (source.signed === target.signed) return source.width <= target.width;
  return target.signed && source.width < target.width;
}

function magnitudeBits(value: bigint): number {
  const magnitude = value < 0n ? ~value : value;
  return magnitude < 0x100000000n
    ? 32 - Math.clz32(Number(magnitude))
    : magnitude.toString(2).length;
}

/** The narrowest word that holds a range. */
export function widthFor({ min, max }: Range, isSigned = min < 0n): number {
  return Math.max(1, Math.max(magnitudeBits(min), magnitudeBits(max)) + (isSigned ? 1 : 0));
}

/** The width of an address or counter that tells `count` things apart. */
export function indexWidth(count: number): number {
  return widthFor({ min: 0n, max: BigInt(Math.max(0, count - 1)) });
}

export function describeFormat({ width, signed }: Format): string {
  return `${signed ? 'signed' : 'unsigned'} ${width}-bit`;
}
