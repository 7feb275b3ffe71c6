import { BlitkitError } from '@blitkit/core';
import type { Font } from '../model/font.ts';
import { quote } from '../model/messages.ts';
import { parsePfiFont } from '../pfi/pfi-font.ts';
import { FONT_FILES } from './font-files.generated.ts';

/** The name of a font that comes with blitkit. One that ends in `p` is proportional. */
export type BuiltInFontName = keyof typeof FONT_FILES;

/** The fonts that come with blitkit, under the names that Epson's library uses. */
export const BUILT_IN_FONT_NAMES = Object.freeze(Object.keys(FONT_FILES)) as readonly BuiltInFontName[];

const loaded = new Map<BuiltInFontName, Font>();

function fromBase64(text: string): Uint8Array {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

/** Whether {@link builtInFont} knows a name. */
export function isBuiltInFontName(name: string): name is BuiltInFontName {
  return Object.hasOwn(FONT_FILES, name);
}

/** A built-in font; the same object each time. An unknown name throws an error that lists the known ones. */
export function builtInFont(name: BuiltInFontName | (string & {})): Font {
  if (!isBuiltInFontName(name))
    throw new BlitkitError(
      `unknown font ${quote(String(name))}; the built-in fonts are ${BUILT_IN_FONT_NAMES.join(', ')}`,
    );
  let font = loaded.get(name);
  if (!font) {
    font = parsePfiFont(fromBase64(FONT_FILES[name].index), fromBase64(FONT_FILES[name].image), name);
    loaded.set(name, font);
  }
  return font;
}
