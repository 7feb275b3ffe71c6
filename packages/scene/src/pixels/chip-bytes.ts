import type { Rect } from '@blitkit/core';
import { SCRATCH, SCRATCH_BYTES } from './heap.ts';
import type { Plane } from './plane.ts';

const sizeOnChip = ({ pixelBytes }: Plane): number => Math.min(3, pixelBytes);

/** Writes `length` pixels of a plane, from `x, y` on, as video memory holds them. */
export function packRun(plane: Plane, x: number, y: number, length: number, bytes: Uint8Array, offset: number): void {
  const heap = plane.heap.views[1];
  const start = plane.addressOf(x, y);
  const end = start + length * plane.pixelBytes;
  if (plane.pixelBytes < 4) bytes.set(heap.subarray(start, end), offset);
  else
    for (let from = start, to = offset; from < end; from += 4, to += 3) {
      bytes[to] = heap[from];
      bytes[to + 1] = heap[from + 1];
      bytes[to + 2] = heap[from + 2];
    }
}

/** An area of a plane as video memory would hold it, with no gap between rows. */
export function packArea(plane: Plane, { x, y, width, height }: Rect): Uint8Array {
  const rowBytes = width * sizeOnChip(plane);
  if (plane.pixelBytes < 4 && rowBytes * height <= SCRATCH_BYTES) {
    plane.kernels.copy(plane.addressOf(x, y), plane.stride, SCRATCH, rowBytes, width, height);
    return plane.heap.views[1].slice(SCRATCH, SCRATCH + rowBytes * height);
  }
  const bytes = new Uint8Array(rowBytes * height);
  for (let row = 0; row < height; row++) packRun(plane, x, y + row, width, bytes, row * rowBytes);
  return bytes;
}
