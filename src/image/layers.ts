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
/** A ghost of the original marks what is still to come. */
const [OPAQUE, GHOSTLY] = [255, 48];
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

/** Pixels that follow each other in a painting, and lie `step` apart in the picture. */
interface Stretch {
  readonly rgba: Uint8ClampedArray;
  readonly step: number;
  from: number;
  to: number;
  end: number;
}

type Rgb = readonly Uint8Array[];

// The loops over pixels are this small because a first picture is painted before V8 optimises them.
function copy({ rgba, step, from, to, end }: Stretch, source: Rgb, alpha: number): void {
  const [red, green, blue] = source;
  for (; to < end; from += step) {
    rgba[to++] = red[from];
    rgba[to++] = green[from];
    rgba[to++] = blue[from];
    rgba[to++] = alpha;
  }
}

function turnGrey({ rgba, to, end }: Stretch): void {
  for (; to < end; to += 4)
    rgba[to] = rgba[to + 1] = rgba[to + 2] = luma(rgba[to], rgba[to + 1], rgba[to + 2]);
}

/** The original is there already. */
function subtractFrom({ rgba, step, from, to, end }: Stretch, coded: Rgb, gain: number): void {
  const [red, green, blue] = coded;
  for (; to < end; from += step, to += 4) {
    rgba[to] = MID_GREY + gain * (red[from] - rgba[to]);
    rgba[to + 1] = MID_GREY + gain * (green[from] - rgba[to + 1]);
    rgba[to + 2] = MID_GREY + gain * (blue[from] - rgba[to + 2]);
  }
}

function fill({ rgba, to, end }: Stretch, { r, g, b }: ReturnType<typeof heatColour>): void {
  while (to < end) {
    rgba[to++] = r;
    rgba[to++] = g;
    rgba[to++] = b;
    rgba[to++] = OPAQUE;
  }
}

/** Columns that are painted alike: blocks that have all come, or all not, or one block of a map. */
interface Run {
  readonly first: number;
  end: number;
  readonly block: number;
  readonly isGhost: boolean;
}

function runsOf(layer: Layer, { x, columns, step }: Sampling, blockRow: number): Run[] {
  const { coded, original } = layer;
  if (!coded) return [{ first: 0, end: columns, block: 0, isGhost: false }];
  const size = coded.blockSize;
  const runs: Run[] = [];
  for (let first = 0, end; first < columns; first = end) {
    const across = Math.floor((x + first * step) / size);
    const block = blockRow * Math.ceil(original.width / size) + across;
    const isGhost = Number.isNaN(coded.blockErrors[block]);
    end = Math.min(columns, Math.ceil(((across + 1) * size - x) / step));
    const last = runs.at(-1);
    if (last?.isGhost === isGhost && (isGhost || !isMap(layer))) last.end = end;
    else runs.push({ first, end, block, isGhost });
  }
  return runs;
}

export function paint(layer: Layer, sampling: Sampling): Uint8ClampedArray<ArrayBuffer> {
  const { kind, original, grey, coded, gain } = layer;
  const [low, high] = layer.range;
  const { x, y, columns, rows, step } = sampling;
  const rgba = new Uint8ClampedArray(4 * columns * rows);
  const [source, result] = [asRgb(original), asRgb(coded?.picture ?? original)];
  const stretch = { rgba, step, from: 0, to: 0, end: 0 };
  const paintRun = ({ block, isGhost }: Run): void => {
    if (coded && !isGhost && kind === 'picture') return copy(stretch, result, OPAQUE);
    if (coded && !isGhost && kind !== 'difference')
      return fill(stretch, heatColour((blockValue(kind, coded, block) - low) / (high - low)));
    copy(stretch, source, isGhost ? GHOSTLY : OPAQUE);
    if (grey && original.channels.length > 1) turnGrey(stretch);
    if (coded && !isGhost) subtractFrom(stretch, result, gain);
  };

  let [runs, runsRow]: [Run[], number] = [[], -1];
  for (let row = 0; row < rows; row++) {
    const top = y + row * step;
    const blockRow = coded ? Math.floor(top / coded.blockSize) : 0;
    if (blockRow !== runsRow) [runs, runsRow] = [runsOf(layer, sampling, blockRow), blockRow];
    for (const run of runs) {
      stretch.from = top * original.width + x + run.first * step;
      stretch.to = 4 * (row * columns + run.first);
      stretch.end = 4 * (row * columns + run.end);
      paintRun(run);
    }
  }
  return rgba;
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
