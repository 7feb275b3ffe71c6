import { BlitkitError, nearestNames } from '@blitkit/core';
import { type Font, type Glyph, parseOutlineFont, recentFonts } from '@blitkit/fonts';
import { loadIconFiles } from '#host';

const RULE = /\.mdi-([a-z\d-]+)::?before\s*\{\s*content:\s*"(?:\\([\da-f]+)|(.))"/giu;
const MOST_SIZES = 16;

let readFile: Awaited<ReturnType<typeof loadIconFiles>> | undefined;
let fontBytes: Uint8Array | undefined;
let codePoints: ReadonlyMap<string, number> | undefined;
const remembered = recentFonts(MOST_SIZES);

/** Makes the icons readable. A page fetches them now; Node reads them when the first is drawn. */
export async function prepareIcons(): Promise<void> {
  readFile ??= await loadIconFiles();
}

function read(file: 'font' | 'names'): Uint8Array {
  if (!readFile) throw new BlitkitError('icons can be drawn only inside a running app');
  return readFile(file);
}

// The style sheet has every name; the font's own glyph names leave out icons that share a shape.
function readNames(): Map<string, number> {
  const rules = [...new TextDecoder().decode(read('names')).matchAll(RULE)];
  if (rules.length === 0) throw new BlitkitError("@mdi/font's style sheet names no icons; install it again");
  return new Map(
    rules.map(([, name, hex, literal]) => [name, hex ? Number.parseInt(hex, 16) : (literal.codePointAt(0) ?? 0)]),
  );
}

function fontAt(size: number, antialias: boolean): Font {
  return remembered(`${size} ${antialias}`, () => {
    fontBytes ??= read('font');
    return parseOutlineFont(fontBytes, { size, antialias, source: '@mdi/font' });
  });
}

/** A Material Design icon that fills a square of `size` pixels. */
export function iconGlyph(name: string, size: number, antialias: boolean): Glyph {
  codePoints ??= readNames();
  const codePoint = codePoints.get(name);
  if (codePoint !== undefined) return fontAt(size, antialias).glyph(codePoint);
  const like = nearestNames(name.replace(/^mdi-?/i, ''), codePoints.keys());
  throw new BlitkitError(
    `unknown icon ${JSON.stringify(name)}; ${like.length > 0 ? `did you mean ${like.join(', ')}? The` : 'the'} names are those of Material Design Icons, without "mdi-"`,
  );
}
