import type { Direction, Font, Glyph, ShapedGlyph } from '../model/font.ts';
import { withPresentationForms } from '../unicode/arabic-forms.ts';
import { mirrored } from '../unicode/bidi.ts';
import { graphemes } from '../unicode/graphemes.ts';
import { type Segment, visibleCodePoints } from '../unicode/scripts.ts';

const HAS_ARABIC = /[\u0620-\u06d3]/;

/** The glyphs of text in one direction, from left to right. */
export function shapeRun(font: Font, text: string, direction: Direction): readonly ShapedGlyph[] {
  return font.shape?.(text, direction) ?? shapeByCodePoint(font, text, direction);
}

/** Shapes each segment of a run by itself, and puts the results in a row. */
export function shapeSegments<Key>(
  segments: readonly Segment<Key>[],
  direction: Direction,
  shape: (segment: Segment<Key>) => readonly ShapedGlyph[],
): ShapedGlyph[] {
  const run: ShapedGlyph[] = [];
  for (const segment of direction === 'rtl' ? segments.toReversed() : segments)
    for (const { glyph, cluster, advance, offset } of shape(segment))
      run.push({ glyph, cluster: cluster + segment.start, advance, offset });
  return run;
}

/** The code points to draw for a grapheme. One that the font cannot begin is a single placeholder. */
function codePointsFor(font: Font, grapheme: string, direction: Direction): number[] {
  const composed = visibleCodePoints(grapheme.normalize());
  const codes = composed.every((code) => font.has(code)) ? composed : visibleCodePoints(grapheme);
  if (codes.length === 0 || !font.has(codes[0])) return codes.slice(0, 1);
  if (direction === 'rtl' && font.has(mirrored(codes[0]))) codes[0] = mirrored(codes[0]);
  return codes;
}

/** Fonts draw a mark either back over the letter before the pen, or in a cell that is meant to overprint the letter's. */
function placeMark(glyph: Glyph, base: Glyph, cluster: number): ShapedGlyph {
  const reachesBack = 2 * glyph.left + glyph.width <= 0;
  return { glyph, cluster, advance: 0, offset: reachesBack ? 0 : -base.advance };
}

/** Shapes with nothing but a font's glyph for each code point and its pair kerning. */
export function shapeByCodePoint(font: Font, text: string, direction: Direction): ShapedGlyph[] {
  const source = graphemes(text);
  const shown = HAS_ARABIC.test(text) ? withPresentationForms(source, (code) => font.has(code)) : source;
  let end = 0;
  const clusters = source.map(({ length }, at) => {
    end += length;
    return { cluster: end - length, codes: codePointsFor(font, shown[at], direction) };
  });
  if (direction === 'rtl') clusters.reverse();

  const shaped: ShapedGlyph[] = [];
  let previous = -1;
  for (const { cluster, codes } of clusters) {
    let base: Glyph | undefined;
    for (const code of codes) {
      const glyph = font.glyph(code);
      if (base && font.has(code) && /\p{Mn}|\p{Me}/u.test(String.fromCodePoint(code)))
        shaped.push(placeMark(glyph, base, cluster));
      else {
        const kerning = previous < 0 ? 0 : font.kerning(previous, code);
        shaped.push({ glyph, cluster, advance: kerning + glyph.advance, offset: kerning });
        [base, previous] = [glyph, code];
      }
    }
  }
  return shaped;
}
