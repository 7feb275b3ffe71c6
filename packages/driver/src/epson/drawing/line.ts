import type { Point } from '@blitkit/core';
import type { Batch } from '../../chip/batch.ts';
import { walkLine } from '../../chip/line.ts';
import { BLIT_LIMIT } from '../../chip/registers.ts';
import type { DrawTarget } from './draw-target.ts';
import { fill } from './fill.ts';

const ONE_PIXEL = { width: 1, height: 1 } as const;

/** The pixels of a line that the window shows, top row first. */
export function linePixels(target: DrawTarget, from: Point, to: Point): Point[] {
  const points: Point[] = [];
  walkLine(from, to, target.bounds, (x, y) => points.push({ x, y }));
  return points.sort((a, b) => a.y - b.y || a.x - b.x);
}

/** How many points from `first` on follow each other by the same step. */
function runLength(points: readonly Point[], first: number, dx: number, dy: number): number {
  let length = 1;
  const { x, y } = points[first];
  while (points[first + length]?.x === x + length * dx && points[first + length].y === y + length * dy) length++;
  return length;
}

/** Draws a line as straight runs. A diagonal run is a fill one pixel wide whose pitch is one more or less than a row. */
export function drawRuns(batch: Batch, target: DrawTarget, points: readonly Point[], color: number): void {
  for (let at = 0; at < points.length; ) {
    const start = points[at];
    const slant = Math.sign((points[at + 1] ?? start).x - start.x);
    const [width, height] = [runLength(points, at, 1, 0), runLength(points, at, slant, 1)];
    const pitch = target.bounds.width + slant;
    const worthABlit = target.blitter.fill && target.blitCost < height * target.burstCost(ONE_PIXEL);
    if (height > 1 && worthABlit && pitch <= BLIT_LIMIT) {
      batch.blit({
        kind: 'fill',
        ...target.blitInto({ ...start, width: 1, height }),
        pitch,
        color: target.pixel(color),
      });
      at += height;
    } else {
      fill(batch, target, { ...start, width, height: 1 }, color);
      at += width;
    }
  }
}
