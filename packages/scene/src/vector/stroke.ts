import type { Polygon, Vector } from '@blitkit/core';
import { checkPoints, type Polyline } from './path.ts';

export const LINE_CAPS = ['butt', 'round', 'square'] as const;
export const LINE_JOINS = ['miter', 'round', 'bevel'] as const;

/** How a line is drawn, with SVG's meanings. */
export interface Pen {
  readonly width: number;
  readonly cap: (typeof LINE_CAPS)[number];
  readonly join: (typeof LINE_JOINS)[number];
  readonly miterLimit: number;
  readonly dash: readonly number[];
  readonly dashOffset: number;
}

const FINEST_TURN = Math.PI / 256;

/**
 * Outlines one side of a line at a time. On the inside of a turn the outline passes through the vertex, so that the
 * overlap winds the same way as the rest, and the non-zero rule fills it.
 */
class Stroker {
  readonly #pen: Pen;
  readonly #half: number;
  /** The largest turn that one straight step of a round join may make. */
  readonly #stepTurn: number;
  #count = 0;

  constructor(pen: Pen, tolerance: number) {
    this.#pen = pen;
    this.#half = pen.width / 2;
    this.#stepTurn = Math.max(FINEST_TURN, 2 * Math.acos(Math.max(0.7, 1 - tolerance / this.#half)));
  }

  outline(line: Polyline): Polygon[] {
    const { points, corners, closed } = withoutRepeats(line);
    if (points.length === 1) return this.#dot(points[0]);
    const there = this.#side(points, corners, closed);
    const back = this.#side(points.toReversed(), corners.toReversed(), closed);
    return closed ? [there, back] : [there.concat(back)];
  }

  #dot(point: Vector): Polygon[] {
    if (this.#pen.cap === 'butt') return [];
    const out: Vector[] = [];
    this.#cap(out, point, [1, 0]);
    this.#cap(out, point, [-1, 0]);
    return [out];
  }

  /** The left side, and the cap at the far end. */
  #side(points: readonly Vector[], corners: readonly boolean[], closed: boolean): Vector[] {
    const out: Vector[] = [];
    const last = points.length - 1;
    let arriving = closed ? directionOf(points[last], points[0]) : undefined;
    for (let i = 0; i <= last; i++) {
      const leaving = i < last || closed ? directionOf(points[i], points[i < last ? i + 1 : 0]) : undefined;
      if (arriving && leaving) this.#join(out, points[i], arriving, leaving, corners[i] ? this.#pen.join : 'round');
      else if (arriving) this.#cap(out, points[i], arriving);
      arriving = leaving;
      checkPoints(this.#count + out.length);
    }
    this.#count += out.length;
    return out;
  }

  #leftOf([x, y]: Vector, [dx, dy]: Vector, ahead = 0): Vector {
    return [x + dy * this.#half + dx * ahead, y - dx * this.#half + dy * ahead];
  }

  #join(out: Vector[], point: Vector, from: Vector, to: Vector, join: Pen['join']): void {
    const sin = from[0] * to[1] - from[1] * to[0];
    const cos = from[0] * to[0] + from[1] * to[1];
    out.push(this.#leftOf(point, from));
    if (sin < 0) out.push(point);
    else if (join === 'round') this.#arc(out, point, from, Math.atan2(Math.abs(sin), cos));
    else if (join === 'miter' && (1 + cos) * this.#pen.miterLimit ** 2 >= 2)
      out.push(this.#leftOf(point, from, (this.#half * sin) / (1 + cos)));
    out.push(this.#leftOf(point, to));
  }

  #cap(out: Vector[], point: Vector, direction: Vector): void {
    const reach = this.#pen.cap === 'square' ? this.#half : 0;
    out.push(this.#leftOf(point, direction, reach));
    if (this.#pen.cap === 'round') this.#arc(out, point, direction, Math.PI);
    out.push(this.#leftOf(point, [-direction[0], -direction[1]], -reach));
  }

  /** The points between the ends of a clockwise turn. */
  #arc(out: Vector[], centre: Vector, [dx, dy]: Vector, turn: number): void {
    const steps = Math.ceil(turn / this.#stepTurn);
    for (let step = 1; step < steps; step++) {
      const [cos, sin] = [Math.cos((turn * step) / steps), Math.sin((turn * step) / steps)];
      out.push(this.#leftOf(centre, [dx * cos - dy * sin, dx * sin + dy * cos]));
    }
  }
}

function directionOf(from: Vector, to: Vector): Vector {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

/** Drops steps too short to have a direction, such as the rounding error that closes a path of relative moves. */
function withoutRepeats(line: Polyline): Polyline {
  const same = (a: Vector, b: Vector): boolean =>
    Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) <= 1e-11 * (1 + Math.abs(a[0]) + Math.abs(a[1]));
  const points: Vector[] = [];
  const corners: boolean[] = [];
  for (const [i, point] of line.points.entries()) {
    if (i > 0 && same(point, points[points.length - 1])) corners[corners.length - 1] ||= line.corners[i];
    else {
      points.push(point);
      corners.push(line.corners[i]);
    }
  }
  if (line.closed && points.length > 1 && same(points[0], points[points.length - 1])) {
    points.pop();
    corners.pop();
  }
  return { points, corners, closed: line.closed };
}

/** The area that a pen covers along some lines, to be filled by the non-zero rule. Dashes are cut beforehand. */
export function strokeLines(lines: readonly Polyline[], pen: Pen, tolerance: number): Polygon[] {
  const stroker = new Stroker(pen, tolerance);
  return lines.flatMap((line) => stroker.outline(line));
}
