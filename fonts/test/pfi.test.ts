import { builtInFont, encodePfiIndex, parseBdfFont, parsePfiFont, textWidth } from 'blitkit/driver';
import { freeze } from 'immer';
import { describe, expect, test } from 'vitest';
import { art, BDF, BINARY_INDEX, bytes, code, contentOf, IMAGE, SAVED_FORMS, TEXT_INDEX, utf8 } from './samples.ts';

const parse = (index, image = IMAGE) =>
  parsePfiFont(typeof index === 'string' ? utf8(index) : index, utf8(image), 'a.pfi');
const tiny = parse(TEXT_INDEX);

describe('reading', () => {
  test('a glyph is its whole cell', () => {
    expect(tiny).toMatchObject({ name: 'Tiny é', height: 3, baseline: 3 });
    expect(tiny.glyph(code('H'))).toMatchObject({ advance: 3, left: 0, top: 0, width: 3, height: 3 });
    expect(art(tiny.glyph(code('H')))).toEqual(['#.#', '###', '#.#']);
    expect(art(tiny.glyph(code(' ')))).toEqual(['...', '...', '...']);
  });

  test('below the header, # is a character', () => {
    expect(art(tiny.glyph(code('#')))).toEqual(['.#.', '#.#', '...']);
  });

  test('one digit is a character, and two are a code', () => {
    expect(parse('F1\nn\n3x3\n4 0 0\n41 3 0\nb0 6 0\n').codePoints()).toEqual([code('4'), code('A'), code('°')]);
  });

  test('the first glyph stands in for a missing character, once for an emoji', () => {
    expect(tiny.has(code('🔥'))).toBe(false);
    expect(tiny.glyph(code('🔥'))).toBe(tiny.glyph(0xfffd));
    expect(textWidth(tiny, '🔥')).toBe(3);
  });

  test('a record of a fixed font may give a width', () => {
    expect(art(tiny.glyph(code('€')))).toEqual(['##', '#.', '##']);
  });

  test('a record of a proportional font with no width is 0 wide', () => {
    const font = parse('F1\nn\n?x3\n20 2\nA0\nA 3 0\n');
    expect([...' \xa0A'].map((each) => font.glyph(code(each)).advance)).toEqual([2, 0, 0]);
  });

  test("what lies past the image's edge is blank", () => {
    const font = parse('F1\nn\n3x3\nA 8 0\nB 0 2\nC 900 900\n');
    expect(art(font.glyph(code('A')))).toEqual(['...', '#..', '...']);
    expect(art(font.glyph(code('B')))).toEqual(['###', '...', '...']);
    expect(art(font.glyph(code('C')))).toEqual(['...', '...', '...']);
  });

  test('of two records for one code, the first counts', () => {
    expect(art(parse('F1\nn\n3x3\nA 3 0\n41 0 0\n').glyph(code('A')))).toEqual(['#.#', '###', '#.#']);
  });

  test.each(Object.entries(SAVED_FORMS))('a text index saved with %s reads the same', (_, save) => {
    expect(contentOf(parse(save(TEXT_INDEX)))).toEqual(contentOf(tiny));
  });

  test.each([
    ['as it is', BINARY_INDEX],
    ['with CR LF', BINARY_INDEX.replaceAll('\n', '\r\n')],
    ['with a mark and a last line end', `\xef\xbb\xbf${BINARY_INDEX}\r\n`],
  ])('a binary index %s equals the text one', (_, index) => {
    expect(contentOf(parse(bytes(index)))).toEqual(contentOf(tiny));
  });

  test("a binary index may end in a value that looks like a line's end", () => {
    expect(parse(bytes('F4\nn\n?x3\n\xff\0A\x01\x0a')).glyph(code('A')).advance).toBe(10);
  });

  test('freezing a scene leaves its font alone', () => {
    freeze({ font: tiny }, true);
    expect(Object.isFrozen(tiny)).toBe(false);
  });

  test.each([
    ['', 'a.pfi: the file is empty'],
    ['F2\n', 'a.pfi: not a PFI font index'],
    ['F1\nn\n', 'a.pfi: the file is cut off before the cell size'],
    ['F1\nn\n6 by 10\n', 'a.pfi:3: expected a cell size such as 6x10 or ?x10, not "6 by 10"'],
    ['F1\nn\n6x9999\n', "a.pfi:3: a cell's sides must be from 1 to 4096"],
    ['F1\nn\n3x3\n', 'a.pfi: the index has no glyphs'],
    ['F1\r\n\r\nn\r\n3x3\r\nA -1 0', 'a.pfi:5: expected a whole number, not "-1"'],
    ['F1\nn\n3x3\n# capitals', 'comments belong above the cell size'],
    ['F1\nn\n3x3\nxyz 0 0', 'a.pfi:4: expected one character or 2 to 4 hex digits'],
    ['F1\nn\n3x3\nA 1 2 3 4', 'a.pfi:4: a glyph has at most 3 values'],
    ['F1\nn\n3x3\nA 5000', 'width 5000 is over the limit of 4096'],
    ['F1\nn\n3x3\n\xf0\x9f\x94\xa5', 'U+1F525 is above U+FFFF'],
    ['F1\nn\n4096x4096\nA\nB\nC\nD\nE', 'over the limit of 67108864 pixels'],
    ['F4\nn\n3x3\nA 0 0', 'needs an FF byte'],
    [BINARY_INDEX.slice(0, -1), 'a.pfi: glyph 6: the file is cut off'],
  ])('%j is refused', (index, message) => {
    expect(() => parse(bytes(index))).toThrow(message);
  });

  test('too many glyphs are refused', () => {
    expect(() => parse(`F1\nn\n1x1\n${'A\n'.repeat(131_073)}`)).toThrow('over the limit of 131072 glyphs');
  });

  test('a bad image is told apart from a bad index', () => {
    expect(() => parse(TEXT_INDEX, 'P1 9 3 1')).toThrow('a.pfi (its image): the file is cut off');
  });
});

