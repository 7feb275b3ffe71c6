import { builtInFont, parseOutlineFont, placeGlyphs, textWidth, withFallback } from 'blitkit/driver';
import { caretAt, indexAt, layoutParagraph, moveCaret, nextGrapheme, previousGrapheme } from 'blitkit/widgets';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { graphemes } from '../src/unicode/graphemes.ts';
import { inter, noto } from './samples.ts';

/** A `Font` as users wrote them before there was shaping. Each glyph is 10 wide, and knows its character. */
const cells = {
  name: 'cells',
  height: 10,
  baseline: 8,
  has: () => true,
  glyph: (code) => ({ code, advance: 10, left: 0, top: 0, width: 10, height: 1, coverage: new Uint8Array(10) }),
  kerning: () => 0,
};

// Capitals stand for Hebrew letters, so that an editor shows these tests in the order in which they are stored.
const hebrew = (text) => text.replace(/[A-Z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 65 + 0x5d0));
const capital = (code) => String.fromCodePoint(code >= 0x5d0 && code < 0x5ea ? code - 0x5d0 + 65 : code);

/** Each line as it is seen, from left to right. */
function seen(text, options) {
  return layoutParagraph(hebrew(text), cells, options).lines.map(({ runs }) => {
    let shown = '';
    const add = ({ code }) => {
      shown += capital(code);
    };
    for (const run of runs) placeGlyphs(cells, run.text, add, run.direction);
    return shown;
  });
}

const linesOf = (text, columns, options) =>
  layoutParagraph(text, cells, { width: columns * 10, ...options }).lines.map((line) => line.text);

describe('bidirectional order', () => {
  test.each([
    ['AB CD', 'DC BA'],
    ['pump AB CD on', 'pump DC BA on'],
    ['AB pump on CD.', '.DC pump on BA'],
    ['AB (CD) <E', 'E> (DC) BA'],
    ['AB 123 CD', 'DC 123 BA'],
    ['AB 😀 CD', 'DC 😀 BA'],
    ['1 main pump: AB', '1 main pump: BA'],
  ])('%s shows as %s', (text, shown) => {
    expect(seen(text)).toEqual([shown]);
  });

  test.each([
    '-4.5 bar',
    '−20 °c',
    '+3 %',
    '±0.5 m³/h',
    '-1,234.5 kw',
    '3.4e-5 mbar',
    '14:05:09',
    '-3 db(a)',
    '-5 w/(m·k)',
    '-2 m^3',
    '1/min',
    '-۴٫۵ bar',
    '4–20 ma',
    '10...20 bar',
    '-10 … +50 °c',
    '21 ± 0.5 °c',
    '3×400 v',
    '2×3×4.5 m',
  ])('%s stays whole in right-to-left text', (quantity) => {
    expect(seen(`AB ${quantity} CD`)).toEqual([`DC ${quantity} BA`]);
    expect(seen(`AB: ${quantity}`)).toEqual([`${quantity} :BA`]);
    expect(seen(quantity, { direction: 'rtl' })).toEqual([quantity]);
  });

  test('a unit stays whole without a number too', () => {
    expect(seen('AB (°c) %rh CD m³/h')).toEqual(['m³/h DC %rh (°c) BA']);
    expect(seen('AB °c CD')).toEqual(['DC °c BA']);
  });

  test('brackets around a quantity are no part of its unit', () => {
    expect(seen('AB (-5 bar) CD')).toEqual(['DC (-5 bar) BA']);
  });

  test('numbers that share no unit read from the right, and dots between them are no decimal point', () => {
    expect(seen('AB 10...20 CD')).toEqual(['DC 20...10 BA']);
    expect(seen('AB 2 – 5 bar')).toEqual(['5 bar – 2 BA']);
  });

  test('a hyphen after a letter is no sign', () => {
    expect(seen('A-5 BC')).toEqual(['CB 5-A']);
  });

  test('lines are broken in reading order, and each is then ordered by itself', () => {
    expect(seen('AB CD one two EF', { width: 90 })).toEqual(['one DC BA', 'FE two']);
    expect(seen('AB CD -4.5 bar', { width: 110 })).toEqual(['DC BA', '-4.5 bar']);
    expect(seen('AB CD EF GH', { width: 60, maxLines: 1 })).toEqual(['…DC BA']);
  });

  test('in right-to-left surroundings, any right-to-left letter makes a paragraph read from the right', () => {
    expect(seen('pump AB', { direction: 'rtl' })).toEqual(['BA pump']);
    expect(seen('pump on!', { direction: 'rtl' })).toEqual(['pump on!']);
  });
});

describe('line breaks', () => {
  test('Thai breaks between words, which it does not mark', () => {
    expect(linesOf('ปิดวาล์วก่อนเปิด', 5)).toEqual(['ปิด', 'วาล์ว', 'ก่อน', 'เปิด']);
  });

  test('Chinese and Japanese break between characters, but not before a stop or after an opening bracket', () => {
    expect(linesOf('关闭进水，打开（阀门）', 4)).toEqual(['关闭进', '水，打开', '（阀门）']);
    expect(linesOf('ポンプ「入口」。', 4)).toEqual(['ポンプ', '「入', '口」。']);
  });

  test('a soft hyphen shows only where the line breaks at it', () => {
    const word = 'Kühl\u00admittel\u00adpumpe';
    expect(linesOf(word, 20)).toEqual(['Kühlmittelpumpe']);
    expect(linesOf(word, 11)).toEqual(['Kühlmittel-', 'pumpe']);
    expect(linesOf(word, 10)).toEqual(['Kühl-', 'mittel-', 'pumpe']);
  });

  test("the line-draw font keeps the piece of a box that it has at the soft hyphen's code", () => {
    expect(layoutParagraph('\u00ad', builtInFont('LineDraw6x10')).width).toBe(6);
  });

  test('an ellipsis cuts no grapheme and no number', () => {
    expect(linesOf('ที่นี่มีน้ำมาก', 3, { maxLines: 1 })).toEqual(['ที่นี่…']);
    expect(linesOf('a👩‍🔧👩‍🔧b', 4, { maxLines: 1 })).toEqual(['a👩‍🔧…']);
    expect(linesOf('Max -1250.5 bar', 9, { maxLines: 1 })).toEqual(['Max…']);
  });
});

