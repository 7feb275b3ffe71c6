export { type Font, type Glyph, placeGlyphs, textWidth } from './font.ts';
export { type PbmImage, parsePbm } from './pbm.ts';
export { encodePfiIndex, parsePfiFont } from './pfi/pfi-font.ts';
