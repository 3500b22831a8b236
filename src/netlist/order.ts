import type { SignalId } from './cells';
import { NetlistError } from './errors';
import type { Netlist } from './netlist';
import { signalPath } from './paths';

const orders = new WeakMap<Netlist, readonly SignalId[]>();

/** Every cell, each after those that it reads within a clock. Throws on a combinational loop. */
export function evaluationOrder(netlist: Netlist): readonly SignalId[] {
  let order = orders.get(netlist);
  if (!order) {
    order = sortCells(netlist);
    orders.set(netlist, order);
  }
  return order;
}

function sortCells(netlist: Netlist): SignalId[] {
  const [NEW, OPEN, DONE] = [0, 1, 2];
  const state = new Uint8Array(netlist.cells.length);
  const nextOperand = new Uint32Array(netlist.cells.length);
  const order: SignalId[] = [];
  // An explicit stack, since a chain of cells may be deeper than the call stack.
  const stack: SignalId[] = [];
  for (let root = 0; root < netlist.cells.length; root++) {
    if (state[root] === NEW) stack.push(root);
    while (stack.length > 0) {
      const id = stack[stack.length - 1];
      const { kind, inputs } = netlist.cells[id];
      state[id] = OPEN;
      if (kind === 'register' || nextOperand[id] === inputs.length) {
        state[id] = DONE;
        order.push(id);
        stack.pop();
        continue;
      }
      const operand = inputs[nextOperand[id]++];
      if (state[operand] === OPEN) throw loopError(netlist, stack.slice(stack.indexOf(operand)));
      if (state[operand] === NEW) stack.push(operand);
    }
  }
  return order;
}

function loopError(netlist: Netlist, readers: readonly SignalId[]): NetlistError {
  const loop = [readers[0], ...readers.toReversed()].map((id) => signalPath(netlist, id));
  return new NetlistError([`combinational loop: ${loop.join(' -> ')}`]);
}
