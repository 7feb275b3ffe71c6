import { clamp, enclose, NOWHERE, type Rect, rect } from '@blitkit/core';
import { type Font, type Glyph, placeGlyphs } from '@blitkit/fonts';
import { cornersOf, extentOf, pixelsAround } from '../../vector/extent.ts';
import { IDENTITY, invert, type Matrix, multiply, scalesOf, scaling, translation } from '../../vector/matrix.ts';
import { sampledBounds, sampleMask } from '../../vector/sample.ts';
import type { Ink, Span, Text } from '../model.ts';
import type { Patch } from './marks.ts';

/** Gives the typeface for a drawing's text, at a size in pixels. */
export type FontSource = (size: number, bold: boolean) => Font;

// Text outside these sizes is resized from the nearest.
const SMALLEST_FONT = 5;
const LARGEST_FONT = 200;

interface SetSpan {
  readonly span: Span;
  readonly font: Font;
  readonly glyphs: readonly { glyph: Glyph; x: number }[];
  /** The text's units in one pixel of the font. */
  readonly unit: number;
  readonly width: number;
  /** Where its baseline starts, in the text's units. */
  x: number;
  readonly y: number;
}

function setSpans({ spans }: Text, scale: number, fontAt: FontSource): SetSpan[] {
  const lines: SetSpan[][] = [];
  let [x, y] = [0, 0];
  for (const span of spans) {
    const size = clamp(Math.round(span.size * scale * 2) / 2, SMALLEST_FONT, LARGEST_FONT);
    const font = fontAt(size, span.bold);
    const unit = Math.abs(size - span.size * scale) <= 0.25 ? 1 / scale : span.size / size;
    const glyphs: { glyph: Glyph; x: number }[] = [];
    const width = placeGlyphs(font, span.text, (glyph, penX) => void glyphs.push({ glyph, x: penX }));
    [x, y] = [(span.x ?? x) + span.dx, (span.y ?? y) + span.dy];
    if (lines.length === 0 || (span.x ?? span.y) !== undefined) lines.push([]);
    lines[lines.length - 1].push({ span, font, glyphs, unit, width, x, y: y + span.drop });
    x += width * unit;
  }
  for (const line of lines) {
    const [first, last] = [line[0], line[line.length - 1]];
    const shift = (last.x + last.width * last.unit - first.x) * first.span.anchor;
    for (const set of line) set.x -= shift;
  }
  return lines.flat();
}

/** From the top left corner of a span's line, in the font's pixels, to the screen. Upright text keeps sharp edges. */
function placeOf({ font, unit, x, y }: SetSpan, matrix: Matrix): Matrix {
  const place = multiply(matrix, translation(x, y), scaling(unit), translation(0, -font.baseline));
  const isSquare = place.slice(0, 4).every((value) => Math.abs(value - Math.round(value)) < 1e-3);
  const [a, b, c, d, e, f] = place.map(Math.round);
  return isSquare ? [a, b, c, d, e, f] : place;
}

function setText(text: Text, view: Matrix, fontAt: FontSource): { set: SetSpan; place: Matrix }[] {
  const matrix = multiply(view, text.matrix);
  const scale = Math.max(...scalesOf(matrix));
  if (!invert(matrix)) return [];
  return setSpans(text, scale, fontAt).map((set) => ({ set, place: placeOf(set, matrix) }));
}

/** A patch for each glyph. `inkFor` may replace a span's own ink. */
export function textPatches(text: Text, view: Matrix, fontAt: FontSource, inkFor: (own: Ink) => Ink): Patch[] {
  return setText(text, view, fontAt).flatMap(({ set: { span, glyphs }, place }) => {
    const ink = span.fill && inkFor(span.fill);
    if (!ink || span.size === 0) return [];
    return glyphs.map(({ glyph, x }): Patch => {
      const matrix = multiply(place, translation(x + glyph.left, glyph.top));
      const bounds = glyph.width > 0 ? sampledBounds(rect(0, 0, glyph.width, glyph.height), matrix) : NOWHERE;
      return { bounds, edges: 0, coverage: (area) => sampleMask(glyph, invert(matrix) ?? IDENTITY, area), ink, view };
    });
  });
}

/** The pixels of a text's lines, from their tops to their bottoms. */
export function textBounds(text: Text, view: Matrix, fontAt: FontSource): Rect {
  return setText(text, view, fontAt).reduce((all, { set, place }) => {
    return enclose(all, pixelsAround(extentOf([cornersOf(rect(0, 0, set.width, set.font.height), place)])));
  }, NOWHERE);
}
