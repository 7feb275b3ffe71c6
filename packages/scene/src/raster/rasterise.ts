import { intersect, isEmpty, type Rect, translate } from '@blitkit/core';
import { blendLayers } from '@blitkit/driver/chip';
import { childrenIn, type GroupShape, type LayerBlend } from '../nodes/shape.ts';
import type { Canvas } from './canvas.ts';

function paintChildren(canvas: Canvas, group: GroupShape, x: number, y: number, clip: Rect): void {
  for (const child of childrenIn(group, translate(clip, -x, -y))) {
    if (child.type === 'leaf') {
      canvas.clip = clip;
      child.look.paint(canvas, x, y);
      continue;
    }
    const inside = intersect(clip, translate(child.bounds, x, y));
    paintChildren(child.blend ? canvas.spare : canvas, child, x + child.x, y + child.y, inside);
    if (child.blend) blendIn(canvas, inside, child.blend);
  }
}

/** Does in software what the chip does with its PIP layer. */
function blendIn({ pixels, spare, width, format }: Canvas, area: Rect, { alpha, keyColor }: LayerBlend): void {
  const key = keyColor === undefined ? -1 : keyColor & format.keptBits;
  for (let y = area.y; y < area.y + area.height; y++)
    for (let at = y * width + area.x, end = at + area.width; at < end; at++) {
      const above = spare.pixels[at];
      if (above !== key)
        pixels[at] = blendLayers(format.shown(above), format.shown(pixels[at]), alpha) & format.keptBits;
    }
}

/** Paints one area of a layer anew, skipping every subtree whose bounds miss it. */
export function rasterise(canvas: Canvas, root: GroupShape, background: number, area: Rect): void {
  if (isEmpty(area)) return;
  canvas.clip = area;
  canvas.fill(area, background);
  paintChildren(canvas, root, root.x, root.y, area);
}
