import { enclose, type FillRule, intersect, NOWHERE, type Polygon, type Rect } from '@blitkit/core';
import type { Bitmap } from '../../images/bitmap.ts';
import { coverageOf } from '../../vector/coverage.ts';
import { cornersOf, extentOf, pixelsAround } from '../../vector/extent.ts';
import { type Matrix, multiply } from '../../vector/matrix.ts';
import type { BlendMode } from '../blend-modes.ts';
import type { Filter, FilterStep, Ink, Stencil } from '../model.ts';

// Items in pixels, ready to be painted. Their bounds are known, so that no temporary picture is larger than it needs to be.

/** Ink through a coverage. */
export interface Patch {
  readonly bounds: Rect;
  /** The work of finding its coverage, beside that for each pixel. */
  readonly edges: number;
  coverage(area: Rect): Uint8Array;
  readonly ink:
    | Ink
    | { readonly kind: 'bitmap'; readonly bitmap: Bitmap; readonly matrix: Matrix; readonly opacity: number };
  /** Takes the ink's `matrix` on to pixels. */
  readonly view: Matrix;
}

export interface StencilMarks {
  readonly marks: readonly Mark[];
  readonly by: Stencil['by'];
}

/** Marks that are faded or masked as one picture. */
export interface Layer {
  readonly bounds: Rect;
  readonly marks: readonly Mark[];
  readonly opacity: number;
  readonly stencils: readonly StencilMarks[];
  readonly blend?: BlendMode;
}

/** Marks that pass through a filter, whose region is the bounds. */
export interface Filtered {
  readonly bounds: Rect;
  readonly marks: readonly Mark[];
  readonly steps: readonly FilterStep[];
  readonly matrix: Matrix;
}

export type Mark = Patch | Layer | Filtered;

export function boundsOf(marks: readonly Mark[]): Rect {
  return marks.reduce((all, { bounds }) => enclose(all, bounds), NOWHERE);
}

export function layerOf(marks: readonly Mark[], opacity: number, stencils: readonly StencilMarks[]): Layer {
  const bounds = stencils.reduce((left, stencil) => intersect(left, boundsOf(stencil.marks)), boundsOf(marks));
  return { bounds, marks, opacity, stencils };
}

export function filtered(marks: Mark[], filter: Filter | undefined, view: Matrix): Mark[] {
  if (!filter || marks.length === 0) return marks;
  const matrix = multiply(view, filter.matrix);
  const region = pixelsAround(extentOf([cornersOf(filter.region, matrix)]));
  return [{ bounds: filter.holdsText ? enclose(region, boundsOf(marks)) : region, marks, steps: filter.steps, matrix }];
}

export function polygonPatch(
  polygons: Polygon[],
  rule: FillRule,
  ink: Patch['ink'],
  view: Matrix,
  antialias = true,
): Patch {
  const bounds = pixelsAround(extentOf(polygons));
  // An edge costs a step for each row that it passes.
  let edges = 0;
  for (const polygon of polygons)
    for (let i = 0; i < polygon.length; i++)
      edges += 4 + Math.min(2048, Math.abs(polygon[i][1] - (polygon.at(i - 1)?.[1] ?? 0)));
  return { bounds, edges, coverage: (area) => coverageOf(polygons, rule, area, antialias), ink, view };
}
