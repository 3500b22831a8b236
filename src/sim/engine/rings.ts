/** A delay line as a ring: a clock stores one word and moves the head, where it would move every word. */
import type { SignalId } from '../../netlist/cells';
import { rangeOf } from '../../netlist/format';
import type { Netlist } from '../../netlist/netlist';
import { variable, type Storage, type Store } from './graph';
import type { Layout } from './layout';
import { bitsOf, type Word, type Words } from './words';

/** Moving the words of a shorter line costs no more than its ring would. */
const SHORTEST_RING = 8;

export interface Ring {
  /** Each takes the value of the one before, and all have one enable. */
  readonly registers: readonly SignalId[];
  /** The line twice over, so that register i is word `head + i` and no index wraps. */
  readonly words: Storage;
  /** Shared by the rings of one length and enable. */
  readonly head: Storage;
}

function sourceOf({ cells }: Netlist, signal: SignalId): SignalId {
  let source = signal;
  while (cells[source].kind === 'wire') source = cells[source].inputs[0];
  return source;
}

function enableOf(netlist: Netlist, register: SignalId): SignalId | undefined {
  const enable = netlist.cells[register].inputs.at(1);
  return enable === undefined ? undefined : sourceOf(netlist, enable);
}

function delayLines(netlist: Netlist, changes: (signal: SignalId) => boolean): SignalId[][] {
  const { cells } = netlist;
  const registers = new Set(
    [...cells.keys()].filter((id) => cells[id].kind === 'register' && changes(id)),
  );
  const followers = new Map<SignalId, SignalId>();
  for (const id of registers) {
    const source = sourceOf(netlist, cells[id].inputs[0]);
    const follows =
      registers.has(source) &&
      bitsOf(cells[source]) === bitsOf(cells[id]) &&
      enableOf(netlist, source) === enableOf(netlist, id);
    if (follows && !followers.has(source)) followers.set(source, id);
  }
  // Lines with a beginning come first. What is then left is closed loops, which may begin anywhere.
  const followed = new Set(followers.values());
  const starts = [...followers.keys()].filter((id) => !followed.has(id));
  return [...starts, ...followed].map((start) => {
    const line: SignalId[] = [];
    for (let id = start; registers.delete(id); id = followers.get(id) ?? start) line.push(id);
    return line;
  });
}

export function findRings(
  netlist: Netlist,
  changes: (signal: SignalId) => boolean,
  signals: readonly Storage[],
): Ring[] {
  const heads = new Map<string, Storage>();
  return delayLines(netlist, changes)
    .filter(({ length }) => length >= SHORTEST_RING)
    .map((registers) => {
      const key = `${registers.length} ${enableOf(netlist, registers[0])}`;
      const head = heads.get(key) ?? variable(32);
      heads.set(key, head);
      const init = registers.map((id) => signals[id].init[0]);
      return { registers, head, words: { ...signals[registers[0]], init: [...init, ...init] } };
    });
}

/** The value of each register that lies in a ring. */
export function lowerTaps(g: Words, netlist: Netlist, rings: readonly Ring[]): Map<SignalId, Word> {
  const taps = new Map<SignalId, Word>();
  for (const { registers, words, head } of rings) {
    registers.forEach((id, place) => {
      const index = g.apply('add', g.load(head), place);
      taps.set(id, g.word(g.load(words, index), rangeOf(netlist.cells[id])));
    });
  }
  return taps;
}

export function lowerTurns(
  g: Words,
  netlist: Netlist,
  rings: readonly Ring[],
  values: readonly Word[],
): Store[] {
  const turns = new Map<Storage, Store>();
  const writes = rings.flatMap(({ registers: [first], registers: { length }, words, head }) => {
    const [next, given = g.literal(1n)] = netlist.cells[first].inputs.map((id) => values[id]);
    const [value, enable, now] = [g.as(next, words.bits), g.as(given, 32), g.load(head)];
    const turned = g.apply('sub', g.select(g.compare('eq', now, 0), g.constant(length), now), 1);
    turns.set(head, { kind: 'store', storage: head, value: turned, enable });
    return [turned, g.apply('add', turned, length)].map((index): Store => ({
      kind: 'store',
      storage: words,
      index,
      value,
      enable,
    }));
  });
  return [...writes, ...turns.values()];
}

/** Turns every ring back to head 0, so that equal states are equal words and each has one place. */
export function unwind(rings: readonly Ring[], layout: Layout, memory: ArrayBufferLike): void {
  const cells = new Int32Array(memory);
  const live = rings.filter(({ words }) => layout.has(words));
  for (const { registers, words, head } of live) {
    const [pitch, width] = [layout.pitch(words) / 4, words.bits / 32];
    const span = registers.length * pitch;
    const start = layout.address(words) / 4;
    const before = cells.slice(start, start + 2 * span);
    for (let offset = 0; offset < pitch; offset++) {
      const turn = pitch * cells[layout.address(head, Math.floor(offset / width)) / 4];
      for (let at = offset; at < span; at += pitch) {
        cells[start + at] = cells[start + span + at] = before[at + turn];
      }
    }
  }
  for (const { head } of live) {
    for (let lane = 0; lane < layout.lanesOf(head); lane++)
      cells[layout.address(head, lane) / 4] = 0;
  }
}
