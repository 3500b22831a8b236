/** A large grid of plain colours. Each colour is one path, where an element a tile would cost frames. */
import type { MouseEvent, ReactNode } from 'react';
import type { Tile } from '../../designs/panels';
import styles from './GridPanel.module.css';
import type { PanelProps } from './props';
import { share, tileLook } from './tileLook';

type Grid = PanelProps<'grid'>['panel'];

const FEWEST_TILES = 257;
const SHADES = 16;

export function isMosaic({ tiles, rowLabels, columnLabels }: Grid): boolean {
  const all = tiles.flat();
  const isPlain = (tile: Tile | null): boolean =>
    !tile || !(tile.text || tile.detail || tile.progress !== undefined);
  return all.length >= FEWEST_TILES && !rowLabels && !columnLabels && all.every(isPlain);
}

export function Mosaic({ panel: { tiles, title }, onPick }: PanelProps<'grid'>): ReactNode {
  const colours = new Map<string, { tile: Tile; squares: string }>();
  tiles.forEach((row, y) =>
    row.forEach((tile, x) => {
      if (!tile) return;
      const heat = tile.heat && Math.round(SHADES * share(tile.heat)) / SHADES;
      const key = `${tile.tone} ${heat} ${tile.hue}`;
      const colour = colours.get(key) ?? { tile: { ...tile, heat }, squares: '' };
      colour.squares += `M${x} ${y}h.88v.88h-.88z`;
      colours.set(key, colour);
    }),
  );
  const columns = Math.max(...tiles.map((row) => row.length));
  const picks = onPick && tiles.some((row) => row.some((tile) => tile?.path !== undefined));
  const pick = ({ currentTarget, clientX, clientY }: MouseEvent): void => {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    const at = (offset: number): number => Math.floor((columns * offset) / width);
    const path = tiles[at(clientY - top)]?.[at(clientX - left)]?.path;
    if (path !== undefined) onPick?.(path);
  };
  return (
    <svg
      {...(picks && { onClick: pick, cursor: 'pointer' })}
      className={styles.mosaic}
      viewBox={`0 0 ${columns} ${tiles.length}`}
      role="img"
      aria-label={title}
    >
      {[...colours].map(([key, { tile, squares }]) => (
        <path key={key} d={squares} {...tileLook(tile)} />
      ))}
    </svg>
  );
}
