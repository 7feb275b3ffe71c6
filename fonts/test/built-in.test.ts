import { readFileSync } from 'node:fs';
import { BUILT_IN_FONT_NAMES, builtInFont, encodePfiIndex, parsePfiFont, textWidth } from 'blitkit/driver';
import { describe, expect, test } from 'vitest';
import { parseArtFile } from '../build/art-file.ts';
import { buildFontFiles } from '../build/build-fonts.ts';
import { resolveArt } from '../build/resolve-art.ts';
import { art, code, contentOf } from './samples.ts';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url));
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

test("the fonts are the 13 of Epson's library", () => {
  const pairs = ['Ascii4x6', 'Ascii6x10', 'Ascii7x11', 'Ascii9x13', 'AsciiCaps4x6', 'Latin6x10'];
  expect(BUILT_IN_FONT_NAMES).toEqual([...pairs.flatMap((name) => [name, `${name}p`]), 'LineDraw6x10']);
  expect(builtInFont('Latin6x10')).toBe(builtInFont('Latin6x10'));
  expect(() => builtInFont('constructor')).toThrow('unknown font "constructor"; the built-in fonts are Ascii4x6, ');
});

test('the built files are up to date with the art (npm run fonts)', () => {
  const files = [...buildFontFiles()];
  expect(files).toHaveLength(27);
  expect(files.filter(([path, bytes]) => !read(path).equals(bytes)).map(([path]) => path)).toEqual([]);
});

describe.each(BUILT_IN_FONT_NAMES)('%s', (name) => {
  const font = builtInFont(name);
  const rowsOf = (character) => art(font.glyph(code(character)));
  const inkRows = (character) => rowsOf(character).flatMap((row, y) => (row.includes('#') ? [y] : []));
  const [, width, height, proportional] = /(\d+)x(\d+)(p?)$/.exec(name);

  test('shows its art, and so does its file pair with either index', () => {
    for (const [codePoint, rows] of resolveArt(name).glyphs) expect(art(font.glyph(codePoint))).toEqual(rows);
    for (const index of [read(`fonts/${name}.pfi`), encodePfiIndex(font, true), encodePfiIndex(font, false)])
      expect(contentOf(parsePfiFont(index, read(`fonts/${name}.pbm`)))).toEqual(contentOf(font));
  });

  test('has the characters and the cell that its name says', () => {
    const lineDraw = name.startsWith('LineDraw') ? [...range(0x80, 0xff), ...range(0x2500, 0x257f)] : [];
    const latin = name.startsWith('Latin') ? range(0xa0, 0xff) : [];
    expect(font.codePoints()).toEqual([...range(0x20, 0x7e), ...latin, ...lineDraw, 0xfffd]);
    expect(font.height).toBe(Number(height));
    const advances = new Set(font.codePoints().map((each) => font.glyph(each).advance));
    if (proportional) expect(textWidth(font, 'i.')).toBeLessThan(textWidth(font, 'MW'));
    else expect([...advances]).toEqual([Number(width)]);
    expect(new Set([...'0123456789'].map((digit) => textWidth(font, digit))).size).toBe(1);
  });

  test('no two characters look alike, wherever their ink stands in the cell', () => {
    const shared = name.includes('Caps') ? /[a-z]/ : /[\x80-\xa0]/;
    const characters = [...String.fromCodePoint(...font.codePoints())].filter(
      (each) => !shared.test(each) && each < '─',
    );
    const seen = new Map();
    for (const character of characters) {
      const rows = rowsOf(character);
      const left = Math.min(...rows.map((row) => `${row}#`.indexOf('#')));
      const isBox = name.startsWith('LineDraw') && character > '~';
      const picture = isBox ? `box ${rows}` : rows.map((row) => row.slice(left).replace(/\.+$/, '')).join();
      expect(seen.get(picture), character).toBeUndefined();
      seen.set(picture, character);
    }
  });

  test('letters stand level on the baseline, and never touch the next', () => {
    const capitals = [...'ABCDEFGHIJKLMNOPRSTUVWXYZ0123456789'];
    const small = [...'acemnorsuvwxz'];
    for (const group of [capitals, small]) expect(new Set(group.map((each) => inkRows(each)[0])).size).toBe(1);
    for (const each of [...capitals, ...small, ...'bdfhiklt']) {
      expect(inkRows(each).at(-1), each).toBe(font.baseline - 1);
      expect(
        rowsOf(each).every((row) => row.endsWith('.')),
        each,
      ).toBe(true);
    }
  });
});

test('the capitals fonts show small letters as capitals', () => {
  const font = builtInFont('AsciiCaps4x6p');
  expect([...'amz'].map((each) => font.glyph(code(each)))).toEqual([...'AMZ'].map((each) => font.glyph(code(each))));
});

test.each([
  ['name: n\ncell: 2x2\n\nA B\n#. .#\n#. #', 'a.txt:6: this row of "B" must be 2 of . and #'],
  ['name: n\ncell: 2x2\n\nA\n#.', 'a.txt:4: expected 2 rows'],
  ['name: n\ncell: 2x1\n\nA B\n#.', 'a.txt:5: expected 2 glyphs, not 1'],
  ['name: n\ncell: 2x1\n\nA A\n#. .#', 'a.txt:4: "A" is drawn twice'],
  ['name: n\ncell: 2x1\n\nAB\n#.', 'neither one character nor U+XXXX'],
  ['name: n\nsize: 2x2', 'a.txt:2: unknown setting'],
  ['', 'a.txt: it must start with'],
])('a slip in the art is placed: %j', (text, message) => {
  expect(() => parseArtFile(text, 'a.txt')).toThrow(message);
});
