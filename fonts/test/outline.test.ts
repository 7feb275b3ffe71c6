import { parseOutlineFont, placeGlyphs, textWidth } from 'blitkit/driver';
import { describe, expect, test } from 'vitest';
import { art, bytes, code, inter, packageFile, shapes } from './samples.ts';

const INTER = inter();
const glyphOf = (font, character) => font.glyph(code(character));
const inkArea = (glyph) => glyph.coverage.reduce((sum, ink) => sum + ink, 0) / 255;
const distinct = (characters, measure) => [...new Set([...characters].map(measure))];

describe.each(['otf', 'ttf', 'ttc'])('known shapes in a .%s', (extension) => {
  const font = parseOutlineFont(shapes(extension), { size: 10 });

  test("the line is the font's, scaled", () => {
    expect(font).toMatchObject({ name: 'Shapes 10px', height: 10, baseline: 8 });
    expect(font.codePoints()).toEqual([...' ABCD😀'].map(code));
  });

  test('a contour that runs the other way is a hole', () => {
    expect(glyphOf(font, 'A')).toMatchObject({ advance: 6, left: 1, top: 4 });
    expect(art(glyphOf(font, 'A'))).toEqual(['####', '#..#', '#..#', '####']);
  });

  test('contours that overlap leave no hole', () => {
    expect(art(glyphOf(font, 'B'))).toEqual(['.###', '####', '####', '###.']);
  });

  test('coverage is the area under the outline', () => {
    expect(art(glyphOf(font, 'D'))).toEqual(['+...', '#+..', '##+.', '###+']);
    expect(inkArea(glyphOf(font, 'D'))).toBeCloseTo(8, 1);
    const disc = glyphOf(parseOutlineFont(shapes(extension), { size: 100 }), '😀');
    expect(inkArea(disc) / (Math.PI * 40 ** 2)).toBeCloseTo(1, 2);
  });

  test('pairs are kerned', () => {
    expect([textWidth(font, 'AB'), textWidth(font, 'BA')]).toEqual([11, 12]);
  });
});

describe.each([true, false])('Inter with antialias %s', (antialias) => {
  const sizes = [11, 12, 13, 14, 15, 16];
  const at = (size, options = {}) => parseOutlineFont(INTER, { size, antialias, ...options });

  test.each(sizes)('at %i px, flat and round letters share their baseline, x-height and cap height', (size) => {
    const font = at(size);
    const top = (each) => glyphOf(font, each).top;
    expect(distinct('HEOCSxzoes08', (each) => top(each) + glyphOf(font, each).height)).toEqual([font.baseline]);
    expect(distinct('HETZOCS08', top)).toHaveLength(1);
    expect(distinct('xzvoecsn', top)).toHaveLength(1);
  });

  test.each(sizes)('at %i px, bars and stems are solid, and the dot of i stands clear', (size) => {
    const font = at(size);
    expect(art(glyphOf(font, 'E')).filter((row) => row.includes('###'))).toHaveLength(3);
    for (const letter of 'BDEHKLPR') {
      const { width, coverage } = glyphOf(font, letter);
      expect(
        [0, 1].some((x) => coverage.every((ink, i) => i % width !== x || ink >= 250)),
        letter,
      ).toBe(true);
    }
    expect(art(glyphOf(font, 'i')).some((row) => /^\.+$/.test(row))).toBe(true);
  });

  test('every measure is a whole number, and only antialiasing gives grey', () => {
    const font = at(13.5);
    const glyphs = font.codePoints().map((each) => font.glyph(each));
    const measures = glyphs.flatMap(({ advance, left, top, width, height }) => [advance, left, top, width, height]);
    placeGlyphs(font, 'AVATAR, Type 7.4', (_, penX) => measures.push(penX));
    expect([font.height, font.baseline, ...measures].filter((each) => !Number.isInteger(each))).toEqual([]);
    expect(glyphs.some((glyph) => art(glyph).join('').includes('+'))).toBe(antialias);
  });

  test('tabular numbers are all as wide', () => {
    const numbers = ['11.1', '74.7', '00.0', '47.4'];
    const widths = (font) => new Set(numbers.map((text) => textWidth(font, text))).size;
    expect(widths(at(14, { tabularNumbers: true }))).toBe(1);
    expect(widths(at(14))).toBeGreaterThan(1);
  });

  test('a line is as wide as its words and spaces', () => {
    const font = at(14);
    const parts = ['AVA', ' ', 'Type', ' ', 'T'];
    expect(textWidth(font, parts.join(''))).toBe(parts.reduce((sum, part) => sum + textWidth(font, part), 0));
  });
});

