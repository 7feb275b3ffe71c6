import { areaOf, enclose, intersect, NOWHERE, overlaps, type Rect, rect } from '@blitkit/core';

/** What it cost to paint an area. */
export interface PaintCost {
  readonly area: Rect;
  readonly cost: number;
}

// One more rectangle is one more blit, which is taken to be worth this many pixels of spare memory.
const PIXELS_A_RECTANGLE = 768;

/** The parts of some costs that lie in an area. Each has its share, but still takes a blit. */
export function costsWithin(costs: readonly PaintCost[], area: Rect, blit: number): PaintCost[] {
  const found: PaintCost[] = [];
  for (const { area: whole, cost } of costs) {
    if (!overlaps(whole, area)) continue;
    const part = intersect(whole, area);
    found.push({ area: part, cost: Math.max(Math.min(cost, blit), (cost * areaOf(part)) / areaOf(whole)) });
  }
  return found;
}

export function totalCost(costs: readonly PaintCost[]): number {
  return costs.reduce((sum, { cost }) => sum + cost, 0);
}

function boundsOf(costs: readonly PaintCost[]): Rect {
  return costs.reduce((all, { area }) => enclose(all, area), NOWHERE);
}

/** The widest stretch along one axis that no cost lies in. */
function widestGap(
  costs: readonly PaintCost[],
  start: 'x' | 'y',
  size: 'width' | 'height',
): { at: number; length: number } {
  const areas = costs.map(({ area }) => area).sort((a, b) => a[start] - b[start]);
  let widest = { at: 0, length: 0 };
  let end = areas[0][start];
  for (const area of areas) {
    if (area[start] - end > widest.length) widest = { at: end, length: area[start] - end };
    end = Math.max(end, area[start] + area[size]);
  }
  return widest;
}

/** Cuts the bounds of some costs in two, at their largest gap or else across the middle. */
function cut(costs: readonly PaintCost[], { x, y, width, height }: Rect): Rect[] {
  const [columns, rows] = [widestGap(costs, 'x', 'width'), widestGap(costs, 'y', 'height')];
  const hasGap = columns.length + rows.length > 0;
  if (hasGap ? columns.length * height > rows.length * width : width > height) {
    const left = hasGap ? columns.at - x : width >> 1;
    return [rect(x, y, left, height), rect(x + left, y, width - left, height)];
  }
  const top = hasGap ? rows.at - y : height >> 1;
  return [rect(x, y, width, top), rect(x, y + top, width, height - top)];
}

/** Gathers many small costs into a few rectangles that do not overlap, and hold little else. */
export function denseAreas(costs: readonly PaintCost[], mostPixels: number, blit: number): PaintCost[] {
  if (costs.length === 0) return [];
  const area = boundsOf(costs);
  const whole = [{ area, cost: totalCost(costs) }];
  const pixels = areaOf(area);
  if (pixels <= mostPixels && (costs.length === 1 || pixels <= 2 * PIXELS_A_RECTANGLE)) return whole;
  const parts = cut(costs, area).flatMap((part) => denseAreas(costsWithin(costs, part, blit), mostPixels, blit));
  const roomInParts = parts.reduce((sum, part) => sum + areaOf(part.area) + PIXELS_A_RECTANGLE, 0);
  return pixels <= mostPixels && pixels + PIXELS_A_RECTANGLE <= roomInParts ? whole : parts;
}
