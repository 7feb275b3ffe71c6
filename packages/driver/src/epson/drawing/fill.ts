import { intersect, isEmpty, type Rect } from '@blitkit/core';
import type { Batch } from '../../chip/batch.ts';
import { writePixels } from './bursts.ts';
import type { DrawTarget } from './draw-target.ts';

/** Fills what the window shows of an area: by the blitter, unless it is missing or a burst is cheaper. */
export function fill(batch: Batch, target: DrawTarget, wanted: Rect, color: number): void {
  const area = intersect(wanted, target.bounds);
  if (isEmpty(area)) return;
  if (target.blitter.fill && target.blitCost < target.burstCost(area))
    batch.blit({ kind: 'fill', ...target.blitInto(area), color: target.pixel(color) });
  else writePixels(batch, target, area, new Uint32Array(area.width * area.height).fill(color));
}

/** Draws the outermost pixels of an area. */
export function outline(batch: Batch, target: DrawTarget, { x, y, width, height }: Rect, color: number): void {
  if (width <= 2 || height <= 2) fill(batch, target, { x, y, width, height }, color);
  else {
    for (const edge of [y, y + height - 1]) fill(batch, target, { x, y: edge, width, height: 1 }, color);
    for (const edge of [x, x + width - 1])
      fill(batch, target, { x: edge, y: y + 1, width: 1, height: height - 2 }, color);
  }
}
