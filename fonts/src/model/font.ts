/** The picture of one character. All measures are whole pixels, so that a glyph looks the same wherever it stands. */
export interface Glyph {
  /** How far the pen moves on. */
  readonly advance: number;
  /** From the pen to the picture's left edge; negative where ink overhangs. */
  readonly left: number;
  /** From the top of the line to the picture's top edge; negative where ink rises above the line. */
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Ink from 0 to 255, one byte a pixel, row by row. Only 0 and 255 in a font that is not anti-aliased. */
  readonly coverage: Uint8Array;
}

/** The way that text runs: left to right, or right to left. */
export type Direction = 'ltr' | 'rtl';

/** A glyph in a run of text. */
export interface ShapedGlyph {
  readonly glyph: Glyph;
  /** The index of the first UTF-16 unit that it stands for. A letter and its marks share one. */
  readonly cluster: number;
  /** How far the pen moves to the right, kerning included. */
  readonly advance: number;
  /** How far to the right of the pen it is drawn. */
  readonly offset: number;
}

/** A typeface at one size. Scenes freeze what they hold, so an implementation keeps its caches in private fields. */
export interface Font {
  readonly name: string;
  /** The height of a line. */
  readonly height: number;
  /** From the top of the line to the baseline. */
  readonly baseline: number;
  /** Whether the font has a glyph of its own for a code point. */
  has(codePoint: number): boolean;
  /** The glyph for a code point, or the font's placeholder. */
  glyph(codePoint: number): Glyph;
  /** What to add to the advance between two code points. */
  kerning(left: number, right: number): number;
  /**
   * The glyphs for text that runs in one direction, from left to right. It is asked only about text with marks, or in
   * scripts that join or reorder. A font without it is shaped as well as its code points allow.
   */
  shape?(text: string, direction: Direction): readonly ShapedGlyph[];
  /** Every code point that the font has, in rising order. The fonts that blitkit makes all offer it. */
  codePoints?(): readonly number[];
}

/** Is given each glyph of a line, and where its pen stands. */
export type GlyphVisitor = (glyph: Glyph, penX: number) => void;

/** Walks text from left to right, a glyph for each code point, with no shaping. Returns the width. */
export function placeCodePoints(font: Font, text: string, visit?: GlyphVisitor): number {
  let penX = 0;
  let previous = -1;
  for (let at = 0; at < text.length; at++) {
    const codePoint = text.codePointAt(at) ?? 0;
    if (codePoint > 0xffff) at++;
    if (previous >= 0) penX += font.kerning(previous, codePoint);
    const glyph = font.glyph(codePoint);
    visit?.(glyph, penX);
    penX += glyph.advance;
    previous = codePoint;
  }
  return penX;
}
