import { enclose, intersect, isEmpty, NOWHERE, type Rect, rect, translate } from '@blitkit/core';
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
    return was.length === is.length && was.every(([x, y], i) => x + dx === is[i][0] && y + dy === is[i][1]);
  },
};

/** The pixels whose middles lie less than `reach` from a segment's box. */
function segmentBounds([x1, y1]: Point, [x2, y2]: Point, reach: number): Rect {
  const [left, top] = [Math.floor(Math.min(x1, x2) - reach) + 1, Math.floor(Math.min(y1, y2) - reach) + 1];
  return rect(left, top, Math.ceil(Math.max(x1, x2) + reach) - left, Math.ceil(Math.max(y1, y2) + reach) - top);
}

export const polylineKind: NodeKind<PolylineNode> = {
  fields: { points: POINTS, color: COLOR, thickness: optional(FINE_SIZE), antialias: FLAG },
  compile({ points, thickness = 1, antialias = true, color: hex }) {
    const color = parseColor(hex);
    // A little over half, so that a hard-edged line exactly between two pixels does not vanish.
    const half = thickness / 2 + (antialias ? 0 : 1e-6);
    const reach = half + 0.5;
    const segments = points.map((to, i) => {
      const from = points[Math.max(0, i - 1)];
      return { from, to, box: segmentBounds(from, to, reach) };
    });
    const bounds = thickness > 0 ? segments.reduce((all, { box }) => enclose(all, box), NOWHERE) : NOWHERE;
    return {
      bounds,
      paint(framebuffer, dx, dy) {
        // Coverage is gathered first, so that a joint is not painted twice.
        const area = intersect(bounds, translate(framebuffer.clip, -dx, -dy));
        const coverage = new Uint8Array(area.width * area.height);
        for (const { from, to, box } of segments) {
          const part = intersect(box, area);
          if (isEmpty(part)) continue;
          const [runX, runY] = [to[0] - from[0], to[1] - from[1]];
          const squaredLength = runX * runX + runY * runY;
          const sideways = runY === 0 ? Number.POSITIVE_INFINITY : (reach * Math.sqrt(squaredLength)) / Math.abs(runY);
          for (let y = part.y; y < part.y + part.height; y++) {
            const crossing = runY === 0 ? 0 : from[0] + ((y - from[1]) * runX) / runY;
            const last = Math.min(part.x + part.width - 1, Math.ceil(crossing + sideways));
            for (let x = Math.max(part.x, Math.floor(crossing - sideways)); x <= last; x++) {
              const [offX, offY] = [x - from[0], y - from[1]];
              const along = squaredLength && Math.max(0, Math.min(1, (offX * runX + offY * runY) / squaredLength));
              const distance = Math.sqrt((offX - along * runX) ** 2 + (offY - along * runY) ** 2);
              const at = (y - area.y) * area.width + x - area.x;
              coverage[at] = Math.max(coverage[at], coverageAt(half - distance, antialias));
            }
          }
        }
        framebuffer.paintMask({ width: area.width, height: area.height, coverage }, area.x + dx, area.y + dy, color);
      },
    };
  },
};
