// Small text is sharp only if its edges lie between pixels. Three steps bring them there, an axis at a time:
// 1. pin the heights that all letters share (baseline, x-height, cap height) to whole rows;
// 2. pin the sides of each stroke, longest first, giving it a whole width where that changes it little;
// 3. move every other point in proportion to the pins on either side.

import { AxisMap } from './axis-map.ts';
import { type Edge, findEdges, findStems, type Stem } from './edges.ts';
import { type Axis, mapOutline, type Outline } from './outline.ts';

/** A height that many letters reach: flat ones exactly, and round ones by a little more. */
export interface AlignmentZone {
  readonly flat: number;
  readonly round: number;
  /** Whether letters end here from below. */
  readonly top: boolean;
}

/** All in pixels. */
export interface Grid {
  readonly em: number;
  readonly zones: readonly AlignmentZone[];
  readonly antialias: boolean;
  /** How far an edge may be moved. */
  readonly furthestMove: number;
}

/** Edges closer than this part of an em count as level. */
const LEVEL = 0.012;
/** Small letters read better a little too high than too low, so tops round up early. */
const TOP_BIAS = 0.15;
const LARGEST_ACCENT = 0.25;

/** In ems: how far a round letter reaches past a flat one. */
const OVERSHOOT = 0.025;

/** The zones of a script without capitals, from the lowest and the highest point of each of its letters, in ems. */
export function commonZones(heights: readonly (readonly [number, number])[]): AlignmentZone[] {
  const tops = heights.map(([, top]) => top);
  const body = tops
    .map((top) => tops.filter((other) => other >= top && other <= top + OVERSHOOT))
    .reduce((most, near) => (near.length > most.length ? near : most), []);
  const feet = heights.map(([foot]) => foot).filter((foot) => foot >= -OVERSHOOT);
  const baseline = { flat: 0, round: Math.min(0, ...feet), top: false };
  return [baseline, { flat: Math.min(...body), round: Math.max(...body), top: true }];
}

function strokeWidth(width: number, axis: Axis, antialias: boolean): number {
  const whole = Math.max(1, Math.round(width));
  if (!antialias) return whole;
  // At small sizes, weights differ only in the grey beside upright strokes, so those are rounded less readily.
  return Math.abs(whole - width) <= (axis === 0 ? 0.2 : 0.35) ? whole : width;
}

function pinZones(map: AxisMap, edges: readonly Edge[], { em, zones }: Grid): void {
  for (const { flat, round, top } of zones) {
    const row = Math.round(flat + (top ? TOP_BIAS : 0));
    const reach = LEVEL * em;
    for (const { at, opens, contourSize } of edges) {
      // Held to the cap height, a dot or an accent would be pressed into its letter.
      if (top && contourSize < LARGEST_ACCENT * em) continue;
      if (opens === top || at < Math.min(flat, round) - reach || at > Math.max(flat, round) + reach) continue;
      map.pin({ from: at, to: row + Math.trunc((at - flat) * 1.5) });
    }
  }
}

function pinStem(map: AxisMap, { low, high }: Stem, width: number, reach: number): void {
  const pinAt = (start: number): boolean => map.pin({ from: low.at, to: start }, { from: high.at, to: start + width });
  const pinnedLow = map.pinned(low.at, reach);
  const pinnedHigh = map.pinned(high.at, reach);
  if (pinnedLow !== undefined) pinAt(pinnedLow);
  else if (pinnedHigh !== undefined) pinAt(pinnedHigh - width);
  else {
    const ideal = map.move((low.at + high.at) / 2) - width / 2;
    const withSharpSide = [Math.floor, Math.ceil].flatMap((round) => [round(ideal), round(ideal + width) - width]);
    withSharpSide.sort((a, b) => Math.abs(a - ideal) - Math.abs(b - ideal)).some(pinAt);
  }
}

/** How one axis of an outline, in pixels, is moved onto the grid. */
export function fitAxis(outline: Outline, axis: Axis, grid: Grid): AxisMap {
  const map = new AxisMap(grid.furthestMove);
  const edges = findEdges(outline, axis);
  const reach = LEVEL * grid.em;
  if (axis === 1) pinZones(map, edges, grid);
  const stems = findStems(edges, grid.em);
  // A stem with one side in a zone has no choice of place, so it goes before those that have.
  const isFree = ({ low, high }: Stem): number =>
    Number((map.pinned(low.at, reach) ?? map.pinned(high.at, reach)) === undefined);
  for (const stem of stems.toSorted((a, b) => isFree(a) - isFree(b)))
    pinStem(map, stem, strokeWidth(stem.high.at - stem.low.at, axis, grid.antialias), reach);
  if (axis === 1 || !grid.antialias)
    for (const { at } of edges)
      if (map.pinned(at, reach) === undefined) map.pin({ from: at, to: Math.round(map.move(at)) });
  return map;
}

/** Fits an outline, in pixels, to the pixel grid. */
export function fitToGrid(outline: Outline, grid: Grid): Outline {
  const across = fitAxis(outline, 0, grid);
  const up = fitAxis(outline, 1, grid);
  return mapOutline(outline, ([x, y]) => [across.move(x), up.move(y)]);
}
