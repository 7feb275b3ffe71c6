import type { Polygon } from '@blitkit/core';
import { dashLines } from './dash.ts';
import { type Matrix, scalesOf, transformPoint } from './matrix.ts';
import { flattenPath, type Path } from './path.ts';
import { type Pen, strokeLines } from './stroke.ts';

/** How far a straight line may stray from the curve that it replaces, in pixels. */
const FLATNESS = 0.03;

function transformed(polygons: readonly Polygon[], matrix: Matrix): Polygon[] {
  return polygons.map((polygon) => polygon.map((point) => transformPoint(matrix, point)));
}

/** What filling a path covers, in pixels. */
export function fillOutline(path: Path, matrix: Matrix): Polygon[] {
  const lines = flattenPath(path, FLATNESS / Math.max(...scalesOf(matrix)));
  return transformed(
    lines.map(({ points }) => points),
    matrix,
  );
}

/** What stroking a path covers, in pixels. The pen is in the path's own units, so it is transformed too. */
export function strokeOutline(path: Path, pen: Pen, matrix: Matrix): Polygon[] {
  const scale = Math.max(...scalesOf(matrix));
  if (!(pen.width * scale > 0)) return [];
  // A wide pen magnifies the error in a step's direction, which shows at square ends.
  const lines = flattenPath(path, FLATNESS / scale / Math.min(8, Math.max(1, (pen.width * scale) / 3)));
  return transformed(strokeLines(dashLines(lines, pen.dash, pen.dashOffset), pen, FLATNESS / scale), matrix);
}
