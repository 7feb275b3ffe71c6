// fontkit's main entry also loads shapers for complex scripts, which a glyph for each code point has no use for.
import { create, type Font as FontkitFont, registerFormat } from 'fontkit/core';
import { TrueTypeCollection } from 'fontkit/formats/TrueTypeCollection';
import { TTFFont } from 'fontkit/formats/TTFFont';
import { WOFF2Font } from 'fontkit/formats/WOFF2Font';
import { WOFFFont } from 'fontkit/formats/WOFFFont';

let registered = false;

/** Opens a file, or the first font of a collection. Throws unless it has the tables that drawing needs. */
export function openFirstFont(bytes: Uint8Array): FontkitFont {
  // Not done on import, so that a bundle that draws no outlines can leave fontkit out.
  if (!registered) for (const format of [TTFFont, WOFFFont, WOFF2Font, TrueTypeCollection]) registerFormat(format);
  registered = true;
  const file = create(bytes);
  const font = 'fonts' in file ? file.fonts[0] : file;
  const missing = ['head', 'hhea', 'hmtx', 'maxp', 'cmap'].find((table) => !Reflect.get(font, table));
  if (missing) throw new Error(`no usable ${missing} table`);
  if (!['glyf', 'CFF ', 'CFF2'].some((table) => table in font)) throw new Error('it holds no outlines');
  if (!(font.unitsPerEm >= 16)) throw new Error(`${font.unitsPerEm} units to the em`);
  return font;
}
