import { encloseAll, intersect, isEmpty, NOWHERE, type Rect, rect, translate } from '@blitkit/core';
import { blankMask } from '../../raster/blank-mask.ts';
import { coverageAt } from '../../raster/curves.ts';
import type { NodeKind } from '../compiled.ts';
import { COLOR, FINE_SIZE, FINE_X, FINE_Y, type Field, FLAG, optional, parseColor } from '../fields.ts';
import type { PolylineNode } from '../scene.ts';

type Points = PolylineNode['points'];
type Point = Points[number];

const isPoint = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 2 && FINE_X.accepts(value[0]) && FINE_Y.accepts(value[1]);

const POINTS: Field = {
  expected: 'a list of [x, y] pairs of finite numbers',
  accepts: (value) => Array.isArray(value) && Array.from(value).every(isPoint),
  same(before, after, dx, dy) {
    const [was, is] = [before as Points, after as Points];
    return (
      was.length === is.length && was.every((point, i) => point[0] + dx === is[i][0] && point[1] + dy === is[i][1])
    );
  },
};

/** Part of a line, and the pixels whose middles lie within reach of its box. */
interface Segment {
  readonly from: Point;
  readonly to: Point;
  readonly box: Rect;
}

function segmentOf(from: Point, to: Point, reach: number): Segment {
  const left = Math.floor(Math.min(from[0], to[0]) - reach) + 1;
  const top = Math.floor(Math.min(from[1], to[1]) - reach) + 1;
  const right = Math.ceil(Math.max(from[0], to[0]) + reach);
  const bottom = Math.ceil(Math.max(from[1], to[1]) + reach);
  return { from, to, box: rect(left, top, right - left, bottom - top) };
}

/** Raises the coverage of the pixels of `area` to what a segment gives them, which is `half` thick to each side. */
function cover(coverage: Uint8Array, area: Rect, { from, to, box }: Segment, half: number, antialias: boolean): void {
  const part = intersect(box, area);
  if (isEmpty(part)) return;
  // Read once, because the points are frozen, which makes them slow to read.
  const fromX = from[0];
  const fromY = from[1];
  const runX = to[0] - fromX;
  const runY = to[1] - fromY;
  const squaredLength = runX * runX + runY * runY;
  const sideways = runY === 0 ? Number.POSITIVE_INFINITY : ((half + 0.5) * Math.sqrt(squaredLength)) / Math.abs(runY);
  for (let y = part.y; y < part.y + part.height; y++) {
    const offY = y - fromY;
    const crossing = runY === 0 ? 0 : fromX + (offY * runX) / runY;
    const first = Math.max(part.x, Math.floor(crossing - sideways));
    const last = Math.min(part.x + part.width - 1, Math.ceil(crossing + sideways));
    const row = (y - area.y) * area.width - area.x;
    for (let x = first; x <= last; x++) {
      if (coverage[row + x] === 255) continue;
      const offX = x - fromX;
      const projection = offX * runX + offY * runY;
      const along = projection <= 0 ? 0 : projection >= squaredLength ? 1 : projection / squaredLength;
      const awayX = offX - along * runX;
      const awayY = offY - along * runY;
      const amount = coverageAt(half - Math.sqrt(awayX * awayX + awayY * awayY), antialias);
      if (amount > coverage[row + x]) coverage[row + x] = amount;
    }
  }
}

export const polylineKind: NodeKind<PolylineNode> = {
  fields: { points: POINTS, color: COLOR, thickness: optional(FINE_SIZE), antialias: FLAG },
  compile({ points, thickness = 1, antialias = true, color: hex }) {
    const color = parseColor(hex);
    // A little over half, so that a hard-edged line exactly between two pixels does not vanish.
    const half = thickness / 2 + (antialias ? 0 : 1e-6);
    const segments = points.map((to, i) => segmentOf(points[Math.max(0, i - 1)], to, half + 0.5));
    const bounds = thickness > 0 ? encloseAll(segments.map(({ box }) => box)) : NOWHERE;
    return {
      bounds,
      paint(framebuffer, dx, dy) {
        // Coverage is gathered first, so that a joint is not painted twice.
        const area = intersect(bounds, translate(framebuffer.clip, -dx, -dy));
        const mask = blankMask(area);
        for (const segment of segments) cover(mask.coverage, area, segment, half, antialias);
        framebuffer.paintMask(mask, area.x + dx, area.y + dy, color);
      },
    };
  },
};
