import { intersect, isEmpty, type Rect, translate } from '@blitkit/core';
import type { Framebuffer } from '../raster/framebuffer.ts';
import { type CompiledGroup, childrenIn } from './compiled.ts';

function paintChildren(framebuffer: Framebuffer, group: CompiledGroup, x: number, y: number, clip: Rect): void {
  for (const child of childrenIn(group, translate(clip, -x, -y))) {
    if (child.type === 'leaf') {
      framebuffer.clip = clip;
      child.drawable.paint(framebuffer, x, y);
      continue;
    }
    const inside = intersect(clip, translate(child.bounds, x, y));
    if (child.opacity < 1)
      framebuffer.paintTranslucent(inside, Math.round(child.opacity * 255), () =>
        paintChildren(framebuffer, child, x + child.x, y + child.y, inside),
      );
    else if (!child.blend) paintChildren(framebuffer, child, x + child.x, y + child.y, inside);
    else
      framebuffer.paintLayer(inside, child.blend, (layer) =>
        paintChildren(layer, child, x + child.x, y + child.y, inside),
      );
  }
}

/** Paints one area of a layer anew, skipping every subtree whose bounds miss it. */
export function rasterise(framebuffer: Framebuffer, root: CompiledGroup, background: number, area: Rect): void {
  if (isEmpty(area)) return;
  framebuffer.clip = area;
  framebuffer.fill(area, background);
  paintChildren(framebuffer, root, root.x, root.y, area);
}
