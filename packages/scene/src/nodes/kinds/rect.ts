import { intersect, type Rect, rect, subtract, translate } from '@blitkit/core';
import { paintDisc } from '../../raster/curves.ts';
import type { Framebuffer } from '../../raster/framebuffer.ts';
import type { Drawable, HintSink, NodeKind } from '../compiled.ts';
import { COLOR, FINE_SIZE, FLAG, optional, parseColor, SIZE, X, Y } from '../fields.ts';
import { PAINT } from '../paint.ts';
import type { RectNode } from '../scene.ts';
import { withGradientFill } from './gradient-fill.ts';

interface Solid {
  readonly area: Rect;
  readonly color: number;
}

/** A square-cornered rectangle as areas of one colour, in painting order. */
function solidsOf(bounds: Rect, fill: number | undefined, stroke: number | undefined, strokeWidth: number): Solid[] {
  if (stroke === undefined) return fill === undefined ? [] : [{ area: bounds, color: fill }];
  const { x, y, width, height } = bounds;
  const inside = rect(x + strokeWidth, y + strokeWidth, width - 2 * strokeWidth, height - 2 * strokeWidth);
  if (fill === undefined) return subtract(bounds, inside).map((area) => ({ area, color: stroke }));
  return [
    { area: bounds, color: stroke },
    { area: inside, color: fill },
  ];
}

class RectDrawable implements Drawable {
  readonly bounds: Rect;
  readonly #fill: number | undefined;
  readonly #stroke: number | undefined;
  readonly #strokeWidth: number;
  readonly #radius: number;
  readonly #antialias: boolean;
  readonly #solids: readonly Solid[];

  constructor({ x, y, width, height, fill, stroke, strokeWidth = 1, radius = 0, antialias = true }: RectNode) {
    this.bounds = rect(x, y, width, height);
    this.#fill = typeof fill === 'string' ? parseColor(fill) : undefined;
    this.#stroke = strokeWidth > 0 ? parseColor(stroke) : undefined;
    this.#strokeWidth = this.#stroke === undefined ? 0 : strokeWidth;
    this.#radius = Math.floor(Math.min(radius, width / 2, height / 2));
    this.#antialias = antialias;
    this.#solids = solidsOf(this.bounds, this.#fill, this.#stroke, strokeWidth);
  }

  paint(framebuffer: Framebuffer, dx: number, dy: number): void {
    const radius = this.#radius;
    const { x, y, width, height } = this.bounds;
    for (const { area, color } of this.#solids) {
      if (radius === 0) framebuffer.fill(translate(area, dx, dy), color);
      else
        for (const band of [
          rect(x + radius, y, width - 2 * radius, radius),
          rect(x, y + radius, width, height - 2 * radius),
          rect(x + radius, y + height - radius, width - 2 * radius, radius),
        ])
          framebuffer.fill(translate(intersect(area, band), dx, dy), color);
    }
    for (const corner of this.#corners()) {
      const cx = corner.x === x ? x + radius : corner.x;
      const cy = corner.y === y ? y + radius : corner.y;
      const [fill, stroke] = [this.#fill, this.#stroke];
      const disc = { cx, cy, radius, fill, stroke, strokeWidth: this.#strokeWidth, antialias: this.#antialias };
      paintDisc(framebuffer, disc, corner, dx, dy);
    }
  }

  hint(sink: HintSink, x: number, y: number): void {
    for (const { area, color } of this.#solids) sink.solid(translate(area, x, y), color);
    if (this.#solids.length === 0) return;
    // The top corners go together, and so do the bottom ones.
    const costly = this.#antialias && this.#radius > 2;
    for (const [n, corner] of this.#corners().entries()) sink.sprite(translate(corner, x, y), costly, n % 2 === 1);
  }

  /** A bar that grows or shrinks at one end differs only there. */
  damageSince(before: Drawable): Rect[] | undefined {
    if (!(before instanceof RectDrawable) || before.#fill !== this.#fill || before.#stroke !== this.#stroke)
      return undefined;
    if (before.#strokeWidth !== this.#strokeWidth || before.#radius !== this.#radius) return undefined;
    if (before.#antialias !== this.#antialias) return undefined;
    const [was, is] = [before.bounds, this.bounds];
    const rim = Math.max(this.#radius, this.#strokeWidth);
    const level = was.y === is.y && was.height === is.height;
    if (!level && (was.x !== is.x || was.width !== is.width)) return undefined;
    const [start, size] = level ? (['x', 'width'] as const) : (['y', 'height'] as const);
    const from = was[start] === is[start] ? is[start] : Math.max(was[start], is[start]) + rim;
    const [oldEnd, newEnd] = [was[start] + was[size], is[start] + is[size]];
    const to = oldEnd === newEnd ? newEnd : Math.min(oldEnd, newEnd) - rim;
    const alike = level ? rect(from, is.y, to - from, is.height) : rect(is.x, from, is.width, to - from);
    return subtract(was, alike).concat(subtract(is, alike));
  }

  #corners(): Rect[] {
    const radius = this.#radius;
    if (radius === 0) return [];
    const { x, y, width, height } = this.bounds;
    const [right, bottom] = [x + width - radius, y + height - radius];
    return [
      rect(x, y, radius, radius),
      rect(right, y, radius, radius),
      rect(x, bottom, radius, radius),
      rect(right, bottom, radius, radius),
    ];
  }
}

export const rectKind: NodeKind<RectNode> = {
  fields: {
    x: X,
    y: Y,
    width: SIZE,
    height: SIZE,
    fill: optional(PAINT),
    stroke: optional(COLOR),
    strokeWidth: optional(SIZE),
    radius: optional(FINE_SIZE),
    antialias: FLAG,
  },
  compile(node) {
    const drawable = new RectDrawable(node);
    if (typeof node.fill !== 'object') return drawable;
    const radius = Math.floor(Math.min(node.radius ?? 0, node.width / 2, node.height / 2));
    return withGradientFill(drawable, node.fill, drawable.bounds, radius, node);
  },
};
