/** A netlist's clock as a graph: its storage, its settled values and its clock edge. */
import type { SignalId } from '../../netlist/cells';
import { rangeOf } from '../../netlist/format';
import type { Netlist } from '../../netlist/netlist';
import { evaluationOrder } from '../../netlist/order';
import { variable, type Storage, type Store } from './graph';
import { lowerCell } from './lowerCell';
import { splitStores } from './splitStores';
import { bitsOf, type Word, type Words } from './words';

export interface NetlistStorage {
  /** By signal. Only a register needs its word; a simulator keeps every signal in one. */
  readonly signals: readonly Storage[];
  /** Each has a last word more, always 0, for reads past the end. */
  readonly memories: readonly Storage[];
}

export function allocate(netlist: Netlist, kept: boolean): NetlistStorage {
  return {
    signals: netlist.cells.map((cell) =>
      variable(bitsOf(cell), cell.kind === 'register' ? cell.init : 0n, kept),
    ),
    memories: netlist.memories.map((memory) => ({
      bits: bitsOf(memory),
      init: [...memory.init, 0n],
      kept,
    })),
  };
}

export function storedValue(
  g: Words,
  netlist: Netlist,
  storage: NetlistStorage,
  id: SignalId,
): Word {
  return g.word(g.load(storage.signals[id]), rangeOf(netlist.cells[id]));
}

/** Every signal's settled value. Inputs and registers that `given` leaves out are loaded. */
export function lowerSettle(
  g: Words,
  netlist: Netlist,
  storage: NetlistStorage,
  given: (signal: SignalId) => Word | undefined = () => undefined,
): Word[] {
  const values = new Array<Word>(netlist.cells.length);
  for (const id of evaluationOrder(netlist)) {
    const cell = netlist.cells[id];
    values[id] =
      given(id) ??
      (cell.kind === 'input' || cell.kind === 'register'
        ? storedValue(g, netlist, storage, id)
        : lowerCell(
            g,
            netlist,
            cell,
            cell.inputs.map((input) => values[input]),
            storage.memories,
          ));
  }
  return values;
}

/** The clock edge, but for the registers that are `elsewhere`. */
export function lowerTick(
  g: Words,
  netlist: Netlist,
  { signals, memories }: NetlistStorage,
  values: readonly Word[],
  elsewhere: Pick<ReadonlySet<SignalId>, 'has'> = new Set(),
): Store[] {
  const registers: Store[] = [];
  const writes: Store[] = [];
  netlist.cells.forEach((cell, id) => {
    if (cell.kind === 'register') {
      const [next, enable = g.literal(1n)] = cell.inputs.map((input) => values[input]);
      const storage = signals[id];
      if (values[id].min === values[id].max || elsewhere.has(id)) return;
      const value = g.as(next, storage.bits);
      registers.push({ kind: 'store', storage, value, enable: g.as(enable, 32) });
    } else if (cell.kind === 'write') {
      const [address, data, enable, mask] = cell.inputs.map((input) => values[input]);
      const [memory, storage] = [netlist.memories[cell.memory], memories[cell.memory]];
      const within = g.less(address, g.literal(BigInt(memory.init.length)));
      writes.push({
        kind: 'store',
        storage,
        value: g.as(data, storage.bits),
        enable: g.apply('both', g.as(enable, 32), within),
        index: g.as(address, 32),
        // The mask's top bit also governs the copies of the sign above it.
        mask: mask && g.as(g.cast(memory, mask), storage.bits),
      });
    }
  });
  // Later stages first: a register is then mostly read before it is overwritten, and needs no copy.
  return [...splitStores(g, registers.reverse()), ...writes];
}
