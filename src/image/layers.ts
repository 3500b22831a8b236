/** What a pane shows, pixel by pixel. The screen and exported files are painted by the same code. */
import { interpolateViridis, rgb } from 'd3';
import { luma, type Picture } from './picture';

export const LAYER_KINDS = ['picture', 'difference', 'error', 'clocks'] as const;
export type LayerKind = (typeof LAYER_KINDS)[number];

export interface Reconstruction {
  readonly picture: Picture;
  readonly blockSize: number;
  /** By block; NaN where the block is still to come. */
  readonly blockErrors: Float32Array;
  readonly blockClocks: Float32Array;
}

export interface Layer {
  readonly kind: LayerKind;
  readonly original: Picture;
  /** The original is shown, and compared, as its luma. */
  readonly grey: boolean;
  /** Absent in the original's own pane. */
  readonly coded?: Reconstruction;
  /** Multiplies a difference. */
  readonly gain: number;
  /** The values at the two ends of a map's colours: RMS error, or clocks. */
  readonly range: readonly [number, number];
}

/** `columns` x `rows` pixels from (x, y), taking every `step`-th. */
export interface Sampling {
  readonly x: number;
  readonly y: number;
  readonly columns: number;
  readonly rows: number;
  readonly step: number;
}

const MID_GREY = 128;
const HEAT = Array.from({ length: 256 }, (_, i) => rgb(interpolateViridis(i / 255)));

/** The colour of a share of a map's range. */
export function heatColour(share: number): { r: number; g: number; b: number; toString(): string } {
  return HEAT[Math.round(255 * Math.min(1, Math.max(0, share || 0)))];
}

export function blockValue(kind: LayerKind, coded: Reconstruction, block: number): number {
  return kind === 'clocks' ? coded.blockClocks[block] : Math.sqrt(coded.blockErrors[block]);
}

function asRgb({ channels }: Picture): readonly Uint8Array[] {
  return [0, 1, 2].map((channel) => channels[channel] ?? channels[0]);
}

export function isMap({ kind, coded }: Layer): boolean {
  return coded !== undefined && (kind === 'error' || kind === 'clocks');
}

export function paint(layer: Layer, sampling: Sampling): Uint8ClampedArray<ArrayBuffer> {
  const { x, y, columns, rows, step } = sampling;
  const rgba = new Uint8ClampedArray(4 * columns * rows);
  for (let row = 0; row < rows; row++) {
    paintRow(
      layer,
      rgba.subarray(4 * columns * row, 4 * columns * (row + 1)),
      x,
      y + row * step,
      step,
    );
  }
  return rgba;
}

/** A function of its own, which V8 optimises after a few rows and then keeps. */
function paintRow(
  layer: Layer,
  rgba: Uint8ClampedArray,
  x: number,
  top: number,
  step: number,
): void {
  const { kind, original, grey, coded, gain } = layer;
  const [low, high] = layer.range;
  const [red, green, blue] = asRgb(original);
  const [codedRed, codedGreen, codedBlue] = asRgb(coded?.picture ?? original);
  const size = coded?.blockSize ?? 1;
  const firstBlock = Math.floor(top / size) * Math.ceil(original.width / size);
  const start = top * original.width;
  const needsLuma = grey && red !== green;
  for (let to = 0, left = x; to < rgba.length; left += step, to += 4) {
    const at = start + left;
    const block = firstBlock + ((left / size) | 0);
    // A ghost of the original marks what is still to come.
    const isGhost = coded !== undefined && Number.isNaN(coded.blockErrors[block]);
    let r = red[at], g = green[at], b = blue[at]; // prettier-ignore
    if (needsLuma) r = g = b = luma(r, g, b);
    if (!coded || isGhost) {
      // The original, as it is.
    } else if (kind === 'picture') {
      r = codedRed[at];
      g = codedGreen[at];
      b = codedBlue[at];
    } else if (kind === 'difference') {
      r = MID_GREY + gain * (codedRed[at] - r);
      g = MID_GREY + gain * (codedGreen[at] - g);
      b = MID_GREY + gain * (codedBlue[at] - b);
    } else {
      ({ r, g, b } = heatColour((blockValue(kind, coded, block) - low) / (high - low)));
    }
    rgba[to] = r;
    rgba[to + 1] = g;
    rgba[to + 2] = b;
    rgba[to + 3] = isGhost ? 48 : 255;
  }
}

/** The whole layer, a pixel for a pixel. */
export function layerPicture(layer: Layer): Picture {
  const { width, height } = layer.original;
  const channels = (layer.grey && !isMap(layer) ? [0] : [0, 1, 2]).map(
    () => new Uint8Array(width * height),
  );
  for (let y = 0; y < height; y++) {
    const rgba = paint(layer, { x: 0, y, columns: width, rows: 1, step: 1 });
    channels.forEach((data, channel) => {
      for (let x = 0; x < width; x++) data[y * width + x] = rgba[4 * x + channel];
    });
  }
  return { width, height, channels };
}
