import { useLayoutEffect, useRef, type ComponentProps, type ReactNode } from 'react';

export interface GreyImageProps extends ComponentProps<'canvas'> {
  /** What it shows. Empty for an image that only repeats what is written beside it. */
  readonly label: string;
  readonly width: number;
  /** Row by row. A NaN is left clear. */
  readonly values: ArrayLike<number>;
  /** The values drawn black and white. */
  readonly min?: number;
  readonly max?: number;
}

export function greyImageData(
  values: ArrayLike<number>,
  width: number,
  min: number,
  max: number,
): ImageData {
  const image = new ImageData(width || 1, Math.ceil(values.length / width) || 1);
  const gain = 255 / (max - min || 1);
  for (let i = 0; i < values.length; i++) {
    image.data[4 * i] = image.data[4 * i + 1] = image.data[4 * i + 2] = (values[i] - min) * gain;
    image.data[4 * i + 3] = Number.isNaN(values[i]) ? 0 : 255;
  }
  return image;
}

/** Values as grey pixels, unsmoothed, as wide as the parent. */
export function GreyImage({
  label,
  width,
  values,
  min = 0,
  max = 255,
  style,
  ...rest
}: GreyImageProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const height = Math.ceil(values.length / width) || 1;
  useLayoutEffect(() => {
    canvas.current?.getContext('2d')?.putImageData(greyImageData(values, width, min, max), 0, 0);
  }, [values, width, min, max]);
  return (
    <canvas
      ref={canvas}
      {...(label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true })}
      {...{ width, height }}
      style={{ display: 'block', width: '100%', imageRendering: 'pixelated', ...style }}
      {...rest}
    />
  );
}
