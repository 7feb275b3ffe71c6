import { type Rect, rect } from '@blitkit/core';
import { translation } from '../../vector/matrix.ts';
import { fillOutline } from '../../vector/outline.ts';
import { rectPath } from '../../vector/path.ts';
import type { Drawable } from '../compiled.ts';
import { outlinePainter } from '../paint.ts';
import type { Gradient, ShapePaint, Smoothing } from '../scene.ts';

/** Fills a box with round corners, which may be a circle, with a gradient. `unfilled` paints its stroke on top. */
export function withGradientFill(
  unfilled: Drawable,
  gradient: Gradient,
  box: Rect,
  radius: number,
  { stroke, strokeWidth = 1, antialias = true }: ShapePaint & Smoothing,
): Drawable {
  const { bounds } = unfilled;
  // It ends under the stroke, so that it neither shows at the outer edge nor leaves a seam at the inner one.
  const inset = stroke === undefined ? 0 : Math.min(strokeWidth, box.width, box.height) / 2;
  const inside = rect(inset, inset, box.width - 2 * inset, box.height - 2 * inset);
  // Measured from a whole pixel of its own, so that it looks the same wherever it is moved.
  const matrix = translation(box.x - bounds.x, box.y - bounds.y);
  const polygons = fillOutline(rectPath(inside, radius - inset), matrix);
  const own = rect(0, 0, bounds.width, bounds.height);
  const outline = { polygons, rule: 'nonzero', antialias, bounds: own } as const;
  const paintFill = outlinePainter(outline, gradient, matrix, () => rect(0, 0, box.width, box.height));
  return {
    bounds,
    paint(framebuffer, x, y) {
      paintFill(framebuffer, x + bounds.x, y + bounds.y);
      unfilled.paint(framebuffer, x, y);
    },
  };
}
