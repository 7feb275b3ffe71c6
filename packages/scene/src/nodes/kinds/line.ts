import { walkLine } from 'blitkit/driver';
import { rect, translate } from '../../geometry.ts';
import { COLOR, parseColor, X, Y } from '../fields.ts';
import type { LineNode } from '../scene.ts';
import type { NodeKind } from '../shape.ts';

export const lineKind: NodeKind<LineNode> = {
  fields: { x1: X, y1: Y, x2: X, y2: Y, color: COLOR },
  look({ x1, y1, x2, y2, color: hex }) {
    const color = parseColor(hex);
    const bounds = rect(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1);
    return {
      bounds,
      paint(canvas, x, y) {
        const plot = (atX: number, atY: number): void => canvas.blend(atX, atY, color, 255);
        walkLine({ x: x + x1, y: y + y1 }, { x: x + x2, y: y + y2 }, canvas.clip, plot);
      },
      hint(sink, x, y) {
        if (x1 === x2 || y1 === y2) sink.solid(translate(bounds, x, y), color);
      },
    };
  },
};
