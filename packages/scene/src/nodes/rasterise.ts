import { intersect, isEmpty, type Rect, translate } from '@blitkit/core';
import type { Framebuffer } from '../raster/framebuffer.ts';
import { type CompiledGroup, childrenIn, type LayerBlend } from './compiled.ts';

function paintChildren(framebuffer: Framebuffer, group: CompiledGroup, x: number, y: number, clip: Rect): void {
  for (const child of childrenIn(group, translate(clip, -x, -y))) {
    if (child.type === 'leaf') {
      framebuffer.clip = clip;
      child.drawable.paint(framebuffer, x, y);
      continue;
    }
    const inside = intersect(clip, translate(child.bounds, x, y));
    paintChildren(child.blend ? framebuffer.spare : framebuffer, child, x + child.x, y + child.y, inside);
    if (child.blend) blendIn(framebuffer, inside, child.blend);
  }
}

/** Weighs each channel by `alpha` 64ths and rounds down, as the chip does. */
function blendLayers(above: number, below: number, alpha: number): number {
  const channel = (shift: number): number =>
    ((((above >> shift) & 255) * alpha + ((below >> shift) & 255) * (64 - alpha)) >> 6) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** Does in software what the chip does with its PIP layer. */
function blendIn({ pixels, spare, width, format }: Framebuffer, area: Rect, { alpha, keyColor }: LayerBlend): void {
  const key = keyColor === undefined ? -1 : keyColor & format.keptBits;
  for (let y = area.y; y < area.y + area.height; y++)
    for (let at = y * width + area.x, end = at + area.width; at < end; at++) {
      const above = spare.pixels[at];
      if (above !== key)
        pixels[at] = blendLayers(format.shown(above), format.shown(pixels[at]), alpha) & format.keptBits;
    }
}

/** Paints one area of a layer anew, skipping every subtree whose bounds miss it. */
export function rasterise(framebuffer: Framebuffer, root: CompiledGroup, background: number, area: Rect): void {
  if (isEmpty(area)) return;
  framebuffer.clip = area;
  framebuffer.fill(area, background);
  paintChildren(framebuffer, root, root.x, root.y, area);
}
