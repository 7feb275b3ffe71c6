export { parseBdfFont } from './bdf/bdf-font.ts';
export {
  BUILT_IN_FONT_NAMES,
  type BuiltInFontName,
  builtInFont,
  isBuiltInFontName,
} from './built-in/built-in-fonts.ts';
export { withFallback } from './fallback.ts';
export { type Font, type Glyph, placeGlyphs, textWidth } from './font.ts';
export { type OutlineFontOptions, parseOutlineFont } from './outline/outline-font.ts';
export { type PbmImage, parsePbm } from './pbm.ts';
export { convertToPfi, type PfiOptions, type PfiPair } from './pfi/convert.ts';
export { encodePfiIndex, parsePfiFont } from './pfi/pfi-font.ts';
