/** Where things lie in the engine's memory. */
import type { Bits, Storage } from './graph';

/** Independent runs side by side, in the 32-bit lanes of a 128-bit vector. */
export const LANES = 4;

export class Layout {
  /** Bytes given out so far. */
  size = 0;
  private readonly addresses = new Map<Storage, number>();
  private readonly constants = new Map<string, Storage>();

  /** Each word of a `laned` storage is held once for every lane, side by side. */
  constructor(private readonly laned: ReadonlySet<Storage>) {}

  has(storage: Storage): boolean {
    return this.addresses.has(storage);
  }

  isLaned(storage: Storage): boolean {
    return this.laned.has(storage);
  }

  /** How many times over a storage is held. */
  lanesOf(storage: Storage): number {
    return this.isLaned(storage) ? LANES : 1;
  }

  /** Bytes from one word of a storage to the next. */
  pitch(storage: Storage): number {
    return (storage.bits / 8) * this.lanesOf(storage);
  }

  /** Of the first word in a lane. A storage gets its place when first asked for. */
  address(storage: Storage, lane = 0): number {
    let address = this.addresses.get(storage);
    if (address === undefined) {
      address = this.reserve(this.pitch(storage), storage.init.length);
      this.addresses.set(storage, address);
    }
    return address + (lane > 0 && this.isLaned(storage) ? (lane * storage.bits) / 8 : 0);
  }

  reserve(pitch: number, count = 1): number {
    const address = Math.ceil(this.size / pitch) * pitch;
    this.size = address + pitch * count;
    return address;
  }

  /** The address of a vector with the value in every lane: V8 loads one faster than it builds one. */
  vectorOf(value: bigint, bits: Bits): number {
    const lanes = new Array<bigint>(128 / bits).fill(value);
    const key = lanes.join();
    const storage = this.constants.get(key) ?? { bits, init: lanes, kept: false };
    this.constants.set(key, storage);
    if (!this.has(storage)) this.reserve(16, 0);
    return this.address(storage);
  }

  /** The memory in clock 0. */
  image(): Uint8Array {
    const view = new DataView(new ArrayBuffer(this.size));
    for (const [storage, address] of this.addresses) {
      const [pitch, bytes] = [this.pitch(storage), storage.bits / 8];
      storage.init.forEach((value, index) => {
        for (let lane = 0; value !== 0n && lane < pitch; lane += bytes) {
          writeWord(view, address + index * pitch + lane, storage.bits, value);
        }
      });
    }
    return new Uint8Array(view.buffer);
  }
}

export function writeWord(view: DataView, address: number, bits: Bits, value: bigint): void {
  if (bits === 64) view.setBigInt64(address, value, true);
  else view.setInt32(address, Number(BigInt.asIntN(32, value)), true);
}

export function readWord(view: DataView, address: number, bits: Bits, signed: boolean): bigint {
  if (bits === 64)
    return signed ? view.getBigInt64(address, true) : view.getBigUint64(address, true);
  return BigInt(signed ? view.getInt32(address, true) : view.getUint32(address, true));
}
