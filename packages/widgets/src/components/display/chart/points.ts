import { BlitkitError, describeValue } from '@blitkit/core';
import type { HistoryBucket } from '@blitkit/plant';
import type { Range } from '../readings/range.ts';

/** One point of a Chart. A `y` that is `null` or not finite makes a gap. */
export type ChartPoint = readonly [x: number, y: number | null | undefined];

export type Point = readonly [x: number, y: number];
/** Stretches of points between gaps. */
export type Runs = readonly (readonly Point[])[];

export type ChartType = 'line' | 'step' | 'area' | 'points' | 'bars';

export function runsOfPoints(points: readonly ChartPoint[], toDisplay: (stored: number) => number, name: string): Runs {
  const runs: Point[][] = [[]];
  for (const [index, point] of points.entries()) {
    if (!Array.isArray(point) || typeof point[0] !== 'number' || typeof (point[1] ?? 0) !== 'number')
      throw new BlitkitError(`${name}[${index}] cannot be ${describeValue(point)}; use two numbers, as [x, y]`);
    const y = toDisplay(point[1] ?? Number.NaN);
    if (Number.isFinite(point[0]) && Number.isFinite(y)) runs[runs.length - 1].push([point[0], y]);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

/** The buckets from `start` to `end`, each with its peaks. */
export function runsOfBuckets(buckets: readonly HistoryBucket[], period: Range, xOf: (time: number) => number): Runs {
  const runs: Point[][] = [];
  for (const { start, end, first, last, min, max, joined } of buckets) {
    if (end < period.min || start > period.max) continue;
    if (!joined || runs.length === 0) runs.push([]);
    const [run, left, right] = [
      runs[runs.length - 1],
      xOf(Math.max(start, period.min)),
      xOf(Math.min(end, period.max)),
    ];
    run.push([left, first]);
    if (min < max) run.push([left, last >= first ? min : max], [right, last >= first ? max : min]);
    if (min < max || right > left) run.push([right, last]);
  }
  return runs;
}

/** The range of the points' x or y, of those whose x lies `within` a range. */
export function extentOf(runs: Runs, coordinate: 0 | 1, within?: Range): Range | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (const run of runs)
    for (const [index, point] of run.entries()) {
      // A line that crosses the edge counts with both its ends.
      const [before, after] = [run[index - 1] ?? point, run[index + 1] ?? point];
      if (
        within &&
        (Math.max(before[0], point[0], after[0]) < within.min || Math.min(before[0], point[0], after[0]) > within.max)
      )
        continue;
      min = Math.min(min, point[coordinate]);
      max = Math.max(max, point[coordinate]);
    }
  return min <= max ? { min, max } : undefined;
}

/** The y at an x: along a line, held along a step, or that of a point or bar which is just there. */
export function yAt(runs: Runs, type: ChartType, x: number): number | undefined {
  for (const run of runs) {
    const exact = run.findLast((point) => point[0] === x);
    if (exact) return exact[1];
    if (type === 'points' || type === 'bars') continue;
    const index = run.findIndex((point, at) => at > 0 && point[0] > x !== run[at - 1][0] > x);
    if (index < 0) continue;
    const [[x0, y0], [x1, y1]] = [run[index - 1], run[index]];
    const share = (x / 2 - x0 / 2) / (x1 / 2 - x0 / 2);
    return type === 'step' ? y0 : y0 * (1 - share) + y1 * share;
  }
  return undefined;
}

/** Every x that has a point, rising. */
export function distinctXs(series: readonly Runs[]): number[] {
  return [...new Set(series.flatMap((runs) => runs.flatMap((run) => run.map(([x]) => x))))].sort((a, b) => a - b);
}
