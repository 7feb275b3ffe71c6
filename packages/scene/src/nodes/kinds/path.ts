import {
  areaOf,
  BlitkitError,
  BoundedCache,
  enclose,
  type FillRule,
  NOWHERE,
  numberBetween,
  type Polygon,
  type Rect,
  translate,
} from '@blitkit/core';
import type { Framebuffer } from '../../raster/framebuffer.ts';
import { extentOf, pixelsAround } from '../../vector/extent.ts';
import { type Matrix, multiply, scalesOf, scaling, translation, turning } from '../../vector/matrix.ts';
import { fillOutline, strokeOutline } from '../../vector/outline.ts';
import { type Path, parsePath, pathExtent } from '../../vector/path.ts';
import { LINE_CAPS, LINE_JOINS, type Pen } from '../../vector/stroke.ts';
import type { Drawable, HintSink, NodeKind } from '../compiled.ts';
import { COORDINATE, either, listOf, PIVOT, ROTATION } from '../compound-fields.ts';
import { FINE_SIZE, FINE_X, FINE_Y, type Field, FLAG, oneOf, optional, SceneError } from '../fields.ts';
import { type Outline, type OutlinePainter, outlinePainter, PAINT } from '../paint.ts';
import type { PathNode } from '../scene.ts';

const LONGEST_DATA = 1_000_000;
// Arrows and symbols recur as they are. A larger path usually has something changing on it.
const LARGEST_SPRITE_PIXELS = 48 * 48;

const DATA: Field = {
  expected: `SVG path data of at most ${LONGEST_DATA} characters, such as "M0 0 L10 0 L5 8 Z"`,
  accepts: (value) => typeof value === 'string' && value.length <= LONGEST_DATA,
};
const FACTOR = numberBetween(-1e6, 1e6);

// A needle is the same data at every angle.
const parsed = new BoundedCache<Path, string>(50_000, parsePath, (path) =>
  path.reduce((sum, { segments }) => sum + segments.length + 1, 8),
);

/** All of a path node that its paints leave alone, measured from the whole pixel at its position. */
interface Geometry {
  readonly d: string;
  /** Its other inputs, for comparing. */
  readonly settings: string;
  readonly path: Path;
  readonly fill: Outline | undefined;
  readonly stroke: Outline | undefined;
}

function matrixOf({ x = 0, y = 0, rotation = 0, scale = 1, pivot = [0, 0] }: PathNode): Matrix {
  const [scaleX, scaleY] = typeof scale === 'number' ? [scale, scale] : scale;
  const place = translation(x - Math.floor(x), y - Math.floor(y));
  return multiply(place, turning(rotation, [pivot[0] * scaleX, pivot[1] * scaleY]), scaling(scaleX, scaleY));
}

function penOf(node: PathNode, matrix: Matrix): Pen {
  const { strokeWidth = 1, lineCap = 'butt', lineJoin = 'miter', miterLimit = 4, dash = [], dashOffset = 0 } = node;
  // With hard edges, a line thinner than a pixel would have gaps.
  const thinnest = node.antialias === false && strokeWidth > 0 ? 1 / Math.max(...scalesOf(matrix), 1e-9) : 0;
  return { width: Math.max(strokeWidth, thinnest), cap: lineCap, join: lineJoin, miterLimit, dash, dashOffset };
}

function geometryOf(node: PathNode, matrix: Matrix, before: Geometry | undefined): Geometry {
  const { d, fillRule = 'nonzero', antialias = true } = node;
  const pen = node.stroke === undefined ? undefined : penOf(node, matrix);
  const settings = JSON.stringify([matrix, pen, node.fill !== undefined && fillRule, antialias]);
  if (before?.d === d && before.settings === settings) return before;
  const outlineOf = (polygons: Polygon[], rule: FillRule): Outline => {
    return { polygons, rule, antialias, bounds: pixelsAround(extentOf(polygons)) };
  };
  try {
    const path = before?.d === d ? before.path : parsed.get(d);
    const fill = node.fill === undefined ? undefined : outlineOf(fillOutline(path, matrix), fillRule);
    return { d, settings, path, fill, stroke: pen && outlineOf(strokeOutline(path, pen, matrix), 'nonzero') };
  } catch (error) {
    throw error instanceof BlitkitError ? new SceneError('d', error.message) : error;
  }
}

class PathDrawable implements Drawable {
  readonly bounds: Rect;
  readonly #geometry: Geometry;
  readonly #x: number;
  readonly #y: number;
  readonly #painters: OutlinePainter[] = [];

  constructor(node: PathNode, before: Drawable | undefined) {
    const matrix = matrixOf(node);
    const geometry = geometryOf(node, matrix, before instanceof PathDrawable ? before.#geometry : undefined);
    const { path, fill, stroke } = geometry;
    // A level or upright line has a box with no area, along which a gradient could not run.
    const findBox = (): Rect => {
      const box = pathExtent(path) ?? NOWHERE;
      return { ...box, width: box.width || 1, height: box.height || 1 };
    };
    if (fill && node.fill) this.#painters.push(outlinePainter(fill, node.fill, matrix, findBox));
    if (stroke && node.stroke) this.#painters.push(outlinePainter(stroke, node.stroke, matrix, findBox));
    this.#geometry = geometry;
    this.#x = Math.floor(node.x ?? 0);
    this.#y = Math.floor(node.y ?? 0);
    this.bounds = translate(enclose(fill?.bounds ?? NOWHERE, stroke?.bounds ?? NOWHERE), this.#x, this.#y);
  }

  paint(framebuffer: Framebuffer, x: number, y: number): void {
    for (const paint of this.#painters) paint(framebuffer, x + this.#x, y + this.#y);
  }

  hint(sink: HintSink, x: number, y: number): void {
    if (areaOf(this.bounds) <= LARGEST_SPRITE_PIXELS) sink.sprite(translate(this.bounds, x, y), true);
  }
}

/** A coordinate that is 0 when it is left out. */
function position({ same, ...field }: Field): Field {
  return {
    ...field,
    optional: true,
    same: (before, after, dx, dy) => same?.(before ?? 0, after ?? 0, dx, dy) ?? false,
  };
}

export const pathKind: NodeKind<PathNode> = {
  fields: {
    d: DATA,
    x: position(FINE_X),
    y: position(FINE_Y),
    rotation: ROTATION,
    pivot: PIVOT,
    scale: optional(either(`${FACTOR.expected}, or a pair of them`, FACTOR, listOf('', FACTOR, 2, 2))),
    fill: optional(PAINT),
    fillRule: optional(oneOf('nonzero', 'evenodd')),
    stroke: optional(PAINT),
    strokeWidth: optional(FINE_SIZE),
    lineCap: optional(oneOf(...LINE_CAPS)),
    lineJoin: optional(oneOf(...LINE_JOINS)),
    miterLimit: optional(numberBetween(1, 1000)),
    dash: optional(listOf('a list of up to 64 lengths from 0 up', FINE_SIZE, 0, 64)),
    dashOffset: optional(COORDINATE),
    antialias: FLAG,
  },
  compile: (node, _assets, before) => new PathDrawable(node, before),
};
