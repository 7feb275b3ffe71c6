import type { Vector } from '@blitkit/core';

/** An affine transform, as SVG writes it: `x' = a x + c y + e` and `y' = b x + d y + f`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** The transform that applies the last of these first, as a list of transforms does in SVG. */
export function multiply(...matrices: readonly Matrix[]): Matrix {
  return matrices.reduce(([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ]);
}

export function translation(x: number, y: number): Matrix {
  return [1, 0, 0, 1, x, y];
}

export function scaling(x: number, y = x): Matrix {
  return [x, 0, 0, y, 0, 0];
}

/** Clockwise on the screen. Quarter turns are exact, so that they move pixels without blending them. */
export function turning(degrees: number, [x, y]: Vector = [0, 0]): Matrix {
  const radians = ((degrees % 360) * Math.PI) / 180;
  const tidy = degrees % 90 === 0 ? Math.round : Number;
  const [cos, sin] = [tidy(Math.cos(radians)), tidy(Math.sin(radians))];
  return [cos, sin, -sin, cos, x - cos * x + sin * y, y - sin * x - cos * y];
}

/** Returns nothing for a transform that flattens everything to a line. */
export function invert([a, b, c, d, e, f]: Matrix): Matrix | undefined {
  const area = a * d - b * c;
  const inverse: Matrix = [d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area];
  return inverse.every(Number.isFinite) ? inverse : undefined;
}

export function transformPoint(m: Matrix, point: Vector): Vector {
  return [m[0] * point[0] + m[2] * point[1] + m[4], m[1] * point[0] + m[3] * point[1] + m[5]];
}

/** How long a unit along x, and one along y, become. */
export function scalesOf([a, b, c, d]: Matrix): Vector {
  return [Math.hypot(a, b), Math.hypot(c, d)];
}
