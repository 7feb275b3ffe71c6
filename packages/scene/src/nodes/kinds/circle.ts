import { translate } from '@blitkit/core';
import { circleBounds, type Disc, paintDisc } from '../../raster/curves.ts';
import { COLOR, FINE_SIZE, FINE_X, FINE_Y, FLAG, optional, parseColor } from '../fields.ts';
import type { CircleNode } from '../scene.ts';
import type { NodeKind } from '../shape.ts';

// Lamps and knobs recur as they are. A larger circle usually has something changing on it.
const LARGEST_STAMP_RADIUS = 24;

export const circleKind: NodeKind<CircleNode> = {
  fields: {
    cx: FINE_X,
    cy: FINE_Y,
    radius: FINE_SIZE,
    fill: optional(COLOR),
    stroke: optional(COLOR),
    strokeWidth: optional(FINE_SIZE),
    antialias: FLAG,
  },
  look({ cx, cy, radius, strokeWidth = 1, antialias = true, ...node }) {
    const fill = parseColor(node.fill);
    const stroke = strokeWidth > 0 ? parseColor(node.stroke) : undefined;
    const disc: Disc = { cx, cy, radius, fill, stroke, strokeWidth, antialias };
    const bounds = circleBounds(cx, cy, radius);
    return {
      bounds,
      paint: (canvas, x, y) => paintDisc(canvas, disc, bounds, x, y),
      hint(sink, x, y) {
        if (radius <= LARGEST_STAMP_RADIUS) sink.stamp(translate(bounds, x, y), true);
      },
    };
  },
};
