import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveLocale } from '../src/locale/locale.tsx';

const CHRISTMAS = Date.UTC(2026, 11, 25, 13, 5, 9);
const berlin = resolveLocale({ tag: 'de', timeZone: 'Europe/Berlin' });

test('the short cut for ordinary numbers writes what Intl writes', () => {
  const value = fc.oneof(
    fc.double(),
    fc.tuple(fc.integer({ min: -2e6, max: 2e6 }), fc.nat(8)).map(([digits, places]) => digits / 10 ** places),
    fc.constantFrom(1.005, 2.5, -0.04, -0, 999.96, 1e-7, 8.345),
  );
  for (const tag of ['en', 'en-GB', 'de', 'sv', 'ar', 'fa', 'he']) {
    const { formatNumber } = resolveLocale(tag);
    for (const decimals of [undefined, 0, 1, 2, 7])
      for (const grouped of [false, true]) {
        const intl = new Intl.NumberFormat(tag, {
          minimumFractionDigits: decimals ?? 0,
          maximumFractionDigits: decimals ?? 6,
          useGrouping: grouped,
          numberingSystem: 'latn',
          signDisplay: 'negative',
        });
        const plain = (n) =>
          intl
            .format(n)
            .replace('−', '-')
            .replace(/\s/g, ' ')
            .replace(/\p{Cf}/gu, '');
        fc.assert(
          fc.property(value, (n) => formatNumber(n, decimals, grouped) === plain(n)),
          { seed: 1, numRuns: 200 },
        );
      }
  }
  expect(() => berlin.formatNumber(1, 1.5)).toThrow('decimals cannot be 1.5');
});

test('dates and times follow the language and the time zone', () => {
  expect(berlin.formatDateTime(CHRISTMAS)).toBe('25.12.2026, 14:05:09');
  expect(berlin.formatTime(CHRISTMAS, { hour: '2-digit', minute: '2-digit' })).toBe('14:05');
  expect(berlin.formatTime(CHRISTMAS, { timeZone: 'UTC' })).toBe('13:05:09');
  expect(berlin.formatDate(new Date(CHRISTMAS), { dateStyle: 'long' })).toBe('25. Dezember 2026');
  expect(berlin).toMatchObject({ dateOrder: ['day', 'month', 'year'], hour12: false, timeZone: 'Europe/Berlin' });
  const newYork = resolveLocale({ tag: 'en-US', timeZone: 'America/New_York' });
  expect([newYork.formatDate(CHRISTMAS), newYork.formatTime(CHRISTMAS)]).toEqual(['12/25/2026', '08:05:09 AM']);
  expect(newYork).toMatchObject({ dateOrder: ['month', 'day', 'year'], hour12: true });
  expect(berlin.formatTime(Number.NaN)).toBe('--');
  expect(() => resolveLocale({ tag: 'de', timeZone: 'Berlin' })).toThrow('timeZone cannot be "Berlin"');
});

test('a wall-clock time converts both ways, also where the clocks change', () => {
  const parts = { year: 2026, month: 12, day: 25, hour: 14, minute: 5, second: 9 };
  expect(berlin.toDateParts(CHRISTMAS)).toEqual(parts);
  expect(berlin.fromDateParts(parts)).toBe(CHRISTMAS);
  const halfPast = (month, day, hour) => berlin.fromDateParts({ year: 2026, month, day, hour, minute: 30 });
  expect(halfPast(3, 29, 2)).toBe(Date.UTC(2026, 2, 29, 1, 30));
  expect(halfPast(3, 29, 4)).toBe(Date.UTC(2026, 2, 29, 2, 30));
  expect(halfPast(10, 25, 2)).toBe(Date.UTC(2026, 9, 25, 0, 30));
  expect(resolveLocale({ tag: 'th', timeZone: 'UTC' }).toDateParts(CHRISTMAS).year).toBe(2026);
});

test("the direction is that of the tag's script, unless it is given", () => {
  const directions = (...tags) => new Set(tags.map((tag) => resolveLocale(tag).direction));
  expect(directions('ar', 'ar-EG', 'he', 'fa', 'ur', 'az-Arab')).toEqual(new Set(['rtl']));
  expect(directions('en', 'de', 'zh', 'az', { tag: 'he', direction: 'ltr' })).toEqual(new Set(['ltr']));
  expect(() => resolveLocale({ tag: 'he', direction: 'right' })).toThrow('direction cannot be "right"');
});

test.each([
  ['ar', 'ابتثجحخدذرزسشصضطظعغفقكلمنهويءآأإؤئىة'],
  ['fa', 'آابپتثجچحخدذرزژسشصضطظعغفقکگلمنوهی'],
  ['he', 'אבגדהוזחטיכךלמםנןסעפףצץקרשת'],
])('the keyboard for %s has the whole alphabet, and Latin', (tag, alphabet) => {
  const keys = resolveLocale(tag).keyboard.letters.flat().join('');
  expect([...`${alphabet}qz`].filter((letter) => !keys.includes(letter))).toEqual([]);
});
