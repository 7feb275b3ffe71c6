import { areaOf, enclose, isEmpty, NOWHERE, type Rect, rect, wholeBetween } from '@blitkit/core';
import { type Font, placeGlyphs } from '@blitkit/fonts';
import type { Framebuffer } from '../../raster/framebuffer.ts';
import { FONT } from '../assets.ts';
import type { Drawable, HintSink, NodeKind } from '../compiled.ts';
import { COLOR, oneOf, optional, parseColor, TEXT, X, Y } from '../fields.ts';
import type { TextNode } from '../scene.ts';
import { digitCellsOf, type Ink, inkOf } from './glyph-ink.ts';

// A 1-bit glyph of more pixels than this takes more bytes than the blit that would fetch it from a cache.
const COSTLY_PIXELS = 224;

interface PlacedGlyph {
  readonly ink: Ink;
  readonly penX: number;
  readonly box: Rect;
  readonly startsWord: boolean;
}

/** A line of text at scale 1, from its top left corner. */
interface Line {
  readonly font: Font;
  readonly text: string;
  readonly direction: TextNode['direction'];
  readonly glyphs: readonly PlacedGlyph[];
  readonly ink: Rect;
  readonly box: Rect;
}

function layOut(font: Font, { text, direction }: TextNode): Line {
  const glyphs: PlacedGlyph[] = [];
  let afterSpace = true;
  let all = NOWHERE;
  const width = placeGlyphs(
    font,
    text,
    (glyph, penX) => {
      const ink = inkOf(glyph);
      const startsWord = afterSpace;
      afterSpace = isEmpty(ink.box);
      if (afterSpace) return;
      const box = rect(penX + ink.box.x, ink.box.y, ink.box.width, ink.box.height);
      glyphs.push({ ink, penX, box, startsWord });
      all = enclose(all, box);
    },
    direction,
  );
  return { font, text, direction, glyphs, ink: all, box: rect(0, 0, width, font.height) };
}

class TextDrawable implements Drawable {
  readonly bounds: Rect;
  readonly line: Line;
  readonly #x: number;
  readonly #y: number;
  readonly #scale: number;
  readonly #color: number;
  readonly #background: number | undefined;

  constructor(node: TextNode, line: Line) {
    this.line = line;
    this.#x = node.x;
    this.#y = node.y;
    this.#scale = node.scale ?? 1;
    this.#color = parseColor(node.color);
    this.#background = parseColor(node.background);
    this.bounds = this.#place(this.#background === undefined ? line.ink : enclose(line.box, line.ink), 0, 0);
  }

  paint(framebuffer: Framebuffer, x: number, y: number): void {
    const scale = this.#scale;
    const left = x + this.#x;
    const top = y + this.#y;
    const { clip } = framebuffer;
    if (this.#background !== undefined) framebuffer.fill(this.#place(this.line.box, x, y), this.#background);
    for (const { ink, box } of this.line.glyphs) {
      if (left + (box.x + box.width) * scale <= clip.x || left + box.x * scale >= clip.x + clip.width) continue;
      if (scale === 1) framebuffer.paintMask(ink.mask, left + box.x, top + box.y, this.#color);
      else framebuffer.paintEnlargedMask(ink.mask, left + box.x * scale, top + box.y * scale, this.#color, scale);
    }
  }

  hint(sink: HintSink, x: number, y: number): void {
    const scale = this.#scale;
    if (this.#background !== undefined) sink.solid(this.#place(this.line.box, x, y), this.#background);
    const cells = digitCellsOf(this.line.font);
    for (const { ink, penX, box, startsWord } of this.line.glyphs) {
      const costly = ink.smooth || areaOf(box) * scale * scale > COSTLY_PIXELS;
      if (!costly && !sink.wantsCheapSprites) continue;
      sink.sprite(this.#place(cells.get(ink) ?? ink.box, x + penX * scale, y), costly, !startsWord);
    }
  }

  /** Where only the words differ, that is around the glyphs between those that start and end both alike. */
  damageSince(before: Drawable): Rect[] | undefined {
    if (!(before instanceof TextDrawable) || before.#x !== this.#x || before.#y !== this.#y) return undefined;
    if (before.#scale !== this.#scale || before.#color !== this.#color) return undefined;
    if (before.#background !== this.#background) return undefined;
    const old = before.line;
    const resized = old.box.width !== this.line.box.width || old.box.height !== this.line.box.height;
    if (this.#background !== undefined && resized) return undefined;
    const was = old.glyphs;
    const is = this.line.glyphs;
    const shared = Math.min(was.length, is.length);
    let head = 0;
    let tail = 0;
    while (head < shared && sameGlyph(was[head], is[head])) head++;
    while (head + tail < shared && sameGlyph(was[was.length - 1 - tail], is[is.length - 1 - tail])) tail++;
    let damage = NOWHERE;
    for (let i = head; i < was.length - tail; i++) damage = enclose(damage, was[i].box);
    for (let i = head; i < is.length - tail; i++) damage = enclose(damage, is[i].box);
    return [this.#place(damage, 0, 0)];
  }

  #place(box: Rect, x: number, y: number): Rect {
    const scale = this.#scale;
    return rect(x + this.#x + box.x * scale, y + this.#y + box.y * scale, box.width * scale, box.height * scale);
  }
}

function sameGlyph(a: PlacedGlyph, b: PlacedGlyph): boolean {
  return a.ink === b.ink && a.penX === b.penX;
}

export const textKind: NodeKind<TextNode> = {
  fields: {
    x: X,
    y: Y,
    text: TEXT,
    font: FONT,
    color: COLOR,
    background: optional(COLOR),
    scale: optional(wholeBetween(1, 1000)),
    direction: optional(oneOf('ltr', 'rtl')),
  },
  compile(node, assets, before) {
    const font = assets.font(node.font);
    const known =
      before instanceof TextDrawable &&
      before.line.font === font &&
      before.line.text === node.text &&
      before.line.direction === node.direction;
    return new TextDrawable(node, known ? before.line : layOut(font, node));
  },
};
