/** One of the 64 basis pictures. They share an image, since 64 canvases would be 64 layers. */
import type { ReactNode } from 'react';
import { greyImageData } from '../components/GreyImage';
import { basisPicture } from './arithmetic';

const [SIDE, COUNT] = [8, 64];
/** With its first and last rows twice, so that no rounding shows a sliver of its neighbour. */
const PITCH = SIDE + 2;
/** No sample of a basis picture is larger. */
const PEAK = 0.25;

let strip: string | undefined;

/** The patterns one below the other. */
function drawStrip(): string {
  const values = Array.from({ length: COUNT }, (_, index) => {
    const samples = [...basisPicture(index)];
    return [...samples.slice(0, SIDE), ...samples, ...samples.slice(-SIDE)];
  }).flat();
  const canvas = document.createElement('canvas');
  Object.assign(canvas, { width: SIDE, height: PITCH * COUNT })
    .getContext('2d', { willReadFrequently: true })
    ?.putImageData(greyImageData(values, SIDE, -PEAK, PEAK), 0, 0);
  return canvas.toDataURL();
}

function stripUrl(): string {
  return (strip ??= drawStrip());
}

export function BasisPattern({ index }: { readonly index: number }): ReactNode {
  return (
    <img
      alt=""
      src={stripUrl()}
      draggable={false}
      style={{
        display: 'block',
        width: '100%',
        aspectRatio: 1,
        objectFit: 'cover',
        objectPosition: `0 ${(100 * (PITCH * index + 1)) / (PITCH * COUNT - SIDE)}%`,
        imageRendering: 'pixelated',
      }}
    />
  );
}
