import { parsePbm } from '@blitkit/fonts';
import { expect, test } from 'vitest';
import { art, bytes, IMAGE, SAVED_FORMS } from './samples.ts';

const P4 = 'P4\n# a comment\n10 2\n\x0a\xc0\x80\x7f';
const TWIN = parsePbm(bytes('P1 10 2 0000101011 1000000001'));

test('a P4 with a header comment, whose data starts with 0A, equals its P1 twin', () => {
  expect(art(parsePbm(bytes(P4)))).toEqual(['....#.#.##', '#........#']);
  expect(parsePbm(bytes(P4))).toEqual(TWIN);
});

test.each(['P4\r\n10 2\r\n', 'P4\r10 2\r', 'P4 10#a\n2#b\n'])('the header %j leaves the data alone', (header) => {
  expect(parsePbm(bytes(`${header}\x0a\xc0\x80\x7f`))).toEqual(TWIN);
});

test('a P4 cut short anywhere is an error', () => {
  for (let length = 0; length < P4.length; length++)
    expect(() => parsePbm(bytes(P4.slice(0, length)), 'a.pbm')).toThrow(/^a\.pbm: /);
  expect(() => parsePbm(bytes(P4.slice(0, -1)))).toThrow('cut off: 10x2 needs 4 bytes, and it has 3');
});

test.each(Object.entries(SAVED_FORMS))('a P1 saved with %s reads the same', (_, save) => {
  expect(art(parsePbm(save(IMAGE)))).toEqual(['####.#.#.', '#.#####.#', '####.#...']);
});

test.each([
  ['GIF89a', 'not a PBM image'],
  ['P5 1 1 255 x', 'grey or colour image (P5)'],
  ['P1 0 1', 'width must be a whole number from 1 to 65535'],
  ['P1 1 1.5 1', 'height must be a whole number'],
  ['P4 60000 60000 ', 'over the limit of 67108864 pixels'],
  ['P1 2 1 12', 'pixel 2 is neither 0 nor 1'],
  ['P1 2 2 101', 'cut off after 3 of 4 pixels'],
])('%j is refused', (text, cause) => {
  expect(() => parsePbm(bytes(text))).toThrow(cause);
});
