/** A large grid of plain colours. Each colour is one path, where an element a tile would cost frames. */
import { useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { Tile } from '../../designs/panels';
import { gridStep } from '../components/gridKeys';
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
    <div className={styles.mosaic}>
      <svg
        {...(picks && { onClick: pick, cursor: 'pointer' })}
        viewBox={`0 0 ${columns} ${tiles.length}`}
        role="img"
        aria-label={title}
      >
        {[...colours].map(([key, { tile, squares }]) => (
          <path key={key} d={squares} {...tileLook(tile)} />
        ))}
      </svg>
      {picks && <Cursor {...{ tiles, columns, onPick }} />}
    </div>
  );
}

interface CursorProps {
  readonly tiles: Grid['tiles'];
  readonly columns: number;
  readonly onPick: (path: string) => void;
}

/** For the keyboard: one button, which the arrows move from tile to tile. */
function Cursor({ tiles, columns, onPick }: CursorProps): ReactNode {
  const [wanted, setWanted] = useState(0);
  const places = columns * tiles.length;
  const place = Math.min(wanted, places - 1);
  const [x, y] = [place % columns, Math.floor(place / columns)];
  const path = tiles[y][x]?.path;
  const move = (event: KeyboardEvent): void => {
    const step = gridStep(event.key, columns);
    if (!step) return;
    event.preventDefault();
    if (place + step >= 0 && place + step < places) setWanted(place + step);
  };
  return (
    <button
      type="button"
      aria-label={`Row ${y}, column ${x}${path === undefined ? '' : `: show ${path} on the graph`}`}
      style={{ width: `${100 / columns}%`, translate: `${100 * x}% ${100 * y}%` }}
      onKeyDown={move}
      onClick={() => path !== undefined && onPick(path)}
    />
  );
}
