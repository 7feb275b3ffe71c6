import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export const bytes = (text) => new Uint8Array(Buffer.from(text, 'latin1'));
export const utf8 = (text) => new TextEncoder().encode(text);
export const code = (character) => character.codePointAt(0);

export const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
export const packageFile = (name) => new Uint8Array(readFileSync(createRequire(import.meta.url).resolve(name)));
export const inter = (file = 'latin-400-normal.woff2') => packageFile(`@fontsource/inter/files/inter-${file}`);

export const noto = (script, subset = script, extension = 'woff2') =>
  packageFile(`@fontsource/noto-sans-${script}/files/noto-sans-${script}-${subset}-400-normal.${extension}`);

/**
 * One small font as `otf`, `ttf` or `ttc`: 1000 units to the em, ascent 800, descent 200.
 * A is a hollow square, B two squares that overlap, C (and U+1F600) a disc of radius 400, D a triangle.
 * The pair AB is kerned by -100.
 */
export const shapes = (extension) => fixture(`shapes.${extension}`);

/** A picture as rows of `#`, `.` and, for grey, `+`. */
export function art({ width, height, coverage }) {
  const pixels = [...coverage].map((ink) => (ink === 255 ? '#' : ink === 0 ? '.' : '+')).join('');
  return Array.from({ length: height }, (_, y) => pixels.slice(y * width, (y + 1) * width));
}

/** All that can be seen of a font but its kerning. */
export const contentOf = (font) => ({
  name: font.name,
  height: font.height,
  baseline: font.baseline,
  glyphs: [...font.codePoints(), 0x1f525].map((each) => [
    each,
    { ...font.glyph(each), coverage: art(font.glyph(each)) },
  ]),
});

/** The ways in which editors save one text. */
export const SAVED_FORMS = {
  'CR LF': (text) => utf8(text.replaceAll('\n', '\r\n')),
  CR: (text) => utf8(text.replaceAll('\n', '\r')),
  'a byte order mark': (text) => utf8(`\ufeff${text}`),
  'UTF-16': (text) => new Uint8Array(Buffer.from(`\ufeff${text}`, 'utf16le')),
  'Latin-1': bytes,
  'blank lines': (text) => utf8(`\n${text.replaceAll('\n', '\n \n')}\n`),
  'no last line end': (text) => utf8(text.trimEnd()),
  'spaces around lines': (text) => utf8(text.replaceAll('\n', ' \t\n  ')),
};

export const IMAGE = 'P1\n9 3\n111 101 010\n101 111 101\n111 101 000\n';
export const TEXT_INDEX = 'F1\n# a comment\nTiny é\n3x3\nFFFD 0 0\n20\nH 3 0\n# 6 0\n° 6 0\n20AC 2 0 0\n';
export const BINARY_INDEX =
  'F4\nTiny é\n3x3\n\xff\xff\xfd\x02\0\0\0 \0\0H\x02\x03\0\0#\x02\x06\0\0\xb0\x02\x06\0\x20\xac\x03\x02\0\0';

export const BDF = `STARTFONT 2.1
COMMENT for tests
FONT -test-tiny
SIZE 6 75 75
FONTBOUNDINGBOX 9 6 -1 -2
STARTPROPERTIES 3
FAMILY_NAME "Tiny ""é"""
FONT_ASCENT 5
FONT_DESCENT 2
ENDPROPERTIES
CHARS 4
STARTCHAR space
ENCODING 32
DWIDTH 2 0
BBX 0 0 0 0
BITMAP
ENDCHAR
STARTCHAR unencoded
ENCODING -1 65
DWIDTH 3 0
BBX 1 1 0 0
BITMAP
80
ENDCHAR
STARTCHAR j
ENCODING 106
SWIDTH 500 0
DWIDTH 3 0
BBX 3 4 -1 -2
BITMAP
20
20
20
c0
ENDCHAR
STARTCHAR wide
ENCODING 128512
DWIDTH 10 0
BBX 9 1 0 2
BITMAP
AA80
ENDCHAR
ENDFONT
`;
