import { type Rect, rect, translate } from '@blitkit/core';
import { walkLine } from '@blitkit/driver/chip';
import type { Framebuffer } from '../../raster/framebuffer.ts';
import type { Drawable, HintSink, NodeKind } from '../compiled.ts';
import { COLOR, parseColor, X, Y } from '../fields.ts';
import type { LineNode } from '../scene.ts';

class LineDrawable implements Drawable {
  readonly bounds: Rect;
  readonly #node: LineNode;

  constructor(node: LineNode) {
    const { x1, y1, x2, y2 } = node;
    this.#node = node;
    this.bounds = rect(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1);
  }

  paint(framebuffer: Framebuffer, x: number, y: number): void {
    const { x1, y1, x2, y2 } = this.#node;
    const color = parseColor(this.#node.color);
    walkLine({ x: x + x1, y: y + y1 }, { x: x + x2, y: y + y2 }, framebuffer.clip, (atX, atY) =>
      framebuffer.blend(atX, atY, color, 255),
    );
  }

  hint(sink: HintSink, x: number, y: number): void {
    const { bounds } = this;
    if (bounds.width === 1 || bounds.height === 1) sink.solid(translate(bounds, x, y), parseColor(this.#node.color));
  }
}

export const lineKind: NodeKind<LineNode> = {
  fields: { x1: X, y1: Y, x2: X, y2: Y, color: COLOR },
  compile: (node) => new LineDrawable(node),
};
