/** One function being written: its code, and where it keeps the values of nodes. */
import type { Node } from './graph';
import { LANES, type Layout } from './layout';
import { Code, OP, TYPE, type ValueType, type WasmFunction } from './wasm';

export const LOAD = { 32: 0x28, 64: 0x29 } as const;
export const STORE = { 32: 0x36, 64: 0x37 } as const;
export const VECTOR = { load: 0x00, store: 0x0b, anyTrue: 0x53, bytes: 16 } as const;

export class Frame implements WasmFunction {
  readonly code = new Code();
  readonly locals: ValueType[] = [];
  private readonly localOf = new Map<Node, number>();

  /** `shared` has the addresses of the values that pass from one function to another. */
  constructor(
    readonly layout: Layout,
    readonly isVector: (node: Node) => boolean,
    private readonly shared: ReadonlyMap<Node, number>,
  ) {}

  /** Pushes a node's value. Lanes of 64 bits take two vectors, and `half` says which. */
  get(node: Node, half = 0): void {
    const { code } = this;
    if (node.value !== undefined) {
      if (node.bits === 32) code.i32(Number(node.value));
      else code.i64(node.value);
      return;
    }
    const address = this.shared.get(node);
    if (address === undefined) code.op(OP.localGet, this.local(node) + half);
    else if (!this.isVector(node)) code.i32(0).op(LOAD[node.bits]).offset(address);
    else
      code
        .i32(0)
        .simd(VECTOR.load)
        .offset(address + half * VECTOR.bytes);
  }

  /** Gives a node the value that `push` leaves on the stack. */
  set(node: Node, push: (half: number) => void): void {
    const { code } = this;
    const address = this.shared.get(node);
    for (let half = 0; half < this.halves(node); half++) {
      if (address !== undefined) code.i32(0);
      push(half);
      if (address === undefined) code.op(OP.localSet, this.local(node) + half);
      else if (!this.isVector(node)) code.op(STORE[node.bits]).offset(address);
      else code.simd(VECTOR.store).offset(address + half * VECTOR.bytes);
    }
  }

  private halves(node: Node): number {
    return this.isVector(node) ? (node.bits * LANES) / 128 : 1;
  }

  private local(node: Node): number {
    let index = this.localOf.get(node);
    if (index === undefined) {
      index = this.locals.length;
      this.localOf.set(node, index);
      const type = this.isVector(node) ? TYPE.v128 : node.bits === 32 ? TYPE.i32 : TYPE.i64;
      for (let half = 0; half < this.halves(node); half++) this.locals.push(type);
    }
    return index;
  }
}
