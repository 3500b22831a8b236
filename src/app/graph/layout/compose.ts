/** Fits a plan to a pane: folds the datapath, and puts the control islands above it or in its gaps. */
import { unique } from '../model/collections';
import { fold } from './fold';
import {
  boundsOf,
  cropped,
  crowds,
  fitScale,
  piecesOf,
  shifted,
  type Layout,
  type Plan,
  type Point,
  type Rect,
  type Size,
} from './geometry';

/** The graph's pane in a window of 1440 by 900. */
export const USUAL_PANE: Size = { width: 800, height: 540 };
const GAP = 14;
/** Room for the shares that an overlay writes above the parts. */
const MARGIN = 10;
/** Gaps are sought only in figures of up to this many nodes and wire segments. */
const MAX_PIECES = 400;
const MAX_TUCKED_ISLANDS = 12;

export function compose({ main, islands }: Plan, pane: Size): Layout {
  const ordered = { ...main, nodes: main.nodes.toSorted((a, b) => a.x - b.x || a.y - b.y) };
  const folded = fold(ordered, pane);
  const shelved = (layout: Layout): Layout => join(layout, islands, shelve(layout, islands, pane));
  const scale = (layout: Layout): number => Math.min(1, fitScale(layout, pane));
  let best = shelved(folded);
  if (islands.length === 0 || scale(best) >= 0.93 * scale(folded)) return best;
  const others = folded === ordered ? [] : [shelved(ordered)];
  if (islands.length <= MAX_TUCKED_ISLANDS) {
    for (const layout of unique([folded, ordered]))
      others.push(join(layout, islands, tuck(layout, islands, pane)));
  }
  for (const other of others) if (scale(other) > 1.03 * scale(best)) best = other;
  return best;
}

function join(main: Layout, islands: readonly Layout[], places: readonly Point[]): Layout {
  const all = [main, ...islands.map((island, index) => shifted(island, places[index]))];
  return cropped(
    { nodes: all.flatMap(({ nodes }) => nodes), wires: all.flatMap(({ wires }) => wires) },
    MARGIN,
  );
}

/** In rows above the datapath. */
function shelve(main: Layout, islands: readonly Layout[], pane: Size): Point[] {
  const room = Math.max(main.width, pane.width - 2 * MARGIN);
  let [x, floor, ceiling] = [0, -GAP, -GAP];
  return islands.map(({ width, height }) => {
    if (x > 0 && x + width > room) [x, floor] = [0, ceiling - GAP];
    const place = { x, y: floor - height };
    ceiling = Math.min(ceiling, place.y);
    x += width + 2 * GAP;
    return place;
  });
}

/** Largest first, each wherever it shrinks the figure least, and then as high and as far left as it can be. */
function tuck(main: Layout, islands: readonly Layout[], pane: Size): Point[] {
  const pieces = piecesOf(main);
  const taken = pieces.length > MAX_PIECES ? [boundsOf(pieces)] : pieces;
  const places = new Map<Layout, Point>();
  for (const island of islands.toSorted((a, b) => b.width * b.height - a.width * a.height)) {
    const bounds = boundsOf(taken);
    const starts = (axis: keyof Point, side: keyof Size): number[] => {
      const edges = taken.flatMap((piece) => [
        piece[axis] + piece[side] + GAP + 10,
        piece[axis] - island[side] - GAP - 10,
      ]);
      return unique([
        bounds[axis],
        bounds[axis] + bounds[side] - island[side],
        ...edges.map((edge) => Math.round(edge / 20) * 20),
      ]);
    };
    const reach = (axis: keyof Point, side: keyof Size, start: number): number =>
      Math.max(bounds[axis] + bounds[side], start + island[side]) - Math.min(bounds[axis], start);
    const cost = (x: number, y: number, width: number, height: number): number => {
      const growth = width + height - bounds.width - bounds.height;
      const scale = Math.min(1, pane.width / width, pane.height / height);
      return -1e6 * scale + 3 * growth + y + x / 4;
    };
    const size = { width: island.width, height: island.height };
    let best: Rect = { x: bounds.x, y: bounds.y - GAP - island.height, ...size };
    let least = cost(best.x, best.y, reach('x', 'width', best.x), reach('y', 'height', best.y));
    const columns = starts('x', 'width').map((x) => ({ x, width: reach('x', 'width', x) }));
    for (const y of starts('y', 'height')) {
      const height = reach('y', 'height', y);
      const band = { x: -Number.MAX_SAFE_INTEGER, y, width: Infinity, height: island.height };
      let inBand: Rect[] | undefined;
      for (const { x, width } of columns) {
        const own = cost(x, y, width, height);
        if (own >= least) continue;
        const rect = { x, y, width: island.width, height: island.height };
        inBand ??= taken.filter((piece) => crowds(piece, band, GAP));
        if (!inBand.some((piece) => crowds(piece, rect, GAP))) [best, least] = [rect, own];
      }
    }
    taken.push(best);
    places.set(island, best);
  }
  return islands.map((island) => places.get(island) ?? { x: 0, y: 0 });
}
