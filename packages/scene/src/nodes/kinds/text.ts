import { type Glyph, placeGlyphs } from 'blitkit/driver';
import { areaOf, enclose, isEmpty, NOWHERE, type Rect, rect, translate } from '../../geometry.ts';
import { FONT } from '../assets.ts';
import { COLOR, optional, parseColor, TEXT, whole, X, Y } from '../fields.ts';
import type { TextNode } from '../scene.ts';
import type { NodeKind } from '../shape.ts';
import { inkOf, stampOf } from './glyph-ink.ts';

// A 1-bit glyph of more pixels than this takes more bytes than the blit that would fetch it from a cache.
const PRECIOUS_PIXELS = 224;

export const textKind: NodeKind<TextNode> = {
  fields: {
    x: X,
    y: Y,
    text: TEXT,
    font: FONT,
    color: COLOR,
    background: optional(COLOR),
    scale: optional(whole(1, 1000)),
  },
  look(node, assets) {
    const { x: left, y: top, scale = 1 } = node;
    const font = assets.font(node.font);
    const color = parseColor(node.color);
    const background = parseColor(node.background);
    const place = (box: Rect, penX: number, x: number, y: number): Rect =>
      rect(x + left + (penX + box.x) * scale, y + top + box.y * scale, box.width * scale, box.height * scale);
    const inked: { glyph: Glyph; penX: number; smooth: boolean }[] = [];
    let inkBounds = NOWHERE;
    const width = placeGlyphs(font, node.text, (glyph, penX) => {
      const { box, smooth } = inkOf(glyph);
      if (isEmpty(box)) return;
      inked.push({ glyph, penX, smooth });
      inkBounds = enclose(inkBounds, place(box, penX, 0, 0));
    });
    const line = place(rect(0, 0, width, font.height), 0, 0, 0);
    return {
      bounds: background === undefined ? inkBounds : enclose(line, inkBounds),
      paint(canvas, x, y) {
        if (background !== undefined) canvas.fill(translate(line, x, y), background);
        for (const { glyph, penX } of inked)
          canvas.paintMask(glyph, x + left + (penX + glyph.left) * scale, y + top + glyph.top * scale, color, scale);
      },
      hint(sink, x, y) {
        if (background !== undefined) sink.solid(translate(line, x, y), background);
        for (const { glyph, penX, smooth } of inked) {
          const box = stampOf(font, glyph);
          const precious = smooth || areaOf(box) * scale * scale > PRECIOUS_PIXELS;
          if (precious || sink.wantsSmallStamps) sink.stamp(place(box, penX, x, y), precious);
        }
      },
    };
  },
};