describe('box drawing', () => {
  const LINES = 'P1 9 3 000 010 101 111 010 010 000 010 101';

  test('a font with ─ at 80 and │ at 82 has them at their code points too, whatever its name', () => {
    const font = parse('F1\nMine\n3x3\n80 0 0\n82 3 0\nF3 6 0\n', LINES);
    expect(font.codePoints()).toEqual([0x80, 0x82, 0xf3, code('─'), code('│'), code('╳')]);
    expect(font.glyph(code('╳'))).toBe(font.glyph(0xf3));
  });

  test('a font with other pictures at those codes does not', () => {
    expect(parse('F1\nLine Draw\n3x3\n80 6 0\n82 3 0\n', LINES).has(code('─'))).toBe(false);
    expect(
      builtInFont('Latin6x10')
        .codePoints()
        .filter((each) => each > 0xff),
    ).toEqual([0xfffd]);
  });
});

describe('writing an index', () => {
  test.each([true, false])('binary %s reads back equal', (binary) => {
    expect(contentOf(parse(encodePfiIndex(tiny, binary)))).toEqual(contentOf(tiny));
  });

  test('the bytes follow the format', () => {
    const font = parse('F1\nn\n?x3\nFFFD 3 0 0\n20 2\n# 3 6 0\n');
    expect(encodePfiIndex(font, false)).toEqual(bytes('F1\nn\n?x3\nFFFD 3 0 0\n20 2\n# 3 6 0\n'));
    expect(encodePfiIndex(font, true)).toEqual(
      bytes('F4\nn\n?x3\n\xff\xff\xfd\x03\x03\0\0\0 \x01\x02\0#\x03\x03\x06\0'),
    );
  });

  test("the last record always has a value, as Epson's reader needs", () => {
    expect([...encodePfiIndex(parse('F1\nn\n3x3\nA 0 0\n20\n'), true).slice(-4)]).toEqual([0, 0x20, 1, 3]);
  });

  test('a value above 255 fits only the text form', () => {
    const font = parse('F1\nn\n3x3\nA 256 0\n');
    expect(() => encodePfiIndex(font, true)).toThrow('above 255, and U+0041 needs 256');
    expect(encodePfiIndex(font, false)).toEqual(bytes('F1\nn\n3x3\nA 256 0\n'));
  });

  test('a font of another format has none', () => {
    expect(() => encodePfiIndex(parseBdfFont(utf8(BDF)), true)).toThrow('only a built-in or PFI font has an index');
  });
});
