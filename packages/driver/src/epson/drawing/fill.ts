import type { Batch } from '../../chip/batch.ts';
import { writePixels } from './bursts.ts';
import { type Area, intersect, type Surface } from './surface.ts';

/** Fills what the window shows of an area: by the blitter, unless it is missing or a burst is cheaper. */
export function fill(batch: Batch, surface: Surface, wanted: Area, color: number): void {
  const area = intersect(wanted, surface.bounds);
  if (!area) return;
  if (surface.blitter.fill && surface.blitCost < surface.burstCost(area))
    batch.blit({ kind: 'fill', ...surface.blitInto(area), color: surface.pixel(color) });
  else writePixels(batch, surface, area, new Uint32Array(area.width * area.height).fill(color));
}

/** Draws the outermost pixels of an area. */
export function outline(batch: Batch, surface: Surface, { x, y, width, height }: Area, color: number): void {
  if (width <= 2 || height <= 2) fill(batch, surface, { x, y, width, height }, color);
  else {
    for (const edge of [y, y + height - 1]) fill(batch, surface, { x, y: edge, width, height: 1 }, color);
    for (const edge of [x, x + width - 1])
      fill(batch, surface, { x: edge, y: y + 1, width: 1, height: height - 2 }, color);
  }
}
