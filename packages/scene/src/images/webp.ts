import type { Size } from '@blitkit/core';
import type { Bitmap } from './bitmap.ts';
import { onCanvas } from './canvas.ts';
import { Codec } from './codec.ts';
import { checkSize } from './limits.ts';

interface Libwebp {
  WebPDecodeRGBA(file: number, length: number, width: number, height: number): number;
}

const CHUNK_HEADER = 8;
const FRAME_HEADER = 16;

const codec = new Codec<Libwebp>(() => new URL('@cwasm/webp/webp.wasm', import.meta.url));

const numberAt = (bytes: Uint8Array, at: number, length: number): number =>
  bytes.subarray(at, at + length).reduceRight((value, byte) => value * 256 + byte, 0);

/** The body of the first chunk of each type. */
function chunksOf(bytes: Uint8Array): Map<string, Uint8Array> {
  const chunks = new Map<string, Uint8Array>();
  for (let at = 0; at + CHUNK_HEADER <= bytes.length; ) {
    const type = String.fromCharCode(...bytes.subarray(at, at + 4));
    const end = at + CHUNK_HEADER + numberAt(bytes, at + 4, 4);
    if (end > bytes.length) throw new Error('it is cut off');
    if (/^(VP8.|ANMF)/.test(type) && !chunks.has(type)) chunks.set(type, bytes.subarray(at + CHUNK_HEADER, end));
    at = end + (end & 1);
  }
  return chunks;
}

/** The size that the pixel data claims, which is what the decoder goes by. */
function sizeOf(chunks: ReadonlyMap<string, Uint8Array>): Size {
  const [lossy, lossless] = [chunks.get('VP8 '), chunks.get('VP8L')];
  if (lossy && !lossless) return { width: numberAt(lossy, 6, 2) & 0x3fff, height: numberAt(lossy, 8, 2) & 0x3fff };
  if (!lossless || lossy) throw new Error('it does not hold one picture');
  const bits = numberAt(lossless, 1, 4);
  return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
}

function decodeStill(data: Uint8Array, { width, height }: Size): Bitmap {
  checkSize(width, height);
  const { call, bytes, allocate, put } = codec.start();
  const size = allocate(8);
  const pixels = call.WebPDecodeRGBA(put(data), data.length, size, size + 4);
  if (pixels === 0 || numberAt(bytes(), size, 4) !== width || numberAt(bytes(), size + 4, 4) !== height)
    throw new Error('it is damaged');
  return { width, height, rgba: bytes().slice(pixels, pixels + width * height * 4) };
}

/** Decodes with libwebp. Of an animation, it gives the first frame. */
export function decodeWebp(file: Uint8Array): Bitmap {
  const end = CHUNK_HEADER + numberAt(file, 4, 4);
  if (end > file.length) throw new Error('it is cut off');
  const chunks = chunksOf(file.subarray(12, end));
  const [header, frame] = [chunks.get('VP8X'), chunks.get('ANMF')];
  if (!header || !frame) return decodeStill(file.subarray(0, end), sizeOf(chunks));
  const canvas = { width: numberAt(header, 4, 3) + 1, height: numberAt(header, 7, 3) + 1 };
  checkSize(canvas.width, canvas.height);
  const data = frame.subarray(FRAME_HEADER);
  return onCanvas(
    decodeStill(data, sizeOf(chunksOf(data))),
    2 * numberAt(frame, 0, 3),
    2 * numberAt(frame, 3, 3),
    canvas,
  );
}
