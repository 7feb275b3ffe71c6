// The filter effects that reach beyond a pixel. Each works along one axis, on four numbers a pixel, in place.
import type { Size } from '@blitkit/core';

/** Replaces each row or column of each channel. Beyond the picture all is clear. */
function eachLine(
  pixels: Float32Array,
  { width, height }: Size,
  axis: number,
  change: (line: Float32Array) => void,
): void {
  const [lines, length, lineStep, step] = axis === 0 ? [height, width, 4 * width, 4] : [width, height, 4, 4 * width];
  const line = new Float32Array(length);
  for (let i = 0; i < 4 * lines; i++) {
    const start = (i >> 2) * lineStep + (i & 3);
    let sum = 0;
    for (let at = 0; at < length; at++) {
      line[at] = pixels[start + at * step];
      sum += line[at];
    }
    if (sum === 0) continue;
    change(line);
    for (let at = 0; at < length; at++) pixels[start + at * step] = line[at];
  }
}

const BOX_PASSES = 3;

/** A Gaussian blur, as three box blurs. The ends of each box count in part, so that any deviation is met exactly. */
export function blur(pixels: Float32Array, size: Size, axis: number, deviation: number): void {
  if (!(deviation > 0)) return;
  const variance = deviation ** 2 / BOX_PASSES;
  const reach = Math.floor((Math.sqrt(12 * variance + 1) - 1) / 2);
  const ends = ((2 * reach + 1) * (reach * (reach + 1) - 3 * variance)) / (6 * (variance - (reach + 1) ** 2));
  const weight = 1 / (2 * reach + 1 + 2 * ends);
  const length = axis === 0 ? size.width : size.height;
  const sums = new Float64Array(length + 1);
  const sumWithin = (at: number, far: number): number =>
    sums[Math.min(length, at + far + 1)] - sums[Math.max(0, at - far)];
  eachLine(pixels, size, axis, (line) => {
    for (let pass = 0; pass < BOX_PASSES; pass++) {
      for (let at = 0; at < length; at++) sums[at + 1] = sums[at] + line[at];
      for (let at = 0; at < length; at++)
        line[at] = ((1 - ends) * sumWithin(at, reach) + ends * sumWithin(at, reach + 1)) * weight;
    }
  });
}

/** Moves by any fraction of a pixel. */
export function shift(pixels: Float32Array, size: Size, axis: number, distance: number): void {
  if (distance === 0) return;
  const whole = Math.floor(distance);
  const part = distance - whole;
  eachLine(pixels, size, axis, (line) => {
    const old = line.slice();
    const from = (at: number): number => (at >= 0 && at < old.length ? old[at] : 0);
    for (let at = 0; at < line.length; at++) line[at] = (1 - part) * from(at - whole) + part * from(at - whole - 1);
  });
}

/** Thickens with `Math.max`, or thins with `Math.min`, a pixel a pass. */
export function morph(pixels: Float32Array, size: Size, axis: number, radius: number, pick: typeof Math.max): void {
  eachLine(pixels, size, axis, (line) => {
    for (let pass = 0; pass < Math.round(radius); pass++)
      for (let at = 0, before = 0; at < line.length; at++) {
        const own = line[at];
        line[at] = pick(before, own, at + 1 < line.length ? line[at + 1] : 0);
        before = own;
      }
  });
}
