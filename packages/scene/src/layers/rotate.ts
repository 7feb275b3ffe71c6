import { type Rect, type Rotation, rotateRect, type Size, uprightToPanel } from '@blitkit/core';
import type { Changes } from '../diff/diff.ts';
import type { Hints } from '../diff/hints.ts';
import type { Plane } from '../pixels/plane.ts';

/** Copies an area of an upright plane to where it lands in a rotated one. */
export function rotatePixels(upright: Plane, area: Rect, rotation: Rotation, rotated: Plane): void {
  const indexOf = (x: number, y: number): number => {
    const point = uprightToPanel({ x, y }, upright.area, rotation);
    return point.y * rotated.area.width + point.x;
  };
  const step = indexOf(1, 0) - indexOf(0, 0);
  const [source, target] = [upright.pixels, rotated.pixels];
  for (let y = area.y; y < area.y + area.height; y++) {
    const first = y * upright.area.width + area.x;
    for (let x = 0, to = indexOf(area.x, y); x < area.width; x++, to += step) target[to] = source[first + x];
  }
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

/** The same for hints. */
export function rotateHints(hints: Hints, upright: Size, rotation: Rotation): Hints {
  if (rotation === 0) return hints;
  const rotate = <Hint extends { area: Rect }>(hint: Hint): Hint => ({
    ...hint,
    area: rotateRect(hint.area, upright, rotation),
  });
  return { solids: hints.solids.map(rotate), sprites: hints.sprites.map(rotate) };
}
