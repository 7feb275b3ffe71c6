import { rect, translate } from '@blitkit/core';
import { circleBounds, type Disc, paintDisc } from '../../raster/curves.ts';
import type { Drawable, NodeKind } from '../compiled.ts';
import { COLOR, FINE_SIZE, FINE_X, FINE_Y, FLAG, optional, parseColor } from '../fields.ts';
import { PAINT } from '../paint.ts';
import type { CircleNode } from '../scene.ts';
import { withGradientFill } from './gradient-fill.ts';

// Lamps and knobs recur as they are. A larger circle usually has something changing on it.
const LARGEST_SPRITE_RADIUS = 24;

export const circleKind: NodeKind<CircleNode> = {
  fields: {
    cx: FINE_X,
    cy: FINE_Y,
    radius: FINE_SIZE,
    fill: optional(PAINT),
    stroke: optional(COLOR),
    strokeWidth: optional(FINE_SIZE),
    antialias: FLAG,
  },
  compile({ cx, cy, radius, strokeWidth = 1, antialias = true, ...node }) {
    const fill = typeof node.fill === 'string' ? parseColor(node.fill) : undefined;
    const stroke = strokeWidth > 0 ? parseColor(node.stroke) : undefined;
    const disc: Disc = { cx, cy, radius, fill, stroke, strokeWidth, antialias };
    const bounds = circleBounds(cx, cy, radius);
    const drawable: Drawable = {
      bounds,
      paint: (framebuffer, x, y) => paintDisc(framebuffer, disc, bounds, x, y),
      hint(sink, x, y) {
        if (radius <= LARGEST_SPRITE_RADIUS) sink.sprite(translate(bounds, x, y), true);
      },
    };
    if (typeof node.fill !== 'object') return drawable;
    const box = rect(cx - radius, cy - radius, 2 * radius, 2 * radius);
    return withGradientFill(drawable, node.fill, box, radius, { stroke: node.stroke, strokeWidth, antialias });
  },
};
