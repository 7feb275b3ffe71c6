import type { PolylineNode } from '@blitkit/scene';
import type { Bucket } from './tier.ts';

type Points = PolylineNode['points'];

/** The lines of one series, a list of points for each stretch between gaps. Each column reaches its peaks. */
export function trace(
  buckets: readonly Bucket[],
  xOf: (time: number) => number,
  yOf: (value: number) => number,
): Points[] {
  const lines: Points[] = [];
  for (const { start, end, first, last, min, max, joined } of buckets) {
    if (!joined || lines.length === 0) lines.push([]);
    const points = lines[lines.length - 1];
    const [left, right] = [xOf(start), xOf(end)];
    const peaks = last >= first ? [min, max] : [max, min];
    for (const [index, value] of [first, ...peaks, last].entries()) {
      const [x, y] = [index < 2 ? left : right, yOf(value)];
      const previous = points.at(-1);
      if (previous?.[0] !== x || previous[1] !== y) points.push([x, y]);
    }
  }
  return lines;
}
