/** What the Circuit view feeds to a design. */
import { liveEvents, type Instance } from '../../designs/instance';
import type { LiveChange } from '../../designs/lesson';
import { chosenBlock } from '../../image/chosenBlock';
import { blockGrid, readBlock, toGrey, type Picture } from '../../image/picture';
import type { Stimulus } from '../../sim/driver';
import { blockLength, frameLength, inputWords, type Ports } from '../../sim/ports';

export interface Feed {
  /** A pixel of the first block. */
  readonly block: { readonly x: number; readonly y: number };
  /** Input words, filled up with zeros, that are fed again and again in place of the picture. */
  readonly samples: readonly number[] | null;
}

/** Of a larger picture, this many words go round. */
const MOST_WORDS = 2 ** 20;

/** Level-shifted pixels become input words, in place: for an inverse, their rounded exact coefficients. */
export function wordsForPixels(ports: Ports, pixels: Float64Array): Float64Array {
  const length = blockLength(ports);
  const spare = new Float64Array(length);
  for (let at = 0; ports.direction === 'inverse' && at < pixels.length; at += length) {
    pixels.set(
      ports.transform.forward(pixels.subarray(at, at + length), ports.input.side, spare),
      at,
    );
  }
  return inputWords(ports, pixels, pixels);
}

/** Whole frames: one's own block, or the chosen block of the picture and those after it. */
export function fedWords(ports: Ports, picture: Picture, { block, samples }: Feed): Float64Array {
  const length = blockLength(ports);
  if (samples) {
    const [min, max] = ports.inputRange;
    return Float64Array.from({ length: frameLength(ports) }, (_, place) =>
      Math.min(max, Math.max(min, samples[place % length] ?? 0)),
    );
  }
  const { size } = ports.transform;
  const plane = toGrey(picture);
  const { count } = blockGrid(plane, size);
  const first = chosenBlock(plane, size, block);
  const frames = Math.ceil(Math.min(count * length, MOST_WORDS) / frameLength(ports));
  const words = new Float64Array(frames * frameLength(ports));
  for (let i = 0; i * length < words.length; i++) {
    readBlock(plane, size, (first + i) % count, words.subarray(i * length, (i + 1) * length));
  }
  return wordsForPixels(ports, words);
}

/** The stimulus for a `Trace`. */
export function circuitStimulus(
  instance: Instance,
  picture: Picture,
  feed: Feed,
  changes: readonly LiveChange[],
): Stimulus {
  return { words: fedWords(instance.ports, picture, feed), events: liveEvents(instance, changes) };
}
