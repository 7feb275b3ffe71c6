import { parseBdfFont, textWidth } from 'blitkit/driver';
import { expect, test } from 'vitest';
import { art, BDF, code, contentOf, SAVED_FORMS, utf8 } from './samples.ts';

const parse = (text) => parseBdfFont(utf8(text), 'a.bdf');
const withProperties = (lines) => BDF.replace('ENDPROPERTIES', `${lines}\nENDPROPERTIES`);
const tiny = parse(BDF);

test('glyphs are placed from the baseline, and may overhang', () => {
  expect(tiny).toMatchObject({ name: 'Tiny "é"', height: 7, baseline: 5 });
  expect(tiny.glyph(code('j'))).toMatchObject({ advance: 3, left: -1, top: 3 });
  expect(art(tiny.glyph(code('j')))).toEqual(['..#', '..#', '..#', '##.']);
  expect(art(tiny.glyph(code('😀')))).toEqual(['#.#.#.#.#']);
});

test('a glyph with ENCODING -1 is passed over', () => {
  expect(tiny.codePoints()).toEqual([...' j😀'].map(code));
});

test('a space with BBX 0 0 0 0 and DWIDTH 2 0 is 2 wide', () => {
  expect(textWidth(tiny, ' ')).toBe(2);
  expect(textWidth(parse(BDF.replace('BITMAP\nENDCHAR', 'BITMAP\n00\nENDCHAR')), ' ')).toBe(2);
});

test('the placeholder is DEFAULT_CHAR, or else a box', () => {
  expect(parse(withProperties('DEFAULT_CHAR 106')).glyph(code('?'))).toEqual(tiny.glyph(code('j')));
  expect(art(tiny.glyph(code('?')))).toEqual(['###', '#.#', '#.#', '###']);
});

test('without ascent and descent, the bounding box gives the line', () => {
  expect(parse(BDF.replace(/FONT_(A|DE)SCENT.*\n/g, ''))).toMatchObject({ height: 6, baseline: 4 });
});

test("the header's DWIDTH serves glyphs that have none", () => {
  const font = parse(BDF.replace('DWIDTH 2 0\n', '').replace('CHARS 4', 'DWIDTH 7 0\nCHARS 4'));
  expect(textWidth(font, ' j')).toBe(10);
});

test.each([
  ['ISO8859', '1', 'Ä'],
  ['ISO8859', '5', 'Ф'],
  ['KOI8', 'R', 'д'],
  ['microsoft', 'cp1251', 'Д'],
])('code 196 of %s-%s is %s', (registry, encoding, character) => {
  const text = withProperties(`CHARSET_REGISTRY "${registry}"\nCHARSET_ENCODING "${encoding}"`);
  expect(parse(text.replace('ENCODING 106', 'ENCODING 196')).codePoints()[1]).toBe(code(character));
});

test.each(Object.entries(SAVED_FORMS))('a file saved with %s reads the same', (_, save) => {
  expect(contentOf(parseBdfFont(save(BDF)))).toEqual(contentOf(tiny));
});

test('a file cut short anywhere is an error', () => {
  for (let length = 0; length < BDF.trimEnd().length; length++)
    expect(() => parse(BDF.slice(0, length))).toThrow(/^a\.bdf:/);
});

test.each([
  ['STARTFONT', 'FONT', 'a.bdf: not a BDF font'],
  ['ENDFONT', '', 'cut off before ENDFONT'],
  ['SIZE 6 75 75', 'SIZE 6 75 75 4', 'a.bdf:4: only 1-bit'],
  ['FONTBOUNDINGBOX', 'BOX', 'no FONTBOUNDINGBOX'],
  ['FONT_ASCENT 5', 'FONT_ASCENT -2', 'a line 0 pixels high'],
  ['STARTCHAR space\n', '', 'a.bdf:12: ENCODING comes before any STARTCHAR'],
  ['ENCODING 106\n', '', 'no ENCODING'],
  ['DWIDTH 10', 'DWIDTH -10', 'DWIDTH is negative'],
  ['BBX 3 4 -1 -2', 'BBX 3 four', 'a.bdf:29: BBX needs 4 whole numbers, not "3 four"'],
  ['BBX 3 4', 'BBX 3 99999', 'over the limit of 4096'],
  ['BBX 3 4', 'BBX 3 5', 'a.bdf:35: BBX promises 5 rows, and BITMAP has 4'],
  ['AA80', 'AA', 'too short for 9 pixels'],
  ['AA80', 'AZ80', 'expected a row of hex digits or ENDCHAR'],
])('%j changed to %j is refused', (from, to, message) => {
  expect(() => parse(BDF.replace(from, to))).toThrow(message);
});
