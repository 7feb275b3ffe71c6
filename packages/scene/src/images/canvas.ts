import type { Size } from '@blitkit/core';
import type { Bitmap } from './bitmap.ts';
import { checkSize } from './limits.ts';

/** A frame of an animation in its place on a clear canvas, which grows to hold it, as in a browser. */
export function onCanvas(frame: Bitmap, left: number, top: number, canvas: Size): Bitmap {
  const [width, height] = [Math.max(canvas.width, left + frame.width), Math.max(canvas.height, top + frame.height)];
  if (width === frame.width && height === frame.height) return frame;
  checkSize(width, height);
  const rgba = new Uint8Array(width * height * 4);
  const rowBytes = frame.width * 4;
  for (let y = 0; y < frame.height; y++)
    rgba.set(frame.rgba.subarray(y * rowBytes, (y + 1) * rowBytes), ((top + y) * width + left) * 4);
  return { width, height, rgba };
}
