/** Instructions for one value at a time. The vector code falls back on them, lane by lane. */
import { LOAD, STORE, VECTOR, type Frame } from './frame';
import type { Arithmetic, Comparison, Conversion, Effect, Node, Storage } from './graph';
import { OP } from './wasm';

/** Opcodes by the operands' size. */
export const SCALAR: Readonly<
  Record<Arithmetic | Comparison | Conversion, Record<number, number>>
> = {
  add: { 32: 0x6a, 64: 0x7c },
  sub: { 32: 0x6b, 64: 0x7d },
  mul: { 32: 0x6c, 64: 0x7e },
  and: { 32: 0x71, 64: 0x83 },
  both: { 32: 0x71, 64: 0x83 },
  or: { 32: 0x72, 64: 0x84 },
  xor: { 32: 0x73, 64: 0x85 },
  shl: { 32: 0x74, 64: 0x86 },
  shrS: { 32: 0x75, 64: 0x87 },
  shrU: { 32: 0x76, 64: 0x88 },
  eq: { 32: 0x46, 64: 0x51 },
  ltS: { 32: 0x48, 64: 0x53 },
  ltU: { 32: 0x49, 64: 0x54 },
  extendS: { 32: 0xac },
  extendU: { 32: 0xad },
  narrow: { 64: 0xa7 },
};
const DOUBLE = {
  load: 0x2b,
  store: 0x39,
  add: 0xa0,
  bits: 0xbd,
  truncate: [0xfc, 0x06],
  fromSigned: { 32: 0xb7, 64: 0xb9 },
  fromUnsigned: { 32: 0xb8, 64: 0xba },
} as const;

/** Adding this to an integer below 2^51 leaves its low 32 bits at the low end of the double. */
export const INTEGER_BIAS = 2 ** 52 + 2 ** 51;

export class ScalarWriter {
  /** `push` puts an operand's value in `lane` on the stack. */
  constructor(
    private readonly frame: Frame,
    private readonly push: (node: Node) => void = (node) => frame.get(node),
    private readonly lane = 0,
  ) {}

  value(node: Node): void {
    const { code } = this.frame;
    const { op, args, bits, storage } = node;
    if (op === 'const') {
      this.push(node);
    } else if (op === 'load') {
      if (!storage) throw new Error('A load needs a storage.');
      this.load(storage, args[0]);
    } else if (op === 'fetch') {
      this.hostAddress(args[0], args[1]);
      code.op(DOUBLE.load).offset(0);
      if (bits === 64) code.raw(DOUBLE.truncate);
      else code.f64(INTEGER_BIAS).op(DOUBLE.add).op(DOUBLE.bits).op(SCALAR.narrow[64]);
    } else if (op === 'any') {
      this.push(args[0]);
      code.simd(VECTOR.anyTrue);
    } else if (op === 'select') {
      for (const operand of [1, 2, 0]) this.push(args[operand]);
      code.op(OP.select);
    } else {
      for (const arg of args) this.push(arg);
      // A shift's amount has 32 bits, and the instruction wants the size of the word.
      if (args.length > 1 && args[1].bits < args[0].bits) code.op(SCALAR.extendU[32]);
      code.op(SCALAR[op][args[0].bits]);
    }
  }

  /** Carries an effect out, whatever its enable. */
  effect(effect: Effect): void {
    const { code } = this.frame;
    const { bits } = effect.value;
    if (effect.kind === 'emit') {
      this.hostAddress(effect.address, effect.stride);
      this.push(effect.value);
      code.op(DOUBLE[effect.signed ? 'fromSigned' : 'fromUnsigned'][bits]);
      code.op(DOUBLE.store).offset(0);
      return;
    }
    const { storage, index, value, mask } = effect;
    const offset = this.element(storage, index);
    this.push(value);
    if (mask) {
      // ((value ^ old) & mask) ^ old
      this.load(storage, index);
      code.op(SCALAR.xor[bits]);
      this.push(mask);
      code.op(SCALAR.and[bits]);
      this.load(storage, index);
      code.op(SCALAR.xor[bits]);
    }
    code.op(STORE[bits]).offset(offset);
  }

  /** Pushes the variable part of a word's address, and returns the fixed part. */
  element(storage: Storage, index?: Node): number {
    const { code, layout } = this.frame;
    const pitch = layout.pitch(storage);
    const start = layout.address(storage, this.lane);
    if (!index || index.value !== undefined) {
      code.i32(0);
      return start + Number(index?.value ?? 0n) * pitch;
    }
    this.push(index);
    code.i32(Math.log2(pitch)).op(SCALAR.shl[32]);
    return start;
  }

  hostAddress(address: Node, stride?: Node): void {
    this.push(address);
    if (this.lane === 0 || !stride) return;
    this.push(stride);
    this.frame.code.i32(this.lane).op(SCALAR.mul[32]).op(SCALAR.add[32]);
  }

  private load(storage: Storage, index?: Node): void {
    const offset = this.element(storage, index);
    this.frame.code.op(LOAD[storage.bits]).offset(offset);
  }
}
