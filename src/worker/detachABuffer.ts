/**
 * The first time that a buffer with several views is detached, as by a decoder's growing memory, V8
 * throws away all optimised code that reads typed arrays. That costs least before there is any.
 */
export function detachABuffer(): readonly Uint8Array[] {
  const memory = new WebAssembly.Memory({ initial: 0, maximum: 1 });
  const views = [new Uint8Array(memory.buffer), new Uint8Array(memory.buffer)];
  memory.grow(1);
  return views;
}
