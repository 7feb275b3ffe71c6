import { BlitkitError, type Vector } from '@blitkit/core';
import type { Polyline } from './path.ts';

const MOST_DASHES = 50_000;
// A dash of no length is given this share of its line's direction, so that its caps know which way to face.
const HAIR = 1e-6;

/** Cuts lines into dashes. `pattern` gives the lengths of dash and gap in turn, and starts `offset` into itself. */
export function dashLines(lines: readonly Polyline[], pattern: readonly number[], offset: number): readonly Polyline[] {
  const lengths = pattern.length % 2 === 0 ? pattern : [...pattern, ...pattern];
  const period = lengths.reduce((sum, length) => sum + length, 0);
  if (!(period > 0)) return lines;
  const all: Polyline[] = [];
  for (const line of lines) {
    const dashes = dashLine(line, lengths, ((offset % period) + period) % period, MOST_DASHES - all.length);
    for (const dash of dashes) all.push(dash);
  }
  return all;
}

function dashLine(line: Polyline, lengths: readonly number[], offset: number, most: number): Polyline[] {
  let index = 0;
  let left = lengths[0] - offset;
  while (left < 0 || (left === 0 && lengths[index] > 0)) {
    index = (index + 1) % lengths.length;
    left += lengths[index];
  }
  const dashes: { points: Vector[]; corners: boolean[]; closed: boolean }[] = [];
  const begin = (point: Vector): void => {
    if (dashes.push({ points: [point], corners: [true], closed: false }) > most)
      throw new BlitkitError(`its stroke passes the limit of ${MOST_DASHES} dashes`);
  };
  const extend = (point: Vector, corner: boolean): void => {
    dashes[dashes.length - 1].points.push(point);
    dashes[dashes.length - 1].corners.push(corner);
  };
  const { points, corners, closed } = line;
  const startsInked = index % 2 === 0;
  if (startsInked) begin(points[0]);
  for (let i = 1; i < points.length + Number(closed); i++) {
    const [from, to] = [points[i - 1], points[i % points.length]];
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const at = (way: number): Vector => [
      from[0] + ((to[0] - from[0]) * way) / length,
      from[1] + ((to[1] - from[1]) * way) / length,
    ];
    let way = 0;
    while (length - way > left) {
      way += left;
      if (index % 2 === 0) extend(at(lengths[index] === 0 ? way + length * HAIR : way), true);
      else begin(at(way));
      index = (index + 1) % lengths.length;
      left = lengths[index];
    }
    left -= length - way;
    if (index % 2 === 0) extend(to, corners[i % points.length]);
  }
  if (!closed || !startsInked || index % 2 !== 0) return dashes;
  // The last dash runs on into the first.
  if (dashes.length === 1) return [line];
  const [first, ...rest] = dashes;
  for (const [i, point] of first.points.entries()) extend(point, first.corners[i]);
  return rest;
}
