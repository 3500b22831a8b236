/** The compiled driver's log of a bit stream, as text. */
import { PIECE_WORDS } from './harness';

const ZERO = '0'.charCodeAt(0);
const decoder = new TextDecoder();

/** Zeros and ones. A piece that is longer than its 64 bits repeats their sign, if `signed`. */
export function digitsOf(pieces: Float64Array, signed: boolean): string {
  let count = 0;
  for (let at = 0; at < pieces.length; at += PIECE_WORDS) count += pieces[at];
  const digits = new Uint8Array(count);
  let next = 0;
  for (let at = 0; at < pieces.length; at += PIECE_WORDS) {
    const [low, high] = [pieces[at + 1], pieces[at + 2]];
    for (let bit = pieces[at] - 1; bit >= 0; bit--) {
      const word =
        bit < 32 ? low >>> bit : bit < 64 ? high >>> (bit - 32) : signed ? high >>> 31 : 0;
      digits[next++] = ZERO + (word & 1);
    }
  }
  return decoder.decode(digits);
}
