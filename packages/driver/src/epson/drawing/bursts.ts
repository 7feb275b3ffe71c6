import type { Rect } from '@blitkit/core';
import type { Batch } from '../../chip/batch.ts';
import type { Send } from '../../chip/chip.ts';
import type { DrawTarget } from './draw-target.ts';

/** Writes an area's raw pixel values, given row by row, over the bus. */
export function writePixels(batch: Batch, target: DrawTarget, area: Rect, pixels: Uint32Array): void {
  const size = target.bytesPerPixel;
  const bytes = new Uint8Array(pixels.length * size);
  for (let i = 0, at = 0; i < pixels.length; i++)
    for (let byte = 0; byte < size; byte++) bytes[at++] = pixels[i] >> (8 * byte);
  for (const [row, { address, length }] of target.stretches(area).entries())
    batch.writeMemory(address, bytes.subarray(row * length, (row + 1) * length));
}

/** Reads an area's raw pixel values, row by row, in one round trip. */
export async function readPixels(send: Send, target: DrawTarget, area: Rect): Promise<Uint32Array> {
  const size = target.bytesPerPixel;
  const answers = await send((batch) => {
    for (const { address, length } of target.stretches(area)) batch.readMemory(address, length);
  });
  const pixels = new Uint32Array(area.width * area.height);
  let i = 0;
  for (const bytes of answers)
    for (let at = 0; at < bytes.length; i++)
      for (let byte = 0; byte < size; byte++) pixels[i] |= bytes[at++] << (8 * byte);
  return pixels;
}
