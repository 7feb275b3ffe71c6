import { type Rect, type Rotation, rotateRect, type Size, uprightToPanel } from '@blitkit/core';
import type { Changes } from '../diff/diff.ts';
import type { Canvas } from '../raster/canvas.ts';

/** Copies an area of an upright canvas to where it lands in a turned buffer whose rows are `stride` apart. */
export function turnPixels(canvas: Canvas, area: Rect, rotation: Rotation, turned: Int32Array, stride: number): void {
  const indexOf = (x: number, y: number): number => {
    const point = uprightToPanel({ x, y }, canvas, rotation);
    return point.y * stride + point.x;
  };
  const step = indexOf(1, 0) - indexOf(0, 0);
  for (let y = area.y; y < area.y + area.height; y++)
    for (
      let from = y * canvas.width + area.x, end = from + area.width, to = indexOf(area.x, y);
      from < end;
      from++, to += step
    )
      turned[to] = canvas.pixels[from];
}

/** The same changes, in the coordinates of the turned picture. */
export function turnChanges(changes: Changes, upright: Size, rotation: Rotation): Changes {
  if (rotation === 0) return changes;
  const turn = (area: Rect): Rect => rotateRect(area, upright, rotation);
  const origin = uprightToPanel({ x: 0, y: 0 }, upright, rotation);
  return {
    damage: changes.damage.map(turn),
    loose: changes.loose.map(turn),
    steady: changes.steady.map(turn),
    motions: changes.motions.map(({ dx, dy, from, to, clip, nodes }) => {
      const { x, y } = uprightToPanel({ x: dx, y: dy }, upright, rotation);
      return { dx: x - origin.x, dy: y - origin.y, from: turn(from), to: turn(to), clip: turn(clip), nodes };
    }),
  };
}
