/** Numbers and names as this view writes them. */
import type { Format } from '../../netlist/format';
import type { Netlist } from '../../netlist/netlist';
import { formatNumber } from '../components/formatNumber';

/** An integer with a true minus sign. */
export function integerText(value: bigint | number): string {
  return String(value).replace('-', '−');
}

export function fixedText(value: number, decimals: number): string {
  const text = value.toFixed(decimals);
  return Number(text) === 0 ? text.replace('-', '') : text.replace('-', '−');
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatText({ width, signed, fracBits }: Format): string {
  const word =
    width === 1 && !signed ? '1 bit' : `${signed ? 'signed' : 'unsigned'}, ${width} bits`;
  if (fracBits === 0) return word;
  return fracBits > 0
    ? `${word}, ${fracBits} after the point`
    : `${word}, in units of ${2 ** -fracBits}`;
}

/** A signal's name as seen from a module: with its own module's name if that is another. */
export function nameFrom(netlist: Netlist, signal: number, viewpoint: number): string {
  const { name, module } = netlist.cells[signal];
  const { parent, name: home } = netlist.modules[module];
  return module === viewpoint || parent < 0 ? name : `${home}/${name}`;
}

/** An integer typed in decimal, or as a word's bits after `0x` or `0b`; undefined if it does not fit. */
export function parseWord(text: string, { width, signed }: Format): bigint | undefined {
  const plain = text.trim().replace('−', '-').replaceAll('_', '');
  if (!/^([-+]?\d{1,20}|0x[\da-f]{1,16}|0b[01]{1,64})$/i.test(plain)) return undefined;
  const value = BigInt(plain);
  const held = signed ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value);
  const isPattern = /^0[xb]/i.test(plain);
  return (isPattern ? value >> BigInt(width) === 0n : held === value) ? held : undefined;
}

/** A value's text in so many characters: with fewer decimals if that is enough, else an ellipsis. */
export function fitted(text: string, characters: number): string {
  if (text.length <= characters) return text;
  const point = text.indexOf('.');
  if (point < 0) return '…';
  const short = fixedText(Number(text.replace('−', '-')), Math.max(0, characters - point - 1));
  return short.length <= characters ? short : '…';
}
