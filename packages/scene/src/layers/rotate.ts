import { type Rect, type Rotation, rotateRect, type Size, uprightToPanel } from '@blitkit/core';
import type { Changes } from '../diff/diff.ts';
import type { Framebuffer } from '../raster/framebuffer.ts';

/** Copies an area of an upright framebuffer to where it lands in a rotated buffer whose rows are `stride` apart. */
export function rotatePixels(
  framebuffer: Framebuffer,
  area: Rect,
  rotation: Rotation,
  rotated: Int32Array,
  stride: number,
): void {
  const indexOf = (x: number, y: number): number => {
    const point = uprightToPanel({ x, y }, framebuffer, rotation);
    return point.y * stride + point.x;
  };
  const step = indexOf(1, 0) - indexOf(0, 0);
  for (let y = area.y; y < area.y + area.height; y++)
    for (
      let from = y * framebuffer.width + area.x, end = from + area.width, to = indexOf(area.x, y);
      from < end;
      from++, to += step
    )
      rotated[to] = framebuffer.pixels[from];
}

/** The same changes, in the coordinates of the rotated picture. */
export function rotateChanges(changes: Changes, upright: Size, rotation: Rotation): Changes {
  if (rotation === 0) return changes;
  const rotate = (area: Rect): Rect => rotateRect(area, upright, rotation);
  const origin = uprightToPanel({ x: 0, y: 0 }, upright, rotation);
  return {
    damage: changes.damage.map(rotate),
    overdrawable: changes.overdrawable.map(rotate),
    changedInPlace: changes.changedInPlace.map(rotate),
    motions: changes.motions.map(({ dx, dy, from, to, clip, nodes }) => {
      const { x, y } = uprightToPanel({ x: dx, y: dy }, upright, rotation);
      return { dx: x - origin.x, dy: y - origin.y, from: rotate(from), to: rotate(to), clip: rotate(clip), nodes };
    }),
  };
}
