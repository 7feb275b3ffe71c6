export { readAssetNow } from '#font-platform';
export { parseBdfFont } from './bdf/bdf-font.ts';
export { type PbmImage, parsePbm } from './bitmap/pbm.ts';
export {
  BUILT_IN_FONT_NAMES,
  type BuiltInFontName,
  builtInFont,
  isBuiltInFontName,
} from './built-in/built-in-fonts.ts';
export { withBackup, withFallback } from './derived/fallback.ts';
export { recentFonts } from './derived/recent-fonts.ts';
export { ScaledFont } from './derived/scaled-font.ts';
export { type LoadFontOptions, loadFont } from './load-font.ts';
export { type Direction, type Font, type Glyph, placeCodePoints, type ShapedGlyph } from './model/font.ts';
export { type OutlineFontOptions, parseOutlineFont } from './outline/outline-font.ts';
export { type Caret, caretAt, indexAt, moveCaret } from './paragraph/caret.ts';
export { layoutParagraph } from './paragraph/layout-paragraph.ts';
export type { Paragraph, ParagraphOptions, TextLine, TextRun, TextSpan } from './paragraph/paragraph.ts';
export { wrapText } from './paragraph/wrap.ts';
export { convertToPfi, type PfiOptions, type PfiPair } from './pfi/convert.ts';
export { encodePfiIndex, parsePfiFont } from './pfi/pfi-font.ts';
export { placeGlyphs, textWidth } from './shaping/place-glyphs.ts';
export { interLetters, prefetchInter, preparedKey, withInterSigns } from './typefaces/inter.ts';
export { prepareGlyphs } from './typefaces/prepared-font.ts';
export { checkTypeface, type FontStyle, fontOfTypeface, styleLike, type Typeface } from './typefaces/typeface.ts';
export { graphemes, nextGrapheme, previousGrapheme } from './unicode/graphemes.ts';
export { isInvisible } from './unicode/scripts.ts';
