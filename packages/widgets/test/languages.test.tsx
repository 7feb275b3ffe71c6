import * as languages from 'blitkit/locales';
import { pseudoLocale, pseudoTranslate } from 'blitkit/testing';
import { Label, OutOfServiceScreen, Select } from 'blitkit/widgets';
import { describe, expect, test } from 'vitest';
import { ENGLISH } from '../src/locale/words.ts';
import { show } from './helpers.tsx';

const FONTS = {
  ar: new URL('@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-500-normal.woff', import.meta.url),
  he: new URL('@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-500-normal.woff', import.meta.url),
  ja: new URL('@fontsource/noto-sans-jp/files/noto-sans-jp-japanese-500-normal.woff', import.meta.url),
  zh: new URL('@fontsource/noto-sans-sc/files/noto-sans-sc-chinese-simplified-500-normal.woff', import.meta.url),
};

const placeholdersOf = (words) =>
  Object.fromEntries(Object.entries(words).map(([name, word]) => [name, (word.match(/\{\w*\}/g) ?? []).sort()]));

describe.each([...Object.entries(languages), ['pseudo', pseudoLocale()]])('%s', (_, locale) => {
  test('has every word, each with the values that English has', () => {
    expect(placeholdersOf(locale.words)).toEqual(placeholdersOf(ENGLISH));
  });

  test("is drawn by the default font, or by its script's Noto", async () => {
    const screen = await show(<Label>a</Label>, { locale, fallbackFonts: FONTS[locale.tag] && [FONTS[locale.tag]] });
    const font = screen.app.view.fonts.resolve({ size: 15 });
    const text = [...Object.values(locale.words), ...(locale.keyboard?.letters.flat() ?? [])].join('');
    expect([...new Set(text)].filter((character) => !font.has(character.codePointAt(0)))).toEqual([]);
  });
});

test('components show the words of the language', async () => {
  const select = <Select label="Mode" options={['a']} value={undefined} onChange={() => {}} />;
  expect((await show(select, { locale: languages.german })).getByText('Auswählen')).toBeTruthy();
  expect((await show(<OutOfServiceScreen />, { locale: languages.french })).getByText('Hors service')).toBeTruthy();
  expect((await show(select, { locale: pseudoLocale() })).getByText(pseudoTranslate('Choose'))).toBeTruthy();
});

test('pseudo-translation lengthens words, and leaves values and numbers alone', () => {
  expect(pseudoTranslate('Start {name}')).toBe('[Stááárt {name}]');
  expect(pseudoTranslate('Temperature 21.5', { growth: 1 })).toHaveLength('[Temperature 21.5]'.length + 11);
  expect(pseudoTranslate('On', { growth: 0 })).toBe('[Öñ]');
  expect(pseudoLocale({ direction: 'rtl' })).toMatchObject({ direction: 'rtl', words: { symbols: '123' } });
  expect(() => pseudoTranslate('a', { growth: -1 })).toThrow('growth cannot be -1');
});
