export { parseBdfFont } from './bdf/bdf-font.ts';
export { type PbmImage, parsePbm } from './bitmap/pbm.ts';
export {
  BUILT_IN_FONT_NAMES,
  type BuiltInFontName,
  builtInFont,
  isBuiltInFontName,
} from './built-in/built-in-fonts.ts';
export { withFallback } from './derived/fallback.ts';
export { recentFonts } from './derived/recent-fonts.ts';
export { ScaledFont } from './derived/scaled-font.ts';
export { type LoadFontOptions, loadFont } from './load-font.ts';
export { type Font, type Glyph, placeGlyphs, textWidth } from './model/font.ts';
export { type OutlineFontOptions, parseOutlineFont } from './outline/outline-font.ts';
export { type TextBlock, wrapText } from './paragraph/wrap.ts';
export { convertToPfi, type PfiOptions, type PfiPair } from './pfi/convert.ts';
export { encodePfiIndex, parsePfiFont } from './pfi/pfi-font.ts';
