import { type Direction, type Font, type GlyphVisitor, placeCodePoints } from '../model/font.ts';
import { directionOfLevel, hasRightToLeft, inVisualOrder, levelRuns, resolveLevels } from '../unicode/bidi.ts';
import { isPlain } from '../unicode/scripts.ts';
import { shapeRun } from './shape-run.ts';

/**
 * Walks one line of text from left to right, shaped and in bidirectional order, giving each glyph and the pen's
 * position. Returns the width. Without a `direction`, the line has that of its first letter.
 */
export function placeGlyphs(font: Font, text: string, visit?: GlyphVisitor, direction?: Direction): number {
  if (direction !== 'rtl' && isPlain(text)) return placeCodePoints(font, text, visit);
  const runs =
    direction === 'rtl' || hasRightToLeft(text)
      ? inVisualOrder(levelRuns(resolveLevels(text, direction).levels, 0, text.length))
      : [{ start: 0, end: text.length, level: 0 }];
  let penX = 0;
  for (const { start, end, level } of runs)
    for (const { glyph, advance, offset } of shapeRun(font, text.slice(start, end), directionOfLevel(level))) {
      visit?.(glyph, penX + offset);
      penX += advance;
    }
  return penX;
}

/** The width of one line of text. */
export function textWidth(font: Font, text: string): number {
  return placeGlyphs(font, text);
}
