import { intersect, isEmpty, type Rect, rect, translate } from '@blitkit/core';
import { mix } from '../pixels/colors.ts';
import { blankMask } from './blank-mask.ts';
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
  const color = stroke ?? fill;
  if (isEmpty(area) || color === undefined) return;
  const mask = blankMask(area);
  for (let y = area.y, at = 0; y < area.y + area.height; y++)
    for (let x = area.x; x < area.x + area.width; x++, at++) {
      const offX = x + 0.5 - cx;
      const offY = y + 0.5 - cy;
      const distance = Math.sqrt(offX * offX + offY * offY);
      const outer = coverageAt(radius - distance, antialias);
      const inner = stroke !== undefined && innerRadius > 0 ? coverageAt(innerRadius - distance, antialias) : 0;
      if (inner === 0 || fill === undefined) mask.coverage[at] = outer - inner;
      else framebuffer.blend(x + dx, y + dy, mix(color, fill, framebuffer.roundCoverage(inner)), outer);
    }
  framebuffer.paintMask(mask, area.x + dx, area.y + dy, color);
}
