import { memo, type CSSProperties, type ReactNode } from 'react';
import type { Tile } from '../../designs/panels';
import { withMinus } from '../components/formatNumber';
import { moveInGrid } from '../components/gridKeys';
import { useInstalments } from '../queries/instalments';
import styles from './GridPanel.module.css';
import type { PanelProps } from './props';
import { share, tileLook } from './tileLook';
import { useHighWater } from './useHighWater';

const TILES_AT_ONCE = 32;
const BLANK: Tile = { text: '' };

function longestWord(texts: readonly (string | undefined)[]): number {
  return texts.reduce(
    (most, text = '') => text.split(' ').reduce((n, word) => Math.max(n, word.length), most),
    0,
  );
}

export function GridPanel({ panel, onPick }: PanelProps<'grid'>): ReactNode {
  const { tiles, rowLabels, columnLabels, title } = panel;
  const columns = Math.max(1, ...tiles.map((row) => row.length));
  const all = tiles.flat();
  const characters = useHighWater(
    Math.max(
      longestWord(all.map((tile) => tile?.text)),
      0.85 * longestWord(all.map((tile) => tile?.detail)),
    ),
  );
  const hasDetail = useHighWater(Number(all.some((tile) => tile?.detail)));
  const labelLength = useHighWater(Math.max(0, ...(rowLabels ?? []).map(({ length }) => length)));
  const rowsAtOnce = Math.ceil(TILES_AT_ONCE / columns);
  const drawnRows = rowsAtOnce * useInstalments(Math.ceil(tiles.length / rowsAtOnce));
  const firstButton = all.find((tile) => tile?.path !== undefined);
  const layout = {
    '--columns': columns,
    '--characters': Math.max(characters, columns > 16 ? 0 : 0.85 * longestWord(columnLabels ?? [])),
    '--label-characters': rowLabels ? Math.min(14, labelLength) + 1 : 0,
    '--lines': 1 + hasDetail,
  } as CSSProperties;

  return (
    <div className={styles.scroller} role="group" aria-label={title} tabIndex={0}>
      <div
        className={styles.grid}
        aria-busy={drawnRows < tiles.length}
        data-dense={columns > 16 || undefined}
        style={layout}
        onKeyDown={(event) => moveInGrid(event, columns)}
      >
        {columnLabels?.slice(0, columns).map((label, column) => (
          <span key={column} className={styles.columnLabel} style={{ gridColumn: column + 2 }}>
            {label}
          </span>
        ))}
        {tiles.map((row, y) => (
          <div key={y} className={styles.row}>
            <span className={styles.rowLabel}>{rowLabels?.[y]}</span>
            {/* Until its turn comes, one blank tile keeps a row's height. */}
            {(y < drawnRows ? row : [BLANK]).map((tile, x) =>
              tile ? (
                <TileView
                  key={x}
                  {...tile}
                  onPick={tile.path === undefined ? undefined : onPick}
                  first={tile === firstButton}
                />
              ) : (
                <span key={x} />
              ),
            )}
          </div>
        ))}
      </div>
    </div>
  );
}

interface TileViewProps extends Tile {
  readonly first: boolean;
  readonly onPick?: (path: string) => void;
}

const TileView = memo(function TileView({ first, onPick, ...tile }: TileViewProps): ReactNode {
  const { text, detail, progress, path } = tile;
  const shared = {
    ...tileLook(tile),
    'data-progress': progress !== undefined || undefined,
    children: (
      <>
        {withMinus(text)}
        {detail && <small>{withMinus(detail)}</small>}
        {progress !== undefined && <i style={{ width: `${100 * share(progress)}%` }} />}
      </>
    ),
  };
  return path !== undefined && onPick ? (
    <button
      type="button"
      title={`Show ${path} on the graph`}
      tabIndex={first ? 0 : -1}
      // A click leaves the focus where it was, so that the arrows go on stepping the clock.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => onPick(path)}
      {...shared}
    />
  ) : (
    <span {...shared} />
  );
});
