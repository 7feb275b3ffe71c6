import { BlitkitError, describeValue, isRecord, readAsset } from '@blitkit/core';
import { checkTypeface, type Font, type Typeface } from '@blitkit/fonts';

type FontFile = URL | Uint8Array | Font;

/**
 * A typeface for what other fonts lack: an outline font's file as an asset, its bytes or a font loaded from it, or two
 * of these for the two weights. It is drawn at the size of each font that it serves.
 */
export type FallbackFont = FontFile | { readonly regular: FontFile; readonly bold?: FontFile };

// The same option gives the same typeface, so that screens of one process share its glyphs.
const loaded = new WeakMap<object, Typeface>();

async function load(name: string, given: FallbackFont): Promise<Typeface> {
  const known = loaded.get(given);
  if (known) return known;
  const read = (file: unknown): unknown => (file instanceof URL ? readAsset(file) : file);
  const isPair = isRecord(given) && 'regular' in given;
  const typeface = isPair ? { regular: await read(given.regular), bold: await read(given.bold) } : await read(given);
  checkTypeface(name, typeface);
  loaded.set(given, typeface);
  return typeface;
}

/** Reads and checks run's `fallbackFonts`. */
export async function loadFallbackFonts(given: readonly FallbackFont[] = []): Promise<Typeface[]> {
  if (!Array.isArray(given)) throw new BlitkitError(`fallbackFonts cannot be ${describeValue(given)}; use a list`);
  return Promise.all(given.map((each, index) => load(`fallbackFonts[${index}]`, each)));
}
