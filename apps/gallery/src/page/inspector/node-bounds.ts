import type { Rect, Size } from '@blitkit/core';
import { builtInFont, type Font, isBuiltInFontName, textWidth } from '@blitkit/fonts';
import type { Assets, SceneNode } from '@blitkit/scene';

function around(rects: readonly Rect[]): Rect | undefined {
  if (rects.length === 0) return undefined;
  return rects.reduce((a, b) => {
    const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
    const [right, bottom] = [Math.max(a.x + a.width, b.x + b.width), Math.max(a.y + a.height, b.y + b.height)];
    return { x, y, width: right - x, height: bottom - y };
  });
}

function fontOf(font: Font | string, assets: Assets): Font | undefined {
  if (typeof font !== 'string') return font;
  return assets.fonts?.[font] ?? (isBuiltInFontName(font) ? builtInFont(font) : undefined);
}

function placed(x: number, y: number, picture: Size | string, assets: Assets): Rect | undefined {
  const size = typeof picture === 'string' ? assets.images?.[picture] : picture;
  return size && { x, y, width: size.width, height: size.height };
}

const pixel = (x: number, y: number): Rect => ({ x, y, width: 1, height: 1 });

/** A rectangle round a node, from its parent's origin. It is for pointing, and may miss a little ink. */
export function nodeBounds(node: SceneNode, assets: Assets): Rect | undefined {
  switch (node.type) {
    case 'group': {
      const { x = 0, y = 0, clip, children } = node;
      if (clip) return { x, y, ...clip };
      const inner = around(children.flatMap((child) => (child.hidden ? [] : (nodeBounds(child, assets) ?? []))));
      return inner && { ...inner, x: inner.x + x, y: inner.y + y };
    }
    case 'rect':
      return placed(node.x, node.y, node, assets);
    case 'image':
      return placed(node.x, node.y, node.image, assets);
    case 'mask':
      return placed(node.x, node.y, node.mask, assets);
    case 'text': {
      const { x, y, text, scale = 1 } = node;
      const font = fontOf(node.font, assets);
      return font && { x, y, width: textWidth(font, text) * scale, height: font.height * scale };
    }
    case 'line':
      return around([pixel(node.x1, node.y1), pixel(node.x2, node.y2)]);
    case 'polyline':
      return around(node.points.map(([x, y]) => pixel(x, y)));
    case 'circle':
    case 'arc':
      return { x: node.cx - node.radius, y: node.cy - node.radius, width: 2 * node.radius, height: 2 * node.radius };
  }
}
