import { messageOf } from '@blitkit/core';
import type { Bitmap } from './bitmap.ts';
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

/** Checks the header and that every chunk is whole. Returns the length of the PNG without what may follow it. */
function survey(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let dataBytes = 0;
  let pixels = 0;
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
      pixels = width * height;
    }
    if (type === 'IDAT') dataBytes += length;
    if (type === 'IEND') {
      if (dataBytes === 0) throw new Error('it holds no pixel data');
      // Stored with no compression, a pixel takes at most 8 bytes and a filter byte.
      if (dataBytes > 16 * pixels + 1024) throw new Error('it holds far more pixel data than its size calls for');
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
