import { expect, it } from 'vitest';
import { busName, byLane } from './names';

it.each([
  [['s0_q', 's1_q', 's2_q'], 3, 's0–2_q'],
  [['y0', 'y2', 'y4'], 3, 'y ×3'],
  [['not_1', 'store', 'emit'], 12, 'store +11'],
  [['m1–3', 'finished', 'subtract0–3'], 8, 'm +7'],
  [['', ''], 2, '2 lanes'],
  [['running +5', 'writeAddress ×6', 'finished'], 13, 'running +12'],
])('names the bus of %j', (names, lanes, name) => {
  expect(busName(names, lanes)).toBe(name);
});

it('sorts lanes by number, whatever their case', () => {
  expect(['y0', 'x10_1', 'X3', 'x2_10', 'x2_9'].sort(byLane)).toEqual([
    'x2_9',
    'x2_10',
    'X3',
    'x10_1',
    'y0',
  ]);
});
