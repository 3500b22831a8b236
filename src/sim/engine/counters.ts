/**
 * Activity counting in compiled code; `ActivityCounter` says what it must give. The clock only copies
 * values into a table, and one small loop counts their toggles, which keeps compiling quick.
 */
import { rangeOf } from '../../netlist/format';
import type { Netlist } from '../../netlist/netlist';
import type { Activity } from '../activity';
import { LOAD, STORE } from './frame';
import { variable, type Node, type Storage, type Store } from './graph';
import type { Layout } from './layout';
import { SCALAR } from './scalar';
import { Code, NO_RESULT, OP, TYPE, type WasmFunction } from './wasm';
import type { Word, Words } from './words';

/** The 64-bit words of a row of the table. */
const [NOW, BEFORE, MASK, TOGGLES, ROW_WORDS] = [0, 1, 2, 3, 4];
const WORD_BYTES = 8;

export interface Counters {
  readonly table: Storage;
  /** By signal; signals that always move together share a row, and a constant has none. */
  readonly rows: readonly (number | undefined)[];
  /** By signal, for a register or a write port. */
  readonly enabled: readonly (Storage | undefined)[];
}

export function lowerCounters(
  g: Words,
  netlist: Netlist,
  values: readonly Word[],
): { counters: Counters; effects: Store[] } {
  const effects: Store[] = [];
  const enable = g.constant(1);

  const init: bigint[] = [];
  const table: Storage = { bits: 64, init, kept: true };
  const knownRows = new Map<string, number>();
  const rows = netlist.cells.map((cell, id) => {
    const word = values[id];
    if (word.min === word.max) return undefined;
    // Copies of the sign toggle too, as far as the signal's width.
    const width = word.min < 0n ? cell.width : 64;
    const key = `${word.node.id}/${width}/${word.min < 0n}`;
    let row = knownRows.get(key);
    if (row === undefined) {
      row = knownRows.size;
      knownRows.set(key, row);
      init.push(0n, 0n, rangeOf({ width, signed: false }).max, 0n);
      const value = g.as(word, 64);
      effects.push({
        kind: 'store',
        storage: table,
        index: g.constant(row * ROW_WORDS + NOW),
        value,
        enable,
      });
    }
    return row;
  });

  const totals = new Map<Node, Storage>();
  const enabled = netlist.cells.map(({ kind, inputs }, id) => {
    if (kind !== 'write' && kind !== 'register') return undefined;
    const signal = kind === 'write' ? id : inputs.at(1);
    const amount = signal === undefined ? enable : g.as(values[signal], 32);
    let storage = totals.get(amount);
    if (!storage) {
      storage = variable(64, 0n, true);
      totals.set(amount, storage);
      const value = g.apply('add', g.load(storage), g.resize(amount, 64, false));
      effects.push({ kind: 'store', storage, value, enable });
    }
    return storage;
  });
  return { counters: { table, rows, enabled }, effects };
}

/** For each row: toggles += ones((now ^ before) & mask), then before = now. */
export function countingLoop({ table }: Counters, layout: Layout): WasmFunction[] {
  if (table.init.length === 0) return [];
  const start = layout.address(table);
  const code = new Code();
  const row = (): Code => code.op(OP.localGet, 0);
  const load = (word: number): Code =>
    row()
      .op(LOAD[64])
      .offset(start + word * WORD_BYTES);
  const store = (word: number): Code => code.op(STORE[64]).offset(start + word * WORD_BYTES);

  code.op(OP.loop, NO_RESULT);
  row();
  load(NOW);
  load(BEFORE).op(SCALAR.xor[64]);
  load(MASK).op(SCALAR.and[64]).op(OP.i64Popcount);
  load(TOGGLES).op(SCALAR.add[64]);
  store(TOGGLES);
  row();
  load(NOW);
  store(BEFORE);
  row()
    .i32(ROW_WORDS * WORD_BYTES)
    .op(SCALAR.add[32])
    .op(OP.localTee, 0);
  code
    .i32(table.init.length * WORD_BYTES)
    .op(SCALAR.ltU[32])
    .op(OP.branchIf, 0)
    .op(OP.end);
  return [{ locals: [TYPE.i32], code }];
}

/** The counts in a machine's memory. Clock 0 is compared with zeros, so clear the toggles after it. */
export class Counts {
  private readonly words: BigInt64Array;

  constructor(
    private readonly counters: Counters,
    private readonly layout: Layout,
    memory: ArrayBufferLike,
  ) {
    this.words = new BigInt64Array(memory);
  }

  clearToggles(): void {
    for (const row of this.counters.rows)
      if (row !== undefined) this.words[this.togglesAt(row)] = 0n;
  }

  activity(clocks: number): Activity {
    const { words, layout, counters } = this;
    return {
      clocks,
      toggles: Float64Array.from(counters.rows, (row) =>
        row === undefined ? 0 : Number(words[this.togglesAt(row)]),
      ),
      enabled: Float64Array.from(counters.enabled, (total) =>
        total ? Number(words[layout.address(total) / WORD_BYTES]) : 0,
      ),
    };
  }

  private togglesAt(row: number): number {
    return this.layout.address(this.counters.table) / WORD_BYTES + row * ROW_WORDS + TOGGLES;
  }
}