test('strokes thinner than a pixel stay whole in 1-bit glyphs', () => {
  const font = parseOutlineFont(inter('latin-200-normal.woff2'), { size: 12, antialias: false });
  for (const character of 'AHNOVXZ/247')
    expect(
      art(glyphOf(font, character)).filter((row) => !row.includes('#')),
      character,
    ).toEqual([]);
});

test('1-bit letters end in a blank column', () => {
  const font = parseOutlineFont(INTER, { size: 13, antialias: false });
  const touches = ({ left, width, advance }) => left + width >= advance;
  expect([...'abcdeghikmnopqrstuvwxyzAVW'].filter((letter) => touches(glyphOf(font, letter)))).toEqual([]);
});

// The package's two files cut some letters into contours differently, so their pixels need not be equal.
test('WOFF and WOFF2 give the same measures, weight and kerning', () => {
  const [first, second] = [INTER, inter('latin-400-normal.woff')].map((file) => parseOutlineFont(file, { size: 24 }));
  for (const character of 'Hgé%') {
    const { advance, top, height } = glyphOf(first, character);
    expect(glyphOf(second, character)).toMatchObject({ advance, top, height });
    expect(inkArea(glyphOf(second, character)) / inkArea(glyphOf(first, character))).toBeCloseTo(1, 1);
  }
  expect(first.kerning(code('A'), code('V'))).toBeLessThan(0);
  expect(second.kerning(code('A'), code('V'))).toBe(first.kerning(code('A'), code('V')));
});

test('units have real glyphs, and an emoji is one placeholder', () => {
  const font = parseOutlineFont(INTER, { size: 14 });
  expect([...'23.5 °C ±2 µA'].filter((each) => !font.has(code(each)))).toEqual([]);
  const placeholder = glyphOf(font, '🔥');
  expect(inkArea(placeholder)).toBeGreaterThan(0);
  for (const text of ['🔥', '❤\ufe0f', '\ud83d']) expect(textWidth(font, text)).toBe(placeholder.advance);
});

test('italic ink outside the advance and the line is kept', () => {
  const font = parseOutlineFont(inter('latin-400-italic.woff2'), { size: 32, lineHeight: 28 });
  const [ring, g, j, f] = [...'Ågjf'].map((each) => glyphOf(font, each));
  expect(ring.top).toBeLessThan(0);
  expect(g.top + g.height).toBeGreaterThan(font.height);
  expect(j.left).toBeLessThan(0);
  expect(f.left + f.width).toBeGreaterThan(f.advance);
});

test('lineHeight centres the text', () => {
  expect(parseOutlineFont(shapes('ttf'), { size: 10, lineHeight: 16 })).toMatchObject({ height: 16, baseline: 11 });
});

test.each([16, 20, 24])('an icon at %i px is centred in its square', (size) => {
  const font = parseOutlineFont(packageFile('@mdi/font/fonts/materialdesignicons-webfont.ttf'), { size });
  const { advance, left, top, width, height } = font.glyph(0xf0765);
  expect([advance, font.height, 2 * left + width, 2 * top + height]).toEqual([size, size, size, size]);
});

test('a glyph is remembered, within a bound', () => {
  const font = parseOutlineFont(INTER, { size: 14 });
  const first = glyphOf(font, 'a');
  expect(glyphOf(font, 'a')).toBe(first);
  for (let i = 0; i < 20_000; i++) font.glyph(0x4e00 + i);
  expect(glyphOf(font, 'a')).not.toBe(first);
  expect(glyphOf(font, 'a')).toEqual(first);
});

test.each([
  [{}, 'a.ttf: an outline font needs a size'],
  [{ size: 0 }, 'size must be from 1 to 1024 pixels, not 0'],
  [{ size: Number.NaN }, 'not NaN'],
  [{ size: 1025 }, 'not 1025'],
  [{ size: 10, lineHeight: 1.4 }, 'lineHeight must be a whole number of pixels'],
  [{ size: 10, lineHeight: 5000 }, 'over the limit of 4096'],
])('the options %o are refused', (options, message) => {
  expect(() => parseOutlineFont(shapes('ttf'), { ...options, source: 'a.ttf' })).toThrow(message);
});

test('a wrong or cut-off file is refused at once', () => {
  const open = (file) => () => parseOutlineFont(file, { size: 10, source: 'a.ttf' });
  expect(open(bytes(''))).toThrow('a.ttf: the file is empty');
  expect(open(bytes('<!doctype html>'))).toThrow('a.ttf: not a TTF, OTF, WOFF or WOFF2 font');
  for (const file of [INTER, inter('latin-400-normal.woff'), shapes('otf'), shapes('ttf'), shapes('ttc')])
    for (const length of [8, 40, file.length - 8])
      expect(open(file.slice(0, length))).toThrow('a.ttf: the file is cut off');
  expect(open(INTER.slice().fill(7, 200, 400))).toThrow('a.ttf: the font is damaged');
});
