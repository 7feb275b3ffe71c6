import { BlitkitError, messageOf } from '@blitkit/core';
import { Decompress } from 'fflate';

// Deflate packs at most 1032 bytes into one, so a slice of this size gives at most 4 MB.
const SLICE_BYTES = 4096;

/** Unpacks zlib or gzip data, and stops once it has `most` bytes. */
export function inflateUpTo(packed: Uint8Array, most: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const inflater = new Decompress((chunk) => {
    chunks.push(chunk);
    length += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length && length < most; at += SLICE_BYTES)
      inflater.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
  } catch (error) {
    throw new BlitkitError(`it is damaged (${messageOf(error)})`);
  }
  const plain = new Uint8Array(Math.min(length, most));
  let at = 0;
  for (const chunk of chunks) {
    plain.set(chunk.subarray(0, plain.length - at), at);
    at = Math.min(plain.length, at + chunk.length);
  }
  return plain;
}
