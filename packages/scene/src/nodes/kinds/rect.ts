import { type Rect, rect, subtract, translate } from '../../geometry.ts';
import { paintDisc } from '../../raster/curves.ts';
import { COLOR, FINE_SIZE, FLAG, optional, parseColor, SIZE, X, Y } from '../fields.ts';
import type { RectNode } from '../scene.ts';
import type { NodeKind } from '../shape.ts';

interface Solid {
  readonly area: Rect;
  readonly color: number;
}

/** A square-cornered rectangle as areas of one colour, in painting order. */
function solidsOf(bounds: Rect, fill: number | undefined, stroke: number | undefined, strokeWidth: number): Solid[] {
  if (stroke === undefined) return fill === undefined ? [] : [{ area: bounds, color: fill }];
  const { x, y, width, height } = bounds;
  const inside = rect(x + strokeWidth, y + strokeWidth, width - 2 * strokeWidth, height - 2 * strokeWidth);
  if (fill === undefined) return subtract(bounds, inside).map((area) => ({ area, color: stroke }));
  return [
    { area: bounds, color: stroke },
    { area: inside, color: fill },
  ];
}

export const rectKind: NodeKind<RectNode> = {
  fields: {
    x: X,
    y: Y,
    width: SIZE,
    height: SIZE,
    fill: optional(COLOR),
    stroke: optional(COLOR),
    strokeWidth: optional(SIZE),
    radius: optional(FINE_SIZE),
    antialias: FLAG,
  },
  look({ x: left, y: top, width, height, strokeWidth = 1, antialias = true, ...node }) {
    const bounds = rect(left, top, width, height);
    const fill = parseColor(node.fill);
    const stroke = strokeWidth > 0 ? parseColor(node.stroke) : undefined;
    const solids = solidsOf(bounds, fill, stroke, strokeWidth);
    const radius = Math.floor(Math.min(node.radius ?? 0, width / 2, height / 2));
    const [right, bottom] = [left + width - radius, top + height - radius];
    const corners =
      radius > 0 ? [top, bottom].flatMap((y) => [left, right].map((x) => rect(x, y, radius, radius))) : [];
    let straightParts = solids;
    for (const corner of corners)
      straightParts = straightParts.flatMap(({ area, color }) =>
        subtract(area, corner).map((area) => ({ area, color })),
      );
    return {
      bounds,
      paint(canvas, x, y) {
        for (const { area, color } of straightParts) canvas.fill(translate(area, x, y), color);
        for (const corner of corners) {
          const cx = corner.x === left ? left + radius : right;
          const cy = corner.y === top ? top + radius : bottom;
          paintDisc(canvas, { cx, cy, radius, fill, stroke, strokeWidth, antialias }, corner, x, y);
        }
      },
      hint(sink, x, y) {
        for (const { area, color } of solids) sink.solid(translate(area, x, y), color);
        if (solids.length > 0)
          for (const corner of corners) sink.stamp(translate(corner, x, y), antialias && radius > 2);
      },
    };
  },
};
