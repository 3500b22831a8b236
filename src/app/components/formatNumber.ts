/** Moves the point in the digits as they are written, so that 1.005 rounds up as a reader expects. */
function timesTenTo(value: number, power: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + power}`);
}

/**
 * At least `digits` significant digits and all whole ones, grouped, with a true minus sign. `Intl`
 * would hold up the first page for 20 ms while it loads its tables.
 */
export function formatNumber(value: number, digits = 3): string {
  const [sign, size] = [value < 0 ? '−' : '', Math.abs(value)];
  if (!Number.isFinite(value)) return sign + (size === Infinity ? '∞' : 'NaN');
  const magnitude = size === 0 ? 0 : Math.log10(size);
  const decimals = Math.min(12, Math.max(0, digits - 1 - Math.floor(magnitude)));
  const units = String(BigInt(Math.round(timesTenTo(size, decimals)))).padStart(decimals + 1, '0');
  const point = units.length - decimals;
  const whole = units.slice(0, point).replace(/\B(?=(\d{3})+$)/g, ',');
  const fraction = units.slice(point).replace(/0+$/, '');
  return sign + whole + (fraction && `.${fraction}`);
}

/** Turns the hyphen before a number into a minus sign. */
export function withMinus(text: string): string {
  return text.replace(/(^|[\s(])-(?=[\d.])/g, '$1−');
}
