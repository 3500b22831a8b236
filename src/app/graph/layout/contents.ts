/** What a box holds besides its ports: a subtitle, and a table of words or members. */
import type { Format } from '../../../netlist/format';
import type { Netlist } from '../../../netlist/netlist';
import type { GraphNode } from '../model/types';
import { radixOf, valueLength } from '../valueText';
import { widest, type Grid } from './geometry';
import type { Style } from './margins';
import { digitsWidth, FONT_PX, textWidth } from './text';

const MAX_GRID_WIDTH = 400;
const MAX_CHIPS = 64;
const WORD_HEIGHT = 15;

export function occupantsOf(netlist: Netlist, region: number): number[] {
  const occupants: number[] = [];
  netlist.modules.forEach(({ parent, occupant }, id) => {
    if (occupant && parent === region) occupants.push(id);
  });
  return occupants;
}

/** Every text that may stand under the title. */
export function subtitlesOf(netlist: Netlist, { kind, parts }: GraphNode): string[] {
  const { id } = parts[0];
  if (kind === 'logic') return [`${parts.length} cells`];
  if (kind === 'memory')
    return [`RAM ${netlist.memories[id].init.length} × ${netlist.memories[id].width} bits`];
  if (kind === 'rom') {
    const cell = netlist.cells[id];
    return cell.kind === 'rom' ? [`ROM ${cell.words.length} × ${cell.width} bits`] : [];
  }
  if (kind !== 'module') return [];
  if (netlist.modules[id].occupant) return ['not loaded', 'loaded'];
  const occupants = occupantsOf(netlist, id).map((occupant) => netlist.modules[occupant].title);
  return occupants.length > 0 ? ['empty', ...occupants] : [];
}

/** The short label of a member of a stack: the numbers in its name. */
export function chipLabel(netlist: Netlist, node: GraphNode, index: number): string {
  const { kind, id } = node.parts[index];
  const { name } = kind === 'module' ? netlist.modules[id] : netlist.memories[id];
  return name.match(/\d+/g)?.join(',') ?? name.slice(0, 6);
}

export function gridOf(
  node: GraphNode,
  { netlist, radix, pageWords }: Style,
): Omit<Grid, 'x' | 'y'> | undefined {
  const words = (
    count: number,
    formats: readonly Format[],
    page: number,
  ): Omit<Grid, 'x' | 'y'> => {
    const width =
      6 +
      widest(
        formats.map((it) => digitsWidth(valueLength(it, radix), FONT_PX.word, radixOf(it, radix))),
      );
    const shown = Math.min(count, page);
    const square = Number.isInteger(Math.sqrt(count)) && count <= page ? Math.sqrt(count) : 8;
    let columns = shown <= 8 ? 1 : shown <= 16 ? 2 : shown <= 32 ? 4 : square;
    while (columns > 1 && columns * width > MAX_GRID_WIDTH) columns = Math.ceil(columns / 2);
    return {
      count,
      columns,
      rows: Math.min(Math.ceil(shown / columns), 16),
      cell: { width, height: WORD_HEIGHT },
    };
  };
  const { parts } = node;
  if (node.kind === 'memory') {
    const memory = netlist.memories[parts[0].id];
    return words(
      memory.init.length,
      [memory],
      memory.init.length <= 2 * pageWords && pageWords >= 64 ? 2 * pageWords : pageWords,
    );
  }
  if (node.kind === 'rom') {
    const cell = netlist.cells[parts[0].id];
    return cell.kind === 'rom'
      ? words(cell.words.length, [cell], Math.min(pageWords, 32))
      : undefined;
  }
  if (node.kind === 'bank')
    return words(
      parts.length,
      parts.map(({ id }) => netlist.cells[id]),
      pageWords,
    );
  if (node.kind !== 'stack') return undefined;
  const width = Math.max(
    20,
    6 + widest(parts.map((_, index) => textWidth(chipLabel(netlist, node, index), FONT_PX.word))),
  );
  const shown = Math.min(parts.length, MAX_CHIPS);
  const columns =
    shown <= 6 ? shown : shown <= 16 ? Math.min(5, Math.ceil(shown / Math.ceil(shown / 5))) : 8;
  return {
    count: parts.length,
    columns,
    rows: Math.ceil(shown / columns),
    cell: { width, height: 18 },
  };
}
