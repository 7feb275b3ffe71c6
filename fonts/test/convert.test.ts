import { builtInFont, convertToPfi, parseBdfFont, parseOutlineFont, parsePfiFont } from 'blitkit/driver';
import { expect, test } from 'vitest';
import { art, BDF, code, contentOf, inter, utf8 } from './samples.ts';

const INTER = inter();
const ASCII = Array.from({ length: 95 }, (_, i) => 0x20 + i);
const interAt = (size) => parseOutlineFont(INTER, { size, antialias: false });
const readBack = ({ index, image }) => parsePfiFont(index, image);
const formOf = ({ index }) => String.fromCharCode(index[0], index[1]);
const inkCount = (glyph) => glyph.coverage.filter((ink) => ink > 0).length;

test.each(['Latin6x10p', 'Ascii9x13', 'LineDraw6x10'])('%s survives unchanged', (name) => {
  const font = builtInFont(name);
  expect(contentOf(readBack(convertToPfi(font, { name: 'Copy' })))).toEqual({ ...contentOf(font), name: 'Copy' });
});

test('a cell grows to hold ink that overhangs, and codes above FFFF are left out, each with a note', () => {
  const pair = convertToPfi(parseBdfFont(utf8(BDF.replace('FONT_DESCENT 2', 'FONT_DESCENT 1'))));
  expect(art(readBack(pair).glyph(code('j')))).toEqual(['....', '....', '....', '..#.', '..#.', '..#.', '##..']);
  expect(pair.notes).toEqual([
    expect.stringContaining('above U+FFFF'),
    expect.stringContaining('from 6 to 7 pixels'),
    expect.stringContaining('overhangs in 1 of the glyphs'),
  ]);
});

test('in a fixed-width font, ink slides into its cell instead', () => {
  const fixed = parseBdfFont(utf8(BDF.replace('CHARS 4', 'DEFAULT_CHAR 106\nCHARS 4').replace('DWIDTH 2', 'DWIDTH 3')));
  expect(art(readBack(convertToPfi(fixed)).glyph(code('j'))).slice(3)).toEqual(['..#', '..#', '..#', '##.']);
});

test('an outline font keeps all its ink', () => {
  const font = parseOutlineFont(inter('latin-400-italic.woff2'), { size: 18, antialias: false });
  const copy = readBack(convertToPfi(font));
  const counts = (each) => font.codePoints().map((codePoint) => inkCount(each.glyph(codePoint)));
  expect(counts(copy)).toEqual(counts(font));
  expect(copy.name).toBe('Inter Italic');
});

test("the index is binary where Epson's library can take that, and otherwise text, with the reason", () => {
  expect(formOf(convertToPfi(interAt(16), { codePoints: ASCII }))).toBe('F4');
  for (const [size, codePoints, reason] of [
    [48, ASCII, 'no position above 255'],
    [16, [code('€')], 'codes above FF'],
  ]) {
    const pair = convertToPfi(interAt(size), { codePoints });
    expect(formOf(pair)).toBe('F1');
    expect(pair.notes.at(-1)).toContain(reason);
  }
});

test("the image's data never starts with a line feed, which Epson's reader would skip", () => {
  const font = parsePfiFont(utf8('F1\nn\n8x1\nA 0 0\n'), utf8('P1 8 1 00001010'));
  const pair = convertToPfi(font);
  expect(Buffer.from(pair.image).toString('latin1')).toMatch(/^P4\n\d+ 1\n[^\n]/);
  expect(art(readBack(pair).glyph(code('A')))).toEqual(['....#.#.']);
});

test.each([
  [48, { codePoints: ASCII, binary: true }, 'holds no width or position above 255'],
  [300, { codePoints: [code('A')] }, 'at most 255 pixels a side'],
  [16, { codePoints: [code('Ж')] }, 'no glyph for U+0416'],
  [16, { codePoints: [] }, 'no characters to convert'],
  [16, { name: 'A name that is too long' }, '1 to 13 ASCII characters'],
  [16, { name: '# 1' }, 'not start with #'],
])('a limit is named (%#)', (size, options, message) => {
  expect(() => convertToPfi(interAt(size), options)).toThrow(message);
});

test('progress is reported for each glyph', () => {
  const calls = [];
  convertToPfi(builtInFont('Ascii4x6'), {
    codePoints: [65, 66],
    onProgress: (...figures) => calls.push(figures.join('/')),
  });
  expect(calls).toEqual(['1/2', '2/2']);
});

test('a code above FFFF that is asked for is an error', () => {
  expect(() => convertToPfi(parseBdfFont(utf8(BDF)), { codePoints: [32, 0x1f600] })).toThrow('U+1F600 is above U+FFFF');
});
