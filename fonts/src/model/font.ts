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
  /** Every code point that the font has, in rising order. The fonts that blitkit makes all offer it. */
  codePoints?(): readonly number[];
}

/** Walks one line of text, a glyph for each code point, giving each glyph and the pen's position. Returns the width. */
export function placeGlyphs(font: Font, text: string, visit?: (glyph: Glyph, penX: number) => void): number {
  let penX = 0;
  let previous = -1;
  for (const character of text) {
    const codePoint = character.codePointAt(0) ?? 0;
    if (previous >= 0) penX += font.kerning(previous, codePoint);
    const glyph = font.glyph(codePoint);
    visit?.(glyph, penX);
    penX += glyph.advance;
    previous = codePoint;
  }
  return penX;
}

/** The width of one line of text. */
export function textWidth(font: Font, text: string): number {
  return placeGlyphs(font, text);
}
