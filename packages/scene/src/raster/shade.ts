import { intersect, isEmpty, type Rect, rect, translate } from '@blitkit/core';
import type { Bitmap } from '../images/bitmap.ts';
import type { Shader } from '../vector/gradient.ts';
import type { Framebuffer } from './framebuffer.ts';

/** The part of a node's bounds that is to be painted now, before the shift by `x, y`. */
export function partInClip({ clip }: Framebuffer, bounds: Rect, x: number, y: number): Rect {
  return intersect(bounds, translate(clip, -x, -y));
}

/** Paints pixels that are worked out as they are needed. `render` gives an area of them, before the shift by `x, y`. */
export function paintRendered(
  framebuffer: Framebuffer,
  bounds: Rect,
  [x, y]: readonly [number, number],
  dither: boolean,
  render: (area: Rect) => Bitmap,
): void {
  const part = partInClip(framebuffer, bounds, x, y);
  if (isEmpty(part)) return;
  // The dither's pattern starts at a bitmap's corner, so that must lie on one grid whatever the clip.
  const [left, up] = dither ? [(part.x - bounds.x) & 3, (part.y - bounds.y) & 3] : [0, 0];
  const area = rect(part.x - left, part.y - up, part.width + left, part.height + up);
  framebuffer.paintBitmap(render(area), x + area.x, y + area.y, dither);
}

/** An area as a shader colours it, through a coverage if there is one. */
export function shade(area: Rect, shader: Shader, coverage?: Uint8Array): Bitmap {
  const { width, height } = area;
  const rgba = new Uint8Array(width * height * 4);
  for (let y = area.y, i = 0; y < area.y + height; y++)
    for (let x = area.x; x < area.x + width; x++, i++) {
      const amount = coverage ? coverage[i] : 255;
      if (amount === 0) continue;
      const color = shader(x, y);
      rgba[4 * i] = color >> 16;
      rgba[4 * i + 1] = color >> 8;
      rgba[4 * i + 2] = color;
      rgba[4 * i + 3] = ((color >>> 24) * amount + 127) / 255;
    }
  return { width, height, rgba };
}
