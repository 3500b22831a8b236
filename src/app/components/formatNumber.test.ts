import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatNumber } from './formatNumber';

function byIntl(value, digits) {
  const magnitude = value === 0 || !Number.isFinite(value) ? 0 : Math.log10(Math.abs(value));
  const maximumFractionDigits = Math.min(12, Math.max(0, digits - 1 - Math.floor(magnitude)));
  return value.toLocaleString('en', { maximumFractionDigits }).replace('-', '−');
}

test('writes a number as Intl does', () => {
  const decimal = fc
    .tuple(fc.integer({ min: -1e7, max: 1e7 }), fc.integer({ min: -16, max: 8 }))
    .map(([digits, exponent]) => Number(`${digits}e${exponent}`));
  const values = fc.oneof(
    decimal,
    decimal.map((value) => value / 7),
    fc.constantFrom(0, 1.005, 999.5, 0.9995, -2.5, NaN, Infinity, -Infinity),
  );
  fc.assert(
    fc.property(values, fc.integer({ min: 1, max: 8 }), (value, digits) => {
      expect(formatNumber(value, digits)).toBe(byIntl(value, digits));
    }),
    { numRuns: 3000 },
  );
});

test('gives zero no sign', () => {
  expect(formatNumber(-0)).toBe('0');
});
