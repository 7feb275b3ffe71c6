import { createHash } from 'node:crypto';
import { interLetters, prepareGlyphs, recentFonts, withInterSigns } from '@blitkit/fonts';
import { builtInFont } from 'blitkit/driver';
import { expect, test } from 'vitest';
import { PreparedFont } from '../src/typefaces/prepared-font.ts';
import { isInvisible } from '../src/unicode/scripts.ts';
import { code } from './samples.ts';

const BODY = { size: 15, bold: false, antialias: true };
const font = withInterSigns(interLetters(BODY), BODY);
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 0x20 + at));
const missing = (text) => [...new Set(text)].filter((each) => !font.has(code(each)) && !isInvisible(code(each)));

test('it has the signs of units and limits', () => {
  const units = '°℃℉\u212a\u2126Ωµμ\u212bÅℓ‰‱′″⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ₀₁₂₃₄₅₆₇₈₉₊₋·⋅∙×÷∕⁄½¼¾⅓⅛';
  expect(missing(`${units}≤≥<>≠≈±∓−∞√∆Δ∑∅⌀∼→←↑↓↔€£¥₹₽№\u2009\u202f\u2011`)).toEqual([]);
});

test('it has all that Intl writes in a number or a date, in Latin, Greek and Cyrillic', () => {
  const tags =
    `af az be bg bs ca cs cy da de de-CH el en es et eu fi fr ga ha hr hu id is it kk ky lt lv mk mn mt nb nl pl
    pt ro ru sk sl sq sr sv sw tg tk tr tt uk uz vi yo`.split(/\s+/);
  const numbers = [{}, { notation: 'scientific' }, { notation: 'compact' }, { style: 'percent' }];
  const units = ['celsius', 'liter-per-second'].map((unit) => ({ style: 'unit', unit }));
  const days = Array.from({ length: 12 }, (_, month) => Date.UTC(2026, month, 1 + month, 2 * month));
  for (const tag of tags) {
    const written = [...numbers, ...units].flatMap((options) =>
      [-1234567.5, 1e-7, Infinity, Number.NaN].map(new Intl.NumberFormat(tag, options).format),
    );
    for (const style of ['full', 'medium'])
      written.push(
        ...days.map(new Intl.DateTimeFormat(tag, { dateStyle: style, timeStyle: style, timeZone: 'UTC' }).format),
      );
    expect(missing(written.join('')), tag).toEqual([]);
  }
});

test("at the themes' sizes, ASCII has the pixels and kerning of the first release", () => {
  const styles = [12, 15, 18, 30].flatMap((size) => [false, true].map((bold) => ({ size, bold, antialias: true })));
  const drawn = JSON.stringify(styles.map((style) => prepareGlyphs(interLetters(style), ASCII)));
  expect(createHash('sha256').update(drawn).digest('hex').slice(0, 16)).toBe('f367126a9261b401');
});

test('glyphs that were drawn ahead are the same, and the font file is asked only for others', () => {
  const letters = interLetters(BODY);
  const prepared = JSON.parse(JSON.stringify(prepareGlyphs(letters, 'AVa1 ')));
  const alone = new PreparedFont('Inter', prepared, undefined);
  for (const left of [...'AVa1 '].map(code)) {
    expect(alone.glyph(left)).toEqual(letters.glyph(left));
    for (const right of [...'AVa1 '].map(code)) expect(alone.kerning(left, right)).toBe(letters.kerning(left, right));
  }
  const backed = new PreparedFont('Inter', prepared, letters);
  expect(backed.glyph(code('T'))).toBe(letters.glyph(code('T')));
  expect(backed.kerning(code('T'), code('a'))).toBe(letters.kerning(code('T'), code('a')));
});

test('a font that is still in use is found again, however many others were made since', () => {
  const remembered = recentFonts(4);
  const all = () =>
    Array.from({ length: 70 }, (_, key) => remembered(`${key}`, () => ({ ...builtInFont('Ascii4x6') })));
  const first = all();
  expect(all().filter((each, at) => each !== first[at])).toEqual([]);
});
