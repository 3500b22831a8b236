import { useLayoutEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { isMap, paint, type Layer } from '../../../image/layers';
import type { Viewport } from '../viewport';

export interface LayerCanvasProps extends ComponentProps<'canvas'> {
  readonly layer: Layer;
  readonly viewport: Viewport;
}

/** A canvas of the pane's size, not the picture's, so that drawing costs the same for any picture. */
export function LayerCanvas({ layer, viewport, style, ...rest }: LayerCanvasProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { kind, original, grey, gain, coded } = layer;
  // Only a map reads the range, which changes with every tile of a picture that arrives.
  const [low, high] = isMap(layer) ? layer.range : [0, 1];
  const { picture, blockSize, blockErrors, blockClocks } = coded ?? {};

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    const { origin, scale, screen } = viewport;
    const sampling = viewport.visible();
    const { x, y, columns, rows, step } = sampling;
    context.clearRect(0, 0, screen.width, screen.height);
    if (columns === 0 || rows === 0) return;
    const shown =
      picture && blockSize && blockErrors && blockClocks
        ? { picture, blockSize, blockErrors, blockClocks }
        : undefined;
    const rgba = paint({ kind, original, grey, gain, coded: shown, range: [low, high] }, sampling);
    const pixels = new OffscreenCanvas(columns, rows);
    pixels.getContext('2d')?.putImageData(new ImageData(rgba, columns, rows), 0, 0);
    const side = Math.round(scale * step);
    context.imageSmoothingEnabled = false;
    context.drawImage(
      pixels,
      Math.round(origin.x + x * scale),
      Math.round(origin.y + y * scale),
      columns * side,
      rows * side,
    );
  }, [
    kind,
    original,
    grey,
    gain,
    low,
    high,
    picture,
    blockSize,
    blockErrors,
    blockClocks,
    viewport,
  ]);

  const { screen, pixelRatio } = viewport;
  const size = { width: screen.width / pixelRatio, height: screen.height / pixelRatio };
  return (
    <canvas
      ref={canvas}
      {...screen}
      style={{ ...size, imageRendering: 'pixelated', ...style }}
      {...rest}
    />
  );
}
