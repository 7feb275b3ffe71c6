import { messageOf } from '@blitkit/core';
import type { Bitmap } from './bitmap.ts';
import { inflateUpTo } from './inflate.ts';
import { checkSize } from './limits.ts';
import { pngjs } from './pngjs.ts';

const SIGNATURE_BYTES = 8;
/** A chunk's length, type and checksum. */
const CHUNK_OVERHEAD = 12;
const HEADER_LENGTH = 13;
/** The bit depths that each colour type allows. */
const DEPTHS: Readonly<Record<number, readonly number[]>> = {
  0: [1, 2, 4, 8, 16],
  2: [8, 16],
  3: [1, 2, 4, 8],
  4: [8, 16],
  6: [8, 16],
};
const CHANNELS: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
// Some encoders leave a little after the last row, which libpng lets pass.
const SPARE_BYTES = 65_536;

/** The library unpacks whatever it is given, so this first makes sure that there is no more than the rows can need. */
function checkUnpackedSize(data: readonly Uint8Array[], most: number): void {
  const packed = new Uint8Array(data.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of data) {
    packed.set(part, at);
    at += part.length;
  }
  if (packed.length > 2 * most || inflateUpTo(packed, most + 1).length > most)
    throw new Error('it holds far more pixel data than its size calls for');
}

/** Checks the header and that every chunk is whole. Returns the length of the PNG without what may follow it. */
function survey(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const data: Uint8Array[] = [];
  let mostBytes = 0;
  for (let at = SIGNATURE_BYTES; ; ) {
    const end = at + CHUNK_OVERHEAD + (at + 4 <= bytes.length ? view.getUint32(at) : 0);
    if (end > bytes.length) throw new Error('it is cut off');
    const length = view.getUint32(at);
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if ((type === 'IHDR') !== (at === SIGNATURE_BYTES)) throw new Error('it does not start with its one IHDR chunk');
    if (type === 'IHDR') {
      if (length !== HEADER_LENGTH) throw new Error('its header is damaged');
      const [width, height, depth, colorType] = [
        view.getUint32(at + 8),
        view.getUint32(at + 12),
        bytes[at + 16],
        bytes[at + 17],
      ];
      checkSize(width, height);
      if (!DEPTHS[colorType]?.includes(depth))
        throw new Error(`colour type ${colorType} at ${depth} bits does not exist`);
      // Interlacing makes up to twice the rows, each with a filter byte and a last byte that is partly used.
      mostBytes = height * (Math.ceil((width * depth * CHANNELS[colorType]) / 8) + 4) + SPARE_BYTES;
    }
    if (type === 'IDAT' && length > 0) data.push(bytes.subarray(at + 8, at + 8 + length));
    if (type === 'IEND') {
      if (data.length === 0) throw new Error('it holds no pixel data');
      checkUnpackedSize(data, mostBytes);
      return end;
    }
    at = end;
  }
}

export function decodePng(bytes: Uint8Array): Bitmap {
  const length = survey(bytes);
  // A page has no Buffer, so borrow the class that the library brings along.
  const OwnBuffer = new pngjs.PNG({ width: 1, height: 1 }).data.constructor as BufferConstructor;
  try {
    const { width, height, data } = pngjs.PNG.sync.read(OwnBuffer.from(bytes.subarray(0, length)));
    return { width, height, rgba: new Uint8Array(data.buffer, data.byteOffset, data.length) };
  } catch (error) {
    throw new Error(`it is damaged (${messageOf(error)})`);
  }
}
