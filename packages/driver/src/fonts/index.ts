export { type Font, type Glyph, placeGlyphs, textWidth } from './font.ts';
