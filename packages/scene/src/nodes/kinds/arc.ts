import { enclose, intersect, isEmpty, NOWHERE, numberBetween, type Rect, translate } from '@blitkit/core';
import { blankMask } from '../../raster/blank-mask.ts';
import { circleBounds, coverageAt } from '../../raster/curves.ts';
import type { Framebuffer } from '../../raster/framebuffer.ts';
import type { Drawable, NodeKind } from '../compiled.ts';
import { COLOR, FINE_SIZE, FINE_X, FINE_Y, FLAG, parseColor } from '../fields.ts';
import type { ArcNode } from '../scene.ts';

const ANGLE = numberBetween(-1e9, 1e9);
const FIXED_FIELDS = ['cx', 'cy', 'radius', 'thickness', 'color', 'rounded', 'antialias'] as const;

/** The unit vector at so many degrees clockwise from 12 o'clock. */
function direction(degrees: number): [x: number, y: number] {
  const radians = (degrees * Math.PI) / 180;
  return [Math.sin(radians), -Math.cos(radians)];
}

/** The length of a vector, or infinity if it is surely beyond `reach`. That spares `Math.hypot`, which is slow. */
function lengthWithin(x: number, y: number, reach: number): number {
  return x * x + y * y > reach * reach ? Number.POSITIVE_INFINITY : Math.hypot(x, y);
}

/** How far a point is from a square end, which lies along a direction, `half` to each side of `middle`. */
function distanceToEdge(x: number, y: number, alongX: number, alongY: number, middle: number, half: number): number {
  const beyond = Math.max(0, Math.abs(x * alongX + y * alongY - middle) - half);
  return Math.sqrt(beyond ** 2 + (x * alongY - y * alongX) ** 2);
}

/** The pixels around part of a ring, its round ends included. */
function sectorBounds({ cx, cy, radius, thickness }: ArcNode, from: number, to: number): Rect {
  const half = Math.min(thickness, radius) / 2;
  // Between its ends, a sector reaches furthest at the quarters of the circle.
  const angles = [from, to];
  for (let angle = Math.ceil(from / 90) * 90; angle < to && angles.length < 6; angle += 90) angles.push(angle);
  const around = angles
    .map(direction)
    .map(([x, y]) => circleBounds(cx + x * (radius - half), cy + y * (radius - half), half + 1.5));
  return intersect(around.reduce(enclose), circleBounds(cx, cy, radius));
}

class ArcDrawable implements Drawable {
  readonly bounds: Rect;
  readonly #node: ArcNode;
  readonly #from: number;
  readonly #to: number;

  constructor(node: ArcNode) {
    this.#node = node;
    this.#from = Math.min(node.startAngle, node.endAngle);
    this.#to = Math.max(node.startAngle, node.endAngle);
    const hasInk = node.thickness > 0 && node.radius > 0 && (this.#to > this.#from || node.rounded);
    this.bounds = hasInk ? sectorBounds(node, this.#from, this.#to) : NOWHERE;
  }

  paint(framebuffer: Framebuffer, dx: number, dy: number): void {
    const { cx, cy, radius, thickness, rounded, antialias = true } = this.#node;
    const color = parseColor(this.#node.color);
    const half = Math.min(thickness, radius) / 2;
    const middle = radius - half;
    const sweep = this.#to - this.#from;
    const [startX, startY] = direction(this.#from);
    const [endX, endY] = direction(this.#to);
    const area = intersect(this.bounds, translate(framebuffer.clip, -dx, -dy));
    const mask = blankMask(area);
    for (let row = 0, at = 0; row < area.height; row++)
      for (let column = 0; column < area.width; column++, at++) {
        const x = area.x + column + 0.5 - cx;
        const y = area.y + row + 0.5 - cy;
        let depth = half - Math.abs(Math.sqrt(x * x + y * y) - middle);
        if (depth <= -0.5) continue;
        if (sweep < 360) {
          const pastStart = startX * y - startY * x;
          const beforeEnd = endY * x - endX * y;
          const inWedge = (sweep <= 180 ? Math.min(pastStart, beforeEnd) : Math.max(pastStart, beforeEnd)) > 0;
          if (!rounded) {
            const toEnds = Math.min(
              distanceToEdge(x, y, startX, startY, middle, half),
              distanceToEdge(x, y, endX, endY, middle, half),
            );
            depth = inWedge ? Math.min(depth, toEnds) : -toEnds;
          } else if (!inWedge) {
            const toStart = lengthWithin(x - startX * middle, y - startY * middle, half + 1);
            depth = half - Math.min(toStart, lengthWithin(x - endX * middle, y - endY * middle, half + 1));
          }
        }
        mask.coverage[at] = coverageAt(depth, antialias);
      }
    framebuffer.paintMask(mask, area.x + dx, area.y + dy, color);
  }

  /** An arc that differs only in its angles differs only where its ends have travelled. */
  damageSince(before: Drawable): Rect[] | undefined {
    if (!(before instanceof ArcDrawable)) return undefined;
    const [was, is] = [before.#node, this.#node];
    if (FIXED_FIELDS.some((name) => was[name] !== is[name])) return undefined;
    // An arc with no ink, or a whole ring, has no ends.
    const sweeps = [before.#to - before.#from, this.#to - this.#from];
    if (isEmpty(before.bounds) || isEmpty(this.bounds) || sweeps.some((sweep) => sweep >= 360)) return undefined;
    return [
      [before.#from, this.#from],
      [before.#to, this.#to],
    ].map(([a, b]) => (a === b ? NOWHERE : sectorBounds(is, Math.min(a, b), Math.max(a, b))));
  }
}

export const arcKind: NodeKind<ArcNode> = {
  fields: {
    cx: FINE_X,
    cy: FINE_Y,
    radius: FINE_SIZE,
    thickness: FINE_SIZE,
    startAngle: ANGLE,
    endAngle: ANGLE,
    color: COLOR,
    rounded: FLAG,
    antialias: FLAG,
  },
  compile: (node) => new ArcDrawable(node),
};
