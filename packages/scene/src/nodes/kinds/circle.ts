import { translate } from '@blitkit/core';
import { circleBounds, type Disc, paintDisc } from '../../raster/curves.ts';
import type { NodeKind } from '../compiled.ts';
import { COLOR, FINE_SIZE, FINE_X, FINE_Y, FLAG, optional, parseColor } from '../fields.ts';
import type { CircleNode } from '../scene.ts';

// Lamps and knobs recur as they are. A larger circle usually has something changing on it.
const LARGEST_SPRITE_RADIUS = 24;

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
  compile({ cx, cy, radius, strokeWidth = 1, antialias = true, ...node }) {
    const fill = parseColor(node.fill);
    const stroke = strokeWidth > 0 ? parseColor(node.stroke) : undefined;
    const disc: Disc = { cx, cy, radius, fill, stroke, strokeWidth, antialias };
    const bounds = circleBounds(cx, cy, radius);
    return {
      bounds,
      paint: (framebuffer, x, y) => paintDisc(framebuffer, disc, bounds, x, y),
      hint(sink, x, y) {
        if (radius <= LARGEST_SPRITE_RADIUS) sink.sprite(translate(bounds, x, y), true);
      },
    };
  },
};
