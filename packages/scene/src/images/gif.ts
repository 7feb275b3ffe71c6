import type { Bitmap } from './bitmap.ts';
import { onCanvas } from './canvas.ts';
import { checkSize } from './limits.ts';

const BLOCK = { extension: 0x21, image: 0x2c } as const;
const GRAPHIC_CONTROL = 0xf9;
const MOST_CODES = 4096;
/** The first row and the step of each pass. */
const INTERLACED = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
] as const;

/** Unpacks LZW data into exactly `count` palette indexes. */
function unpack(data: Uint8Array, rootBits: number, count: number): Uint8Array {
  if (rootBits < 1 || rootBits > 8) throw new Error('it is damaged');
  const indexes = new Uint8Array(count);
  // Each code stands for a stretch of what has been unpacked already.
  const [starts, lengths] = [new Int32Array(MOST_CODES), new Int32Array(MOST_CODES)];
  const clear = 1 << rootBits;
  let [next, codeBits, lastLength, held, heldBits, from] = [clear + 2, rootBits + 1, 0, 0, 0, 0];
  for (let to = 0; to < count; ) {
    for (; heldBits < codeBits && from < data.length; heldBits += 8) held |= data[from++] << heldBits;
    const code = held & ((1 << codeBits) - 1);
    if (heldBits < codeBits || code === clear + 1) throw new Error('it is damaged (it has too few pixels)');
    held >>= codeBits;
    heldBits -= codeBits;
    if (code === clear) {
      [next, codeBits, lastLength] = [clear + 2, rootBits + 1, 0];
      continue;
    }
    if (lastLength > 0 && next < MOST_CODES) {
      starts[next] = to - lastLength;
      lengths[next++] = lastLength + 1;
    }
    if (next >= 1 << codeBits && codeBits < 12) codeBits++;
    if (code >= next) throw new Error('it is damaged');
    lastLength = code < clear ? 1 : lengths[code];
    for (let i = 0; i < lastLength && to < count; i++) indexes[to++] = code < clear ? code : indexes[starts[code] + i];
  }
  return indexes;
}

/** Decodes the first frame. */
export function decodeGif(bytes: Uint8Array): Bitmap {
  let at = 6;
  const take = (length: number): Uint8Array => {
    at += length;
    if (at > bytes.length) throw new Error('it is cut off');
    return bytes.subarray(at - length, at);
  };
  const byte = (): number => take(1)[0];
  const word = (): number => byte() | (byte() << 8);
  const paletteOf = (flags: number): Uint8Array | undefined => (flags & 0x80 ? take(6 << (flags & 7)) : undefined);
  const joinedBlocks = (): Uint8Array => {
    const start = at;
    for (let length = byte(); length > 0; length = byte()) take(length);
    const joined = new Uint8Array(at - start);
    let to = 0;
    for (let from = start; bytes[from] > 0; to += bytes[from], from += bytes[from] + 1)
      joined.set(bytes.subarray(from + 1, from + 1 + bytes[from]), to);
    return joined.subarray(0, to);
  };

  const canvas = { width: word(), height: word() };
  const shared = paletteOf(take(3)[0]);
  let transparent = -1;
  for (let block = byte(); block !== BLOCK.image; block = byte()) {
    if (block !== BLOCK.extension) throw new Error('it holds no pixel data');
    const [label, body] = [byte(), joinedBlocks()];
    if (label === GRAPHIC_CONTROL) transparent = body[0] & 1 ? body[3] : -1;
  }
  const [left, top, width, height, flags] = [word(), word(), word(), word(), byte()];
  checkSize(width, height);
  const palette = paletteOf(flags) ?? shared;
  if (!palette) throw new Error('it has no palette');
  const rootBits = byte();
  const indexes = unpack(joinedBlocks(), rootBits, width * height);
  const rgba = new Uint8Array(width * height * 4);
  let from = 0;
  for (const [first, step] of flags & 0x40 ? INTERLACED : [[0, 1]])
    for (let y = first; y < height; y += step)
      for (let to = y * width * 4, end = to + width * 4; to < end; to += 4) {
        const index = indexes[from++];
        if (index === transparent) continue;
        if (3 * index >= palette.length) throw new Error('it is damaged (a colour is not in its palette)');
        for (let i = 0; i < 3; i++) rgba[to + i] = palette[3 * index + i];
        rgba[to + 3] = 255;
      }
  return onCanvas({ width, height, rgba }, left, top, canvas);
}
