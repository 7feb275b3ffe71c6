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

test.each([
  ['GB2312.1980', '0', 0x4e2d, '苇'],
  ['GB2312.1980', '0', 0x5650, '中'],
  ['GBK', '0', 0xd6d0, '中'],
  ['JISX0208.1983', '0', 0x467c, '日'],
  ['JISX0212.1990', '0', 0x3021, '丂'],
  ['JISX0201.1976', '0', 0xb1, 'ｱ'],
  ['KSC5601.1987', '0', 0x4751, '한'],
  ['Big5', '0', 0xa4a4, '中'],
  ['TIS620.2533', '1', 0xa1, 'ก'],
])('in %s-%s, code %i is %s', (registry, encoding, number, character) => {
  const text = BDF.replace('ENCODING 106', `ENCODING ${number}`);
  const byProperty = text.replace('ENDPROP', `CHARSET_REGISTRY "${registry}"\nCHARSET_ENCODING "${encoding}"\nENDPROP`);
  const byName = text.replace('-test-tiny', `-a-b-medium-r-normal--16-160-72-72-c-160-${registry}-${encoding}`);
  for (const font of [parse(byProperty), parse(byName)]) {
    expect(art(font.glyph(code(character)))).toEqual(art(tiny.glyph(code('j'))));
    expect(font.has(number)).toBe(false);
  }
});

test('a CJK charset that cannot be mapped is refused by its name', () => {
  const text = withProperties('CHARSET_REGISTRY "CNS11643.1992"\nCHARSET_ENCODING "1"');
  expect(() => parse(text)).toThrow('the charset "CNS11643.1992-1" cannot be mapped to Unicode');
});

test.each([
  ['0', '0'],
  ['0', '2'],
  ['-2', '2'],
])('with an ascent of %s and a descent of %s, the bounding box gives the line', (ascent, descent) => {
  const text = BDF.replace('ASCENT 5', `ASCENT ${ascent}`).replace('DESCENT 2', `DESCENT ${descent}`);
  expect(parse(text)).toMatchObject({ height: 6, baseline: 4 });
  expect(parse(text.replace('BOX 9 6 -1 -2', 'BOX 0 0 0 0'))).toMatchObject({ height: 5, baseline: 3 });
});

test('as in FreeType, missing rows and pixels are blank, and spare ones are dropped', () => {
  const picture = (from, to, character) => art(parse(BDF.replace(from, to)).glyph(code(character)));
  expect(picture('BBX 3 4', 'BBX 3 5', 'j')).toEqual(['..#', '..#', '..#', '##.', '...']);
  expect(picture('BBX 3 4', 'BBX 3 3', 'j')).toEqual(['..#', '..#', '..#']);
  expect(picture('AA80', 'AA', '😀')).toEqual(['#.#.#.#..']);
  expect(picture('AA80', 'AA80FF', '😀')).toEqual(['#.#.#.#.#']);
});

test('a font of several bits a pixel gives grey', () => {
  const font = parse(BDF.replace('SIZE 6 75 75', 'SIZE 6 75 75 4').replace('AA80', 'F50A'));
  expect([...font.glyph(code('😀')).coverage.subarray(0, 4)]).toEqual([255, 85, 0, 170]);
});

test('a negative width, as right-to-left fonts give, counts as positive', () => {
  expect(textWidth(parse(BDF.replace('DWIDTH 10', 'DWIDTH -10')), '😀')).toBe(10);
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
  ['FONTBOUNDINGBOX', 'BOX', 'no FONTBOUNDINGBOX'],
  ['STARTCHAR space\n', '', 'a.bdf:12: ENCODING comes before any STARTCHAR'],
  ['ENCODING 106\n', '', 'no ENCODING'],
  ['BBX 3 4 -1 -2', 'BBX 3 four', 'a.bdf:29: BBX needs 4 whole numbers, not "3 four"'],
  ['BBX 3 4', 'BBX 3 99999', 'over the limit of 4096'],
  ['AA80', 'AZ80', 'expected a row of hex digits or ENDCHAR'],
])('%j changed to %j is refused', (from, to, message) => {
  expect(() => parse(BDF.replace(from, to))).toThrow(message);
});
