import fc from 'fast-check';
import { expect, it } from 'vitest';
import { signed, unsigned, wrap } from '../../netlist/format';
import { valueLength, valueText } from './valueText';

it.each([
  [-5n, signed(8), 'decimal', '−5'],
  [100n, signed(8), 'decimal', '100'],
  [-24n, signed(8, 4), 'decimal', '−1.5'],
  [160n, signed(12, 4), 'decimal', '10'],
  [5793n, signed(14, 13), 'decimal', '0.7072'],
  [1n, signed(32, 30), 'decimal', '~0'],
  [3n, signed(4, -2), 'decimal', '12'],
  [2n ** 64n - 1n, unsigned(64), 'decimal', '18446744073709551615'],
  [0xf0f0f0n, { ...unsigned(24), role: 'control' }, 'decimal', '0xF0F0F0'],
  [-5n, signed(10), 'hex', '0x3FB'],
  [-5n, signed(6), 'binary', '111011'],
])('writes %s of %o in %s', (value, format, radix, text) => {
  expect(valueText(value, format, radix)).toBe(text);
});

it('keeps room for every value of a format', () => {
  const formats = fc.record({
    width: fc.integer({ min: 1, max: 64 }),
    signed: fc.boolean(),
    fracBits: fc.integer({ min: -4, max: 40 }),
  });
  fc.assert(
    fc.property(
      formats,
      fc.bigInt(),
      fc.nat(64),
      fc.constantFrom('decimal', 'hex', 'binary'),
      (format, bits, shift, radix) => {
        const value = wrap(bits, format) >> BigInt(shift % format.width);
        expect(valueText(value, format, radix).length).toBeLessThanOrEqual(
          valueLength(format, radix),
        );
      },
    ),
    { numRuns: 2000 },
  );
});
