import { type FillRule, FRACTION, type Polygon, type Rect } from '@blitkit/core';
import type { Framebuffer } from '../raster/framebuffer.ts';
import { paintRendered, partInClip, shade } from '../raster/shade.ts';
import { coverageOf } from '../vector/coverage.ts';
import { unitSquareTo } from '../vector/extent.ts';
import { type GradientShape, gradientShader, type Shader, SPREADS } from '../vector/gradient.ts';
import { type Matrix, multiply } from '../vector/matrix.ts';
import { COORDINATE, either, listOf, objectOf } from './compound-fields.ts';
import { COLOR, FINE_SIZE, type Field, FLAG, oneOf, optional, parseColor, Schema } from './fields.ts';
import type { Gradient, Paint } from './scene.ts';

const MOST_STOPS = 256;
const PLACE = optional(COORDINATE);
const STOP = new Schema({ offset: FRACTION, color: COLOR, opacity: optional(FRACTION) });
const STOP_FIELD = objectOf('{ offset, color }', () => STOP);
const GRADIENT = {
  type: oneOf('linear', 'radial'),
  stops: listOf(`a list of 1 to ${MOST_STOPS} stops, each { offset, color }`, STOP_FIELD, 1, MOST_STOPS),
  units: optional(oneOf('box', 'pixels')),
  spread: optional(oneOf(...SPREADS)),
  dither: FLAG,
};
const LINEAR = new Schema({ ...GRADIENT, x1: PLACE, y1: PLACE, x2: PLACE, y2: PLACE });
const RADIAL = new Schema({ ...GRADIENT, cx: PLACE, cy: PLACE, radius: optional(FINE_SIZE), fx: PLACE, fy: PLACE });

export const PAINT: Field = either(
  COLOR.expected,
  COLOR,
  objectOf('a gradient', ({ type }) => (type === 'radial' ? RADIAL : LINEAR)),
);

/** An area with straight edges, and the pixels that it touches. */
export interface Outline {
  readonly polygons: readonly Polygon[];
  readonly rule: FillRule;
  readonly antialias: boolean;
  readonly bounds: Rect;
}

/** Paints an outline, shifted by `x, y`. */
export type OutlinePainter = (framebuffer: Framebuffer, x: number, y: number) => void;

function shapeOf(gradient: Gradient): GradientShape {
  if (gradient.type === 'linear') {
    const { x1 = 0, y1 = 0, x2 = 0, y2 = 0 } = gradient;
    const unplaced = gradient.x2 === undefined && gradient.y2 === undefined;
    return { type: 'linear', x1, y1, x2: unplaced ? 1 : x2, y2 };
  }
  const { cx = 0.5, cy = 0.5, radius = 0.5, fx = cx, fy = cy } = gradient;
  return { type: 'radial', cx, cy, radius, fx, fy, focalRadius: 0 };
}

/** `matrix` takes the node's own coordinates to the outline's, and `findBox` gives the shape's box in the former. */
export function outlinePainter(outline: Outline, paint: Paint, matrix: Matrix, findBox: () => Rect): OutlinePainter {
  const { polygons, rule, antialias, bounds } = outline;
  if (typeof paint === 'string') {
    const color = parseColor(paint);
    return (framebuffer, x, y) => {
      const area = partInClip(framebuffer, bounds, x, y);
      const mask = { width: area.width, height: area.height, coverage: coverageOf(polygons, rule, area, antialias) };
      if (mask.coverage.length > 0) framebuffer.paintMask(mask, x + area.x, y + area.y, color);
    };
  }
  const { units = 'box', spread = 'pad', dither = false } = paint;
  let shader: Shader | undefined;
  const makeShader = (): Shader => {
    const stops = paint.stops.map(({ offset, color, opacity = 1 }) => ({ offset, color: parseColor(color), opacity }));
    const toPixels = units === 'box' ? multiply(matrix, unitSquareTo(findBox())) : matrix;
    return gradientShader(shapeOf(paint), stops, spread, toPixels);
  };
  return (framebuffer, x, y) =>
    paintRendered(framebuffer, bounds, [x, y], dither, (area) => {
      shader ??= makeShader();
      return shade(area, shader, coverageOf(polygons, rule, area, antialias));
    });
}
