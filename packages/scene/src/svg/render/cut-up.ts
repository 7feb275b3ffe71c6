import { areaOf, enclose, encloseAll, type Rect, rect } from '@blitkit/core';

/** A rectangle, and the stretches of ink that it is there for. Rectangles may overlap, but no stretch is in two. */
export interface Cutting {
  area: Rect;
  readonly stretches: Rect[];
}

// A stretch joins the rectangle above it if neither of its ends is further than this from that rectangle's.
const SLACK = 12;
const MOST_CUTTINGS = 24;
const SMALLEST_CUT_PIXELS = 64 * 64;

/**
 * Covers the ink of a picture with one rectangle, or with several if it is mostly clear, as a bent pipe is. Each leg
 * is then small enough for video memory to keep, and what lies between the legs is not painted again.
 */
export function cutUp(area: Rect, hasInk: (x: number, y: number) => boolean): Cutting[] {
  const cuttings: Cutting[] = [];
  let above: Cutting[] = [];
  for (let y = area.y, end = area.x + area.width; y < area.y + area.height; y++) {
    const here: Cutting[] = [];
    for (let x = area.x; x < end; x++) {
      if (!hasInk(x, y)) continue;
      const left = x;
      let right = x + 1;
      for (; x < Math.min(end, right + 2 * SLACK); x++) if (hasInk(x, y)) right = x + 1;
      x--;
      const stretch = rect(left, y, right - left, 1);
      const fits = ({ area }: Cutting): boolean =>
        Math.abs(area.x - left) <= SLACK && Math.abs(area.x + area.width - right) <= SLACK;
      const cutting = above.find(fits) ?? { area: stretch, stretches: [] };
      if (cutting.stretches.push(stretch) === 1) cuttings.push(cutting);
      cutting.area = enclose(cutting.area, stretch);
      here.push(cutting);
    }
    above = here;
  }
  const whole = encloseAll(cuttings.map((cutting) => cutting.area));
  const covered = cuttings.reduce((sum, cutting) => sum + areaOf(cutting.area), 0);
  const pays = cuttings.length <= MOST_CUTTINGS && areaOf(whole) >= Math.max(SMALLEST_CUT_PIXELS, 3 * covered);
  return pays || cuttings.length === 0 ? cuttings : [{ area: whole, stretches: [whole] }];
}
