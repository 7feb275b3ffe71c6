import type { Rect } from '@blitkit/core';
import type { Matrix } from '../vector/matrix.ts';

/** How a viewBox goes into a viewport of another shape. `x` and `y` are the shares of the spare room that lie before it. */
export interface Aspect {
  readonly fit: 'contain' | 'cover' | 'stretch';
  readonly x: number;
  readonly y: number;
}

export const CENTRED: Aspect = { fit: 'contain', x: 0.5, y: 0.5 };

/** Reads `preserveAspectRatio`. */
export function parseAspect(text: string): Aspect | undefined {
  const match = /^(?:defer\s+)?(?:none|xM(in|id|ax)YM(in|id|ax))(?:\s+(meet|slice))?$/.exec(text.trim());
  if (!match) return undefined;
  const [x, y] = [match[1], match[2]].map((name = 'in') => ['in', 'id', 'ax'].indexOf(name) / 2);
  return { fit: match[1] ? (match[3] === 'slice' ? 'cover' : 'contain') : 'stretch', x, y };
}

export function fitInto(box: Rect, port: Rect, { fit, x, y }: Aspect): Matrix {
  const scales = [port.width / box.width, port.height / box.height];
  const even = fit === 'cover' ? Math.max(...scales) : Math.min(...scales);
  const [a, d] = fit === 'stretch' ? scales : [even, even];
  const left = port.x + (port.width - box.width * a) * x;
  const top = port.y + (port.height - box.height * d) * y;
  return [a, 0, 0, d, left - box.x * a, top - box.y * d];
}
