import { parsePbm } from '@blitkit/fonts';
import { BlitkitError, parseBdfFont, parseOutlineFont, parsePfiFont, placeGlyphs } from 'blitkit/driver';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BDF, BINARY_INDEX, bytes, IMAGE, inter, shapes, TEXT_INDEX, utf8 } from './samples.ts';

const SOURCE = 'mutant';
const WORDS = ['-1', '0', '4096', '99999999999', '1e9', 'NaN', '#', '?', '\n', '\r', ' ', '\xff\xff\xff\xff', '\0\0'];

/** A valid file with a few stretches overwritten, replaced or removed, and now and then cut off. */
function mutants(valid) {
  const edit = fc.record({
    at: fc.noBias(fc.nat(valid.length - 1)),
    insert: fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.constantFrom(...WORDS).map(bytes)),
    remove: fc.option(fc.nat(6), { freq: 2 }),
  });
  const cut = fc.oneof(
    { arbitrary: fc.constant(undefined), weight: 7 },
    { arbitrary: fc.nat(valid.length), weight: 1 },
  );
  return fc.tuple(fc.array(edit, { minLength: 1, maxLength: 3 }), cut).map(([edits, length]) => {
    const file = [...valid];
    for (const { at, insert, remove } of edits) file.splice(at, remove ?? insert.length, ...insert);
    return Uint8Array.from(file.slice(0, length));
  });
}

function checkPicture({ width, height, coverage }) {
  expect(coverage.length).toBe(width * height);
}

function checkFont(font) {
  expect(font.height).toBeGreaterThan(0);
  placeGlyphs(font, 'ABCD Hj#😀🔥', (glyph, penX) => {
    checkPicture(glyph);
    expect([font.height, font.baseline, penX, glyph.advance, glyph.left, glyph.top].every(Number.isInteger)).toBe(true);
  });
}

const useImage = (file) => checkPicture(parsePbm(file, SOURCE));
const useIndex = (file) => checkFont(parsePfiFont(file, utf8(IMAGE), SOURCE));
const useOutlines = (file) =>
  checkFont(parseOutlineFont(file, { size: 12, antialias: file.length % 8 < 6, source: SOURCE }));

test.each([
  ['P1', 1000, utf8(IMAGE), useImage],
  ['P4', 1000, bytes('P4\n# note\n10 2\n\x0a\xc0\x80\x7f'), useImage],
  ['F1', 1000, utf8(TEXT_INDEX), useIndex],
  ['F4', 1000, bytes(BINARY_INDEX), useIndex],
  ['BDF', 1000, utf8(BDF), (file) => checkFont(parseBdfFont(file, SOURCE))],
  ['TTF', 300, shapes('ttf'), useOutlines],
  ['OTF', 300, shapes('otf'), useOutlines],
  ['TTC', 100, shapes('ttc'), useOutlines],
  ['WOFF', 60, inter('vietnamese-400-normal.woff'), useOutlines],
  ['WOFF2', 60, inter('vietnamese-400-normal.woff2'), useOutlines],
])('a mutated %s file gives a sound result, or an error that names it', (_, numRuns, valid, use) => {
  use(valid);
  let refused = 0;
  const property = fc.property(mutants(valid), (file) => {
    try {
      use(file);
    } catch (error) {
      if (!(error instanceof BlitkitError)) throw error;
      expect(error.message).toMatch(/^mutant:[^\n]+$/);
      refused++;
    }
  });
  fc.assert(property, { seed: 13781, numRuns });
  expect(refused).toBeGreaterThan(0);
});
