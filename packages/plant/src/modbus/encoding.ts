import { Buffer } from 'node:buffer';
import { type Scaling, scaleDown, scaleUp } from '../links/scaling.ts';
import type { TagDescription, TagValue } from '../tags/tag.ts';
import { WriteError } from '../tags/write-error.ts';

/** How a number is kept in registers. */
export type NumberType = 'int16' | 'uint16' | 'int32' | 'uint32' | 'float32' | 'float64';

/** The order in which a value's bytes are sent. `CDAB` has the low word first, and `BADC` swaps each word's bytes. */
export type ByteOrder = 'AB' | 'BA' | 'ABCD' | 'CDAB' | 'BADC' | 'DCBA';

/** How a value becomes 16-bit words. A coil or a discrete input counts as a word that is 0 or 1. */
export interface Encoding extends Scaling {
  readonly type: NumberType | 'boolean' | 'string';
  readonly count: number;
  readonly order: ByteOrder;
  readonly bit?: number;
}

interface NumberFormat {
  readonly count: number;
  readonly accessor: 'Int16' | 'Uint16' | 'Int32' | 'Uint32' | 'Float32' | 'Float64';
  readonly low: number;
  readonly high: number;
}

const LARGEST_FLOAT32 = 3.4028234663852886e38;
export const NUMBER_TYPES: Readonly<Record<NumberType, NumberFormat>> = {
  int16: { count: 1, accessor: 'Int16', low: -(2 ** 15), high: 2 ** 15 - 1 },
  uint16: { count: 1, accessor: 'Uint16', low: 0, high: 2 ** 16 - 1 },
  int32: { count: 2, accessor: 'Int32', low: -(2 ** 31), high: 2 ** 31 - 1 },
  uint32: { count: 2, accessor: 'Uint32', low: 0, high: 2 ** 32 - 1 },
  float32: { count: 2, accessor: 'Float32', low: -LARGEST_FLOAT32, high: LARGEST_FLOAT32 },
  float64: { count: 4, accessor: 'Float64', low: -Number.MAX_VALUE, high: Number.MAX_VALUE },
};

// One value at a time, with its highest byte first.
const bytes = Buffer.alloc(256);
const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const swapsBytes = ({ order }: Encoding): boolean => order[0] === 'B' || order[0] === 'D';
const byteOfWord = ({ order, count }: Encoding, index: number): number =>
  2 * (order[0] === 'C' || order[0] === 'D' ? count - 1 - index : index);

/** The lowest and highest value of a tag that its registers can hold. */
export function rangeOf(type: NumberType, { scale = 1, offset }: Scaling): [number, number] {
  const { low, high } = NUMBER_TYPES[type];
  const ends = [low, high].map((raw) => scaleUp(raw, { scale, offset }));
  return scale > 0 ? [ends[0], ends[1]] : [ends[1], ends[0]];
}

/** The number that somebody would have typed to get this float: 0.1, not 0.10000000149. */
function shortest(float: number): number {
  if (Number.isInteger(float) && Math.abs(float) < 2 ** 24) return float;
  for (let digits = 6; digits < 9; digits++) {
    const decimal = Number(float.toPrecision(digits));
    if (Math.fround(decimal) === float) return decimal;
  }
  return Number(float.toPrecision(9));
}

/** The value whose first word is `words[at]`. */
export function decode(encoding: Encoding, words: readonly number[], at = 0): TagValue {
  const { type, count, bit } = encoding;
  for (let index = 0; index < count; index++)
    view.setUint16(byteOfWord(encoding, index), words[at + index], swapsBytes(encoding));
  if (type === 'boolean') return (view.getUint16(0) & (bit === undefined ? 0xffff : 1 << bit)) !== 0;
  if (type === 'string') {
    const [text] = bytes.toString('utf8', 0, 2 * count).split('\0');
    return text.trimEnd();
  }
  const raw = view[`get${NUMBER_TYPES[type].accessor}`](0);
  return scaleUp(type === 'float32' ? shortest(raw) : raw, encoding);
}

/** The nearest whole number that does not leave the tag's range. */
function rounded(raw: number, encoding: Encoding, { min = -Infinity, max = Infinity }: TagDescription): number {
  const inRange = (each: number): boolean => scaleUp(each, encoding) >= min && scaleUp(each, encoding) <= max;
  return [Math.round(raw), Math.floor(raw), Math.ceil(raw)].find(inRange) ?? Number.NaN;
}

/** A value's words. Throws a `WriteError` if they cannot hold it. */
export function encode(encoding: Encoding, value: TagValue, range: TagDescription = {}): number[] {
  const { type, count, bit = 0 } = encoding;
  bytes.fill(0, 0, 2 * count);
  if (type === 'boolean') view.setUint16(0, value ? 1 << bit : 0);
  else if (type === 'string') {
    const text = String(value);
    if (Buffer.byteLength(text) > 2 * count || text.includes('\0'))
      throw new WriteError('outOfRange', `its registers hold ${2 * count} bytes of text`);
    bytes.write(text);
  } else {
    const { accessor, low, high } = NUMBER_TYPES[type];
    const exact = scaleDown(Number(value), encoding);
    const raw = type.startsWith('float') ? exact : rounded(exact, encoding, range);
    if (!(raw >= low && raw <= high)) throw new WriteError('outOfRange', `${value} does not fit its ${type}`);
    view[`set${accessor}`](0, raw);
  }
  return Array.from({ length: count }, (_, index) => view.getUint16(byteOfWord(encoding, index), swapsBytes(encoding)));
}
