import { readFileSync } from 'node:fs';
import { type ArtFile, type GlyphArt, parseArtFile } from './art-file.ts';

const DIGITS = [...'0123456789'].map((digit) => digit.charCodeAt(0));
const TO_CAPITAL = 0x20;

/** The first and last column with ink in any of the glyphs. */
function inkColumns(glyphs: readonly GlyphArt[]): [number, number] | undefined {
  const rows = glyphs.flat().filter((row) => row.includes('#'));
  if (rows.length === 0) return undefined;
  return [Math.min(...rows.map((row) => row.indexOf('#'))), Math.max(...rows.map((row) => row.lastIndexOf('#')))];
}

/** Cuts each glyph down to its ink and one blank column. Digits stay of one width, so that numbers do not jitter. */
function makeProportional(glyphs: ArtFile['glyphs'], space: number): ArtFile['glyphs'] {
  const digits = DIGITS.map((code) => glyphs.get(code) ?? []);
  const narrow = (code: number, art: GlyphArt): GlyphArt => {
    const ink = inkColumns(DIGITS.includes(code) ? digits : [art]);
    return art.map((row) => (ink ? `${row.slice(ink[0], ink[1] + 1)}.` : '.'.repeat(space)));
  };
  return new Map([...glyphs].map(([code, art]) => [code, narrow(code, art)]));
}

/** Reads a font's art, with the glyphs that it takes from its bases filled in. */
export function resolveArt(fontName: string): ArtFile {
  const text = readFileSync(new URL(`../art/${fontName}.txt`, import.meta.url), 'utf8');
  const file = parseArtFile(text, `fonts/art/${fontName}.txt`);
  const inherited = file.bases.map(resolveArt).flatMap((base) => {
    const narrows = file.width === undefined && base.width !== undefined;
    return [...(narrows ? makeProportional(base.glyphs, file.space) : base.glyphs)];
  });
  const glyphs = new Map([...inherited, ...file.glyphs]);
  if (file.capitals)
    for (const [code, art] of glyphs) if (/[A-Z]/.test(String.fromCharCode(code))) glyphs.set(code + TO_CAPITAL, art);
  return { ...file, glyphs };
}
