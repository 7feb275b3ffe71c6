import { intersect, type Rect, rect, translate } from '@blitkit/core';
import { mix } from '../pixels/colors.ts';
import type { Framebuffer } from './framebuffer.ts';

/** The coverage, from 0 to 255, of a pixel whose middle lies `depth` pixels inside an edge. */
export function coverageAt(depth: number, antialias: boolean): number {
  if (!antialias) return depth > 0 ? 255 : 0;
  return depth >= 0.5 ? 255 : depth <= -0.5 ? 0 : Math.round((depth + 0.5) * 255);
}

/** The pixels that a circle touches. */
export function circleBounds(cx: number, cy: number, radius: number): Rect {
  const [left, top] = [Math.floor(cx - radius), Math.floor(cy - radius)];
  return rect(left, top, Math.ceil(cx + radius) - left, Math.ceil(cy + radius) - top);
}

/** A disc with an optional outline inside its edge. */
export interface Disc {
  readonly cx: number;
  readonly cy: number;
  readonly radius: number;
  readonly fill: number | undefined;
  readonly stroke: number | undefined;
  readonly strokeWidth: number;
  readonly antialias: boolean;
}

/** Paints the part of a disc that lies in `part`. Both are given before the shift by `dx, dy`. */
export function paintDisc(framebuffer: Framebuffer, disc: Disc, part: Rect, dx: number, dy: number): void {
  const { cx, cy, radius, fill, stroke, antialias } = disc;
  const innerRadius = radius - disc.strokeWidth;
  const area = intersect(part, translate(framebuffer.clip, -dx, -dy));
  for (let y = area.y; y < area.y + area.height; y++)
    for (let x = area.x; x < area.x + area.width; x++) {
      const distance = Math.sqrt((x + 0.5 - cx) ** 2 + (y + 0.5 - cy) ** 2);
      const outer = coverageAt(radius - distance, antialias);
      if (outer === 0) continue;
      if (stroke === undefined) {
        if (fill !== undefined) framebuffer.blend(x + dx, y + dy, fill, outer);
        continue;
      }
      const inner = innerRadius > 0 ? coverageAt(innerRadius - distance, antialias) : 0;
      if (fill === undefined) framebuffer.blend(x + dx, y + dy, stroke, outer - inner);
      else framebuffer.blend(x + dx, y + dy, mix(stroke, fill, framebuffer.roundCoverage(inner)), outer);
    }
}
