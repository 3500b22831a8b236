import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../testing/blocks';
import { heatColour, LAYER_KINDS, paint } from './layers';
import { luma } from './picture';

/** One pixel, worked out on its own. */
function pixel({ kind, original, grey, coded, gain, range: [low, high] }, x, y) {
  const at = ({ channels, width }) =>
    [0, 1, 2].map((c) => (channels[c] ?? channels[0])[y * width + x]);
  const source = grey ? Array(3).fill(luma(...at(original))) : at(original);
  if (!coded) return [...source, 255];
  const { blockSize, blockErrors, blockClocks, picture } = coded;
  const block =
    Math.floor(y / blockSize) * Math.ceil(original.width / blockSize) + Math.floor(x / blockSize);
  if (Number.isNaN(blockErrors[block])) return [...source, 48];
  if (kind === 'picture') return [...at(picture), 255];
  if (kind === 'difference')
    return [...at(picture).map((level, c) => 128 + gain * (level - source[c])), 255];
  const value = kind === 'clocks' ? blockClocks[block] : Math.sqrt(blockErrors[block]);
  const { r, g, b } = heatColour((value - low) / (high - low));
  return [r, g, b, 255];
}

test('paints any part of any layer, with some blocks still to come', () => {
  const upTo = (max) => fc.integer({ min: 1, max });
  const cases = fc.record({
    ...{ seed: upTo(1e6), width: upTo(40), height: upTo(20), blockSize: upTo(9), step: upTo(11) },
    ...{ kind: fc.constantFrom(...LAYER_KINDS), planes: fc.constantFrom(1, 3) },
    ...{ grey: fc.boolean(), isCoded: fc.boolean() },
  });
  fc.assert(
    fc.property(cases, ({ seed, width, height, blockSize, step, kind, planes, grey, isCoded }) => {
      const random = seededRandom(seed);
      const plane = () => new Uint8Array(width * height).map(() => 256 * random());
      const picture = (length) => ({ width, height, channels: Array.from({ length }, plane) });
      const blocks = new Float32Array(Math.ceil(width / blockSize) * Math.ceil(height / blockSize));
      const coded = isCoded && {
        picture: picture(grey ? 1 : planes),
        blockSize,
        blockErrors: blocks.map(() => (random() < 0.4 ? NaN : 80 * random())),
        blockClocks: blocks.map(() => 9 * random()),
      };
      const layer = {
        kind,
        original: picture(planes),
        grey,
        coded: coded || undefined,
        gain: 2,
        range: [0, 9],
      };
      const [x, y] = [width, height].map((side) => Math.floor((side * random()) / 2));
      const [columns, rows] = [width - x, height - y].map((side) => Math.ceil(side / step));
      const expected = Array.from({ length: columns * rows }, (_, i) =>
        pixel(layer, x + step * (i % columns), y + step * Math.floor(i / columns)),
      );
      expect(paint(layer, { x, y, columns, rows, step })).toEqual(
        Uint8ClampedArray.from(expected.flat()),
      );
    }),
    { numRuns: 400 },
  );
});