describe('editing', () => {
  test("graphemes are Intl.Segmenter's, for each character of the scripts that go without it", () => {
    const segmenter = new Intl.Segmenter();
    for (let code = 0; code < 0x2300; code += code < 0xf00 || code >= 0x2000 ? 1 : 0x100) {
      const text = 'Xب_Xก่XX'.replaceAll('X', String.fromCharCode(code));
      expect(graphemes(text)).toEqual(Array.from(segmenter.segment(text), ({ segment }) => segment));
    }
  });

  test.each(['น้ำ', 'e\u0302\u0301', '👩‍🔧', '🇩🇪', 'בָּ', 'कि'])('Backspace and Delete take all of %s', (grapheme) => {
    const text = `a${grapheme}b`;
    expect([previousGrapheme(text, text.length - 1), nextGrapheme(text, 1)]).toEqual([1, text.length - 1]);
  });

  test('in right-to-left text the caret starts on the right, and moves the way the arrow points', () => {
    const paragraph = layoutParagraph(hebrew('ABC'), cells);
    expect([0, 1, 3].map((index) => caretAt(paragraph, index).x)).toEqual([30, 20, 0]);
    expect(['left', 'right'].map((arrow) => moveCaret(paragraph, 1, arrow))).toEqual([2, 0]);
    expect(indexAt(paragraph, 8)).toBe(2);
  });

  test('the caret moves between lines', () => {
    const paragraph = layoutParagraph('abc def', cells, { width: 40 });
    expect(caretAt(paragraph, 5)).toEqual({ x: 10, y: 10, height: 10 });
    expect([moveCaret(paragraph, 5, 'up'), moveCaret(paragraph, 1, 'down')]).toEqual([1, 5]);
    expect([moveCaret(paragraph, 3, 'right'), moveCaret(paragraph, 4, 'left')]).toEqual([4, 3]);
  });

  test('the caret can stand inside a ligature', () => {
    const paragraph = layoutParagraph('لا', parseOutlineFont(noto('arabic'), { size: 40 }));
    const [start, middle, end] = [0, 1, 2].map((index) => caretAt(paragraph, index).x);
    expect([start, end]).toEqual([paragraph.width, 0]);
    expect(middle).toBeGreaterThan(5);
    expect(middle).toBeLessThan(paragraph.width - 5);
  });
});

describe('any mixture of scripts', () => {
  const files = [inter(), noto('arabic'), noto('hebrew'), noto('thai'), noto('devanagari')];
  const font = withFallback(...files.map((file) => parseOutlineFont(file, { size: 14 })));
  const unit = fc.constantFrom(...'pump|AV| | | |-4.5|(|.|\u00ad|مضخة|لا|۲۳|שָׁלוֹם|น้ำ|ปิด|स्थिति|温'.split('|'));
  const line = fc.string({ unit, maxLength: 10 });
  const room = fc.record({
    width: fc.oneof(fc.nat(150), fc.constant(Infinity)),
    maxLines: fc.constantFrom(1, 2, undefined),
    direction: fc.constantFrom('ltr', 'rtl'),
  });
  const check = (property) => fc.assert(property, { seed: 1, numRuns: 300 });
  const letters = (text) => text.replace(/[\s\u00ad-]/g, '');

  test('no line is wider than its room, each run is painted as it was measured, and nothing is lost unsaid', () => {
    check(
      fc.property(line, room, (text, options) => {
        const { lines, width, shortened } = layoutParagraph(text, font, options);
        expect(width).toBeLessThanOrEqual(options.width);
        for (const run of lines.flatMap(({ runs }) => runs))
          expect(placeGlyphs(font, run.text, undefined, run.direction)).toBe(run.width);
        if (!shortened) expect(letters(lines.map((each) => each.text).join(''))).toBe(letters(text));
      }),
    );
  });

  test('a paragraph that serves again equals a fresh one', () => {
    check(
      fc.property(line, room, room, fc.nat(12), (text, first, other, less) => {
        const previous = layoutParagraph(text, font, first);
        for (const next of [other, { ...first, width: Math.max(0, first.width - less) }])
          expect(layoutParagraph(text, font, next, previous).lines).toEqual(layoutParagraph(text, font, next).lines);
      }),
    );
  });

  test('an arrow key leads through every place once, and never backwards', () => {
    check(
      fc.property(line, (text) => {
        const paragraph = layoutParagraph(text, font);
        const places = [0];
        while (places.at(-1) < text.length) places.push(nextGrapheme(text, places.at(-1)));
        let index = 0;
        for (const _ of places) index = moveCaret(paragraph, index, 'left');
        const visited = places.map(() => {
          const here = index;
          index = moveCaret(paragraph, here, 'right');
          expect(caretAt(paragraph, index).x).toBeGreaterThanOrEqual(caretAt(paragraph, here).x);
          return here;
        });
        expect(visited.sort((a, b) => a - b)).toEqual(places);
      }),
    );
  });

  test('Latin is as wide beside another script as it is alone', () => {
    expect(textWidth(font, 'AVA น้ำ')).toBe(textWidth(font, 'AVA ') + textWidth(font, 'น้ำ'));
  });
});
