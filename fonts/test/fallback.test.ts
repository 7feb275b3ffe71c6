import { builtInFont, parseOutlineFont, textWidth, withFallback } from 'blitkit/driver';
import { expect, test } from 'vitest';
import { code, inter, shapes } from './samples.ts';

const small = builtInFont('Latin6x10');
const large = parseOutlineFont(shapes('ttf'), { size: 20 });

test('each character comes from the first font that has it', () => {
  const font = withFallback(large, small);
  expect(font.glyph(code('A'))).toBe(large.glyph(code('A')));
  expect(font.glyph(code('é')).coverage).toBe(small.glyph(code('é')).coverage);
  expect([...'Aé🔥'].map((each) => font.has(code(each)))).toEqual([true, true, false]);
  expect(font.codePoints()).toEqual([...small.codePoints(), code('😀')]);
});

test('the fonts share a baseline, in a line that holds them all', () => {
  const font = withFallback(small, large);
  expect(font).toMatchObject({ baseline: 16, height: 20 });
  expect(font.glyph(code('H')).top + small.baseline).toBe(16);
  expect(font.glyph(code('H'))).toBe(font.glyph(code('H')));
});

test("a character that none has is the first font's placeholder, once", () => {
  const font = withFallback(small, large);
  expect(font.glyph(code('🔥')).coverage).toBe(small.glyph(0xfffd).coverage);
  expect(textWidth(font, '❤\ufe0f')).toBe(6);
});

test('only neighbours from one font are kerned', () => {
  expect(withFallback(large, small).kerning(code('A'), code('B'))).toBe(-2);
  expect(withFallback(small, large).kerning(code('A'), code('B'))).toBe(0);
});

test('subsets of one typeface join into one font', () => {
  const subsets = ['latin', 'cyrillic', 'greek'].map((name) =>
    parseOutlineFont(inter(`${name}-400-normal.woff2`), { size: 14 }),
  );
  const font = withFallback(...subsets);
  expect(font).toMatchObject({ name: subsets[0].name, height: subsets[0].height });
  expect(font.glyph(code('Н'))).toEqual(font.glyph(code('H')));
  expect(font.glyph(code('ο'))).toEqual(font.glyph(code('o')));
});

test('anything but fonts is refused', () => {
  expect(() => withFallback()).toThrow('at least one font');
  expect(() => withFallback(small, 'Ascii9x13')).toThrow('argument 2 is not a font');
});
