import { intersect, isEmpty, overlaps, type Rect, translate } from '@blitkit/core';
import type { Framebuffer } from '../raster/framebuffer.ts';
import { CHUNK, type CompiledGroup, type CompiledLeaf } from './compiled.ts';

/** A leaf that was painted in its own colours. */
export interface PaintedLeaf {
  readonly leaf: CompiledLeaf;
  /** Where its parent's origin lies on the layer. */
  readonly x: number;
  readonly y: number;
  /** The part of the layer that its ancestors let it show in. */
  readonly clip: Rect;
}

/** `x, y` is the group's origin. Only `area` is painted, which lies in `clip`. */
function paintChildren(
  framebuffer: Framebuffer,
  { children, chunks }: CompiledGroup,
  x: number,
  y: number,
  area: Rect,
  clip: Rect,
  painted: PaintedLeaf[],
): void {
  const local = translate(area, -x, -y);
  for (let chunk = 0; chunk < chunks.length; chunk++) {
    if (!overlaps(chunks[chunk], local)) continue;
    for (let i = chunk * CHUNK, end = Math.min(children.length, i + CHUNK); i < end; i++) {
      const child = children[i];
      if (!overlaps(child.bounds, local) || isEmpty(child.bounds)) continue;
      if (child.type === 'group') paintGroup(framebuffer, child, x + child.x, y + child.y, area, clip, painted);
      else {
        framebuffer.clip = area;
        child.drawable.paint(framebuffer, x, y);
        painted.push({ leaf: child, x, y, clip });
      }
    }
  }
}

function paintGroup(
  framebuffer: Framebuffer,
  group: CompiledGroup,
  x: number,
  y: number,
  area: Rect,
  outer: Rect,
  painted: PaintedLeaf[],
): void {
  const clip = group.clip ? intersect(outer, translate(group.clip, x, y)) : outer;
  if (group.opacity === 1 && !group.blend)
    paintChildren(framebuffer, group, x, y, group.clip ? intersect(area, clip) : area, clip, painted);
  else
    paintBlended(
      framebuffer,
      group,
      x,
      y,
      intersect(area, translate(group.bounds, x - group.x, y - group.y)),
      clip,
      painted,
    );
}

function paintBlended(
  framebuffer: Framebuffer,
  group: CompiledGroup,
  x: number,
  y: number,
  area: Rect,
  clip: Rect,
  painted: PaintedLeaf[],
): void {
  if (group.blend)
    framebuffer.paintLayer(area, group.blend, (layer) => paintChildren(layer, group, x, y, area, clip, painted));
  else
    framebuffer.paintTranslucent(area, Math.round(group.opacity * 255), () =>
      paintChildren(framebuffer, group, x, y, area, clip, []),
    );
}

/** Paints one area of a layer anew, skipping every subtree whose bounds miss it. Gives the leaves in painting order. */
export function rasterise(
  framebuffer: Framebuffer,
  root: CompiledGroup,
  background: number,
  area: Rect,
): PaintedLeaf[] {
  const painted: PaintedLeaf[] = [];
  if (isEmpty(area)) return painted;
  framebuffer.clip = area;
  framebuffer.fill(area, background);
  paintChildren(framebuffer, root, root.x, root.y, area, framebuffer.plane.area, painted);
  return painted;
}
