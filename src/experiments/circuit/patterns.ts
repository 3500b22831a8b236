/** Input blocks that show one property of a transform each. */
import { blockLength, inputWords, type Ports } from '../../sim/ports';
import { wordsForPixels } from './stimulus';

export const PATTERNS = ['impulse', 'flat', 'ramp', 'basis', 'worst'] as const;
export type PatternKind = (typeof PATTERNS)[number];

export interface Pattern {
  readonly kind: PatternKind;
  /** The place of the impulse; or the coefficient whose basis function, or worst case, it is. */
  readonly row: number;
  readonly column: number;
}

const AMPLITUDE = 100;
const [DARKEST, BRIGHTEST] = [-128, 127];
/** Below this, an entry of a basis function is zero but for rounding. */
const NOISE = 1e-9;

/** An impulse is one input word, whichever the direction; the others are blocks of pixels. */
export function patternWords(ports: Ports, { kind, row, column }: Pattern): number[] {
  const { transform, input } = ports;
  const { size } = transform;
  const block = (entry: (place: number) => number): number[] =>
    Array.from({ length: blockLength(ports) }, (_, place) => entry(place));
  const impulse = block((place) => (place === row * size + column ? AMPLITUDE : 0));
  if (kind === 'impulse') return [...inputWords(ports, impulse)];

  const basis = transform.inverse(impulse, input.side);
  const peak = basis.reduce((most, value) => Math.max(most, Math.abs(value)), NOISE);
  const pixel: Record<typeof kind, (place: number) => number> = {
    flat: () => AMPLITUDE,
    ramp: (place) => Math.round(DARKEST + ((BRIGHTEST - DARKEST) * (place % size)) / (size - 1)),
    basis: (place) => Math.round((AMPLITUDE * basis[place]) / peak),
    // Full swing, against the signs of the basis function: -128 is the larger magnitude.
    worst: (place) => (basis[place] > -NOISE ? DARKEST : BRIGHTEST),
  };
  return [...wordsForPixels(ports, Float64Array.from(block(pixel[kind])))].map((word) => word + 0);
}
