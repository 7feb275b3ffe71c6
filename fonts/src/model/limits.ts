/** What the font readers accept. Each is well above real use; docs/fonts.md lists them. */
export const FONT_LIMITS = {
  fileMegabytes: 64,
  glyphs: 131_072,
  /** A glyph's width, height and advance, and the height of a line. */
  glyphSide: 4096,
  /** All the glyphs of one bitmap font together. */
  glyphPixels: 2 ** 26,
  /** The same in an enlarged font, whose glyphs are all kept. No panel is higher. */
  scaledSide: 1024,
  imageSide: 65_535,
  imagePixels: 2 ** 26,
  /** The em of an outline font, in pixels. */
  outlineSize: 1024,
} as const;

export const LAST_CODE_POINT = 0x10ffff;
