import {
  BlitkitError,
  checkProp,
  enclose,
  intersect,
  NOWHERE,
  oneOf,
  type Point,
  type Rect,
  rect,
  requireProp,
  type Vector,
  WHOLE,
} from '@blitkit/core';
import { COLOR, parseColor } from '../../nodes/fields.ts';
import type { SceneNode } from '../../nodes/scene.ts';
import { extentOf, pixelsAround } from '../../vector/extent.ts';
import { type Matrix, multiply } from '../../vector/matrix.ts';
import { fillOutline } from '../../vector/outline.ts';
import { lengthOfLines } from '../../vector/path.ts';
import { CENTRED, fitInto } from '../aspect.ts';
import { geometryOf, shapesOf } from '../geometry.ts';
import { SVG_LIMITS } from '../limits.ts';
import type { Group, Item } from '../model.ts';
import type { Parts } from '../parts.ts';
import type { DrawingView, DrawingViewOptions, PartLook } from '../types.ts';
import { Budget } from './budget.ts';
import { compose } from './compose.ts';
import { boundsOf } from './marks.ts';
import { marksOf, type Setting } from './marks-of.ts';
import { Pieces } from './pieces.ts';
import { textBounds } from './text-marks.ts';

function halfwayAlong(points: readonly Vector[]): Point {
  const lengthOf = (some: readonly Vector[]): number => lengthOfLines([{ points: some, corners: [], closed: false }]);
  let left = lengthOf(points) / 2;
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]];
    const length = lengthOf([from, to]);
    if (length > 0 && left <= length)
      return { x: from[0] + ((to[0] - from[0]) * left) / length, y: from[1] + ((to[1] - from[1]) * left) / length };
    left -= length;
  }
  return { x: points[0][0], y: points[0][1] };
}

export class SvgView implements DrawingView {
  readonly #root: Group;
  readonly #parts: Parts;
  readonly #options: DrawingViewOptions;
  readonly #matrix: Matrix;
  /** The pixels of the viewBox. What a designer has left beside the page does not show. */
  readonly #page: Rect;
  readonly #pieces: Pieces;

  constructor(root: Group, viewBox: Rect, parts: Parts, options: DrawingViewOptions) {
    const { width, height, fit = 'contain', color, dither = false } = options;
    requireProp('width', width, WHOLE);
    requireProp('height', height, WHOLE);
    requireProp('color', color, COLOR);
    checkProp('fit', fit, oneOf(['contain', 'cover', 'stretch']));
    if (width * height > SVG_LIMITS.shownPixels || Math.max(width, height) > 2 ** 14)
      throw new BlitkitError(
        `${width}x${height} passes the limit of ${SVG_LIMITS.shownPixels / 2 ** 20} megapixels and ${2 ** 14} a side`,
      );
    const [a, b, c, d, e, f] = fitInto(viewBox, rect(0, 0, width, height), { ...CENTRED, fit });
    // The page starts on a whole pixel, so that what was drawn on the grid stays sharp.
    const [left, top] = [e + viewBox.x * a, f + viewBox.y * d];
    const [x, y] = [left, top].map((edge) => Math.floor(edge + 1e-6));
    this.#matrix = [a, b, c, d, e + x - left, f + y - top];
    this.#page = intersect(pixelsAround(rect(x, y, viewBox.width * a, viewBox.height * d)), rect(0, 0, width, height));
    this.#root = root;
    this.#parts = parts;
    this.#options = options;
    this.#pieces = new Pieces(this.#page, dither);
  }

  boxOf(id: string): Rect {
    const setting = this.#setting();
    const boxAround = (items: readonly Item[]): Rect =>
      items.reduce((all, item) => {
        if (item.kind === 'group') return item.hidden ? all : enclose(all, boxAround(item.children));
        if (item.kind === 'text') return enclose(all, textBounds(item, this.#matrix, setting.fontAt));
        // A shape with no paint still marks out a place.
        const outline = pixelsAround(extentOf(geometryOf([item], this.#matrix)));
        return enclose(all, enclose(outline, boundsOf(marksOf([item], this.#matrix, {}, setting))));
      }, NOWHERE);
    return boxAround(this.#parts.get(id).group.children);
  }

  anchorOf(id: string): Point {
    const { group, has } = this.#parts.get(id);
    const [shape] = has.lines && !has.fills ? shapesOf(group) : [];
    if (shape && !shape.path[0].closed)
      return halfwayAlong(fillOutline(shape.path, multiply(this.#matrix, shape.matrix))[0]);
    const { x, y, width, height } = this.boxOf(id);
    return { x: x + width / 2, y: y + height / 2 };
  }

  nodes(looks: ReadonlyMap<string, PartLook> = new Map()): SceneNode[] {
    const area = rect(0, 0, this.#options.width, this.#options.height);
    const context = { area, parts: this.#parts, pieces: this.#pieces, setting: this.#setting() };
    return compose(this.#root, { view: this.#matrix, changes: {}, effects: [] }, looks, context);
  }

  #setting(): Setting {
    return { currentColor: parseColor(this.#options.color), fontAt: this.#options.fontAt, budget: new Budget() };
  }
}
