/** A compiled module, and the memory that it runs in. */
import { LOAD } from './frame';
import type { Storage } from './graph';
import type { Layout } from './layout';
import { SCALAR } from './scalar';
import { Code, encodeModule, NO_RESULT, OP, type WasmFunction } from './wasm';

export interface Program {
  readonly module: WebAssembly.Module;
  readonly layout: Layout;
  /** The memory in clock 0. */
  readonly image: Uint8Array;
}

/** Runs its functions `times` times over, at least once. */
export type Entry = (times: number) => void;

/** Each entry stops early after a round that leaves `halt` other than 0 in any lane. */
export function link(
  entries: Readonly<Record<string, readonly WasmFunction[]>>,
  layout: Layout,
  halt?: Storage,
): Program {
  const functions: WasmFunction[] = [];
  for (const [exportName, parts] of Object.entries(entries)) {
    const code = new Code().op(OP.loop, NO_RESULT);
    for (const part of parts) code.op(OP.call, functions.push(part) - 1);
    code.op(OP.localGet, 0).i32(1).op(SCALAR.sub[32]).op(OP.localTee, 0);
    if (halt) {
      for (let lane = 0; lane < layout.lanesOf(halt); lane++) {
        code.i32(0).op(LOAD[32]).offset(layout.address(halt, lane));
        if (lane > 0) code.op(SCALAR.or[32]);
      }
      code.op(OP.isZero).op(SCALAR.mul[32]);
    }
    functions.push({ exportName, locals: [], code: code.op(OP.branchIf, 0).op(OP.end) });
  }
  return { module: new WebAssembly.Module(encodeModule(functions)), layout, image: layout.image() };
}

const PAGE_BYTES = 65536;

export function createMemory(bytes: number): WebAssembly.Memory {
  return new WebAssembly.Memory({ initial: Math.max(1, Math.ceil(bytes / PAGE_BYTES)) });
}

export function entriesOf({ module }: Program, memory: WebAssembly.Memory): Record<string, Entry> {
  return new WebAssembly.Instance(module, { engine: { memory } }).exports as Record<string, Entry>;
}
