import { BlitkitError } from '@blitkit/core';
import { type Font, type Glyph, parseOutlineFont, recentFonts } from '@blitkit/fonts';
import { loadIconFiles } from '#host';

const RULE = /\.mdi-([a-z\d-]+)::?before\s*\{\s*content:\s*"(?:\\([\da-f]+)|(.))"/giu;
const MOST_SIZES = 16;
const MOST_SUGGESTIONS = 5;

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

/** The names that share the most pairs of letters with a wrong one. */
function namesLike(wrong: string, names: Iterable<string>): string[] {
  const pairsOf = (name: string): Set<string> => new Set([...` ${name}`].map((c, i) => c + (name[i] ?? ' ')));
  const wanted = pairsOf(wrong.toLowerCase().replace(/^mdi-?/, ''));
  const scored = [...names].map((name) => {
    const pairs = [...pairsOf(name)];
    return { name, score: pairs.filter((pair) => wanted.has(pair)).length / (pairs.length + wanted.size) };
  });
  const best = scored.filter(({ score }) => score > 0.2).sort((a, b) => b.score - a.score);
  return best.slice(0, MOST_SUGGESTIONS).map(({ name }) => name);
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
  const like = namesLike(name, codePoints.keys());
  throw new BlitkitError(
    `unknown icon ${JSON.stringify(name)}; ${like.length > 0 ? `did you mean ${like.join(', ')}? The` : 'the'} names are those of Material Design Icons, without "mdi-"`,
  );
}
