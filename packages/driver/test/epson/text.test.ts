import { BUILT_IN_FONT_NAMES, builtInFont } from 'blitkit/driver';
import { describe, expect, test } from 'vitest';
import { bench, INVALID, MAIN, panelOf, RGB332, TINY } from './bench.ts';

const WHITE = 0xffffff;
const LEGEND = { 0: '.', [WHITE]: '#', 255: 'b' };

async function tinyBench(model = 's1d13781') {
  const setup = await bench({ panel: panelOf(16, 8) }, { model });
  const font = setup.lcd.createFont(TINY.image, TINY.image.length, TINY.index, TINY.index.length);
  return { ...setup, font };
}

describe.each(['s1d13781', 's1d13l01'])('on an %s', (model) => {
  test.each(['drawText', 'drawTextW'])('%s: null is transparent, and 0 and 0x1000000 are black', async (method) => {
    const { lcd, font, art } = await tinyBench(model);
    lcd.fillWindow(MAIN, 0x0000ff);
    lcd[method](MAIN, font, 'T', 0, 0, 0, WHITE, null, false);
    lcd[method](MAIN, font, 'T', 4, 0, 0, WHITE, 0, false);
    expect(await lcd[method](MAIN, font, 'L ', 8, 0, 0, WHITE, 0x1000000, false)).toEqual({ count: 2, cropped: false });
    expect(art(14, 4, LEGEND)).toEqual(['###b###b#....b', 'b#bb.#.b#....b', 'b#bb.#.b##...b', 'bbbbbbbbbbbbbb']);
  });

  test('text clips at every edge, and a width of 0 crops at the right one', async () => {
    const { lcd, font, art } = await tinyBench(model);
    await lcd.drawText(MAIN, font, 'TT', -1, -1, 0, WHITE, null, false);
    expect(await lcd.drawText(MAIN, font, 'TT', 12, 0, 0, WHITE, 0, false)).toEqual({ count: 1, cropped: true });
    expect(await lcd.drawText(MAIN, font, 'TT', 12, 6, 99, WHITE, 0, false)).toEqual({ count: 2, cropped: false });
    expect(art(16, 8)).toEqual([
      '#..#........###.',
      '#..#.........#..',
      '.............#..',
      ...Array(3).fill('.'.repeat(16)),
      '............####',
      '.............#..',
    ]);
  });

  test.each(['drawMultiLineText', 'drawMultiLineTextW'])('%s wraps, breaks, and stops at the foot', async (method) => {
    const { lcd, font, art } = await tinyBench(model);
    const draw = (text, width) => lcd[method](MAIN, font, text, 0, 0, width, WHITE, null, true);
    expect(await draw('T  LT\r\nI', 7)).toEqual({ count: 8, cropped: false, linesDrawn: 3 });
    expect(art(7, 8)).toEqual(['###....', '.#.....', '.#.....', '#..###.', '#...#..', '##..#..', '#......', '#......']);
    expect(await draw('T\n\nT\nT', 0)).toEqual({ count: 5, cropped: true, linesDrawn: 3 });
    expect(await draw('TTT', 6)).toEqual({ count: 3, cropped: false, linesDrawn: 2 });
    expect(await draw('TT', 1)).toEqual({ count: 0, cropped: true, linesDrawn: 0 });
    expect(await draw('', 0)).toEqual({ count: 0, cropped: false, linesDrawn: 0 });
  });
});

test.each([
  ['LT LT', 14, false, 5, false],
  ['LT LT', 13, false, 4, true],
  ['LT LT', 13, true, 3, true],
  ['LT \t LT', 6, true, 5, true],
  ['L-TTT', 12, true, 2, true],
  ['TTTT', 10, true, 3, true],
  ['T', 0, false, 0, true],
  ['T', 1, true, 0, true],
  ['T\r\nT', 99, false, 3, false],
  ['TT \nT', 6, true, 4, true],
  ['\u{1F525}T', 3, false, 1, true],
  [[0x54, 0x54, 0, 0x54], 99, false, 2, false],
])('measureText(%j, %i, %s) is %i, cropped: %s', async (text, width, wordCrop, count, cropped) => {
  const { lcd, font } = await tinyBench();
  expect(lcd.measureText(font, text, width, wordCrop)).toEqual({ count, cropped });
  expect(lcd.measureTextW(font, text, width, wordCrop)).toEqual({ count, cropped });
});

test("a font's name, height and widths", async () => {
  const { lcd, font } = await tinyBench();
  expect([lcd.getFontName(font), lcd.getFontHeight(font)]).toEqual(['Tiny', 3]);
  expect([lcd.getCharWidth(font, 'I'), lcd.getCharWidth(font, 0x20), lcd.getCharWidthW(font, '\u{1F525}')]).toEqual([
    1, 2, 3,
  ]);
  expect([
    lcd.getTextWidth(font, 'IT L', 2),
    lcd.getTextWidth(font, 'IT L'),
    lcd.getTextWidthW(font, '\u{1F525}II', 2),
  ]).toEqual([4, 9, 4]);
});

test('text on an invalid window draws nothing', async () => {
  const { lcd, font } = await tinyBench();
  expect(await lcd.drawText(INVALID, font, 'T', 0, 0, 0, WHITE, null, false)).toEqual({ count: 0, cropped: true });
});

test('createFont names what is wrong with its data', async () => {
  const { lcd } = await tinyBench();
  expect(() => lcd.createFont(TINY.image, 20, TINY.index, TINY.index.length)).toThrow('createFont');
  expect(() => lcd.createFont(TINY.image, 999, TINY.index, 4)).toThrow('imageDataSize');
});

test('freeFont ends a created font, after the calls made before it, and spares a built-in one', async () => {
  const { lcd, font, art } = await tinyBench();
  const drawn = lcd.drawText(MAIN, font, 'T', 0, 0, 0, WHITE, 0, false);
  expect(lcd.freeFont(font)).toBeNull();
  await drawn;
  expect(art(3, 1)).toEqual(['###']);
  expect(() => lcd.getFontHeight(font)).toThrow('after freeFont');
  lcd.freeFont(builtInFont('Ascii6x10'));
  expect(lcd.getFontHeight(builtInFont('Ascii6x10'))).toBe(10);
});

test.each([true, false])('captureFontIndexFile reads back equal (binary: %s)', async (binary) => {
  const { lcd, font } = await tinyBench();
  const buffer = new Uint8Array(200);
  const length = lcd.captureFontIndexFile(font, buffer, buffer.length, binary);
  expect(String.fromCharCode(...buffer.subarray(0, 2))).toBe(binary ? 'F4' : 'F1');
  const again = lcd.createFont(TINY.image, TINY.image.length, buffer, length);
  for (let code = 0; code < 256; code++)
    expect([again.has(code), again.glyph(code)]).toEqual([font.has(code), font.glyph(code)]);
  expect(lcd.captureFontIndexFile(again, binary)).toEqual(buffer.subarray(0, length));
  expect(lcd.captureFontIndexFile(font, buffer, length - 1, binary)).toBe(0);
  for (const name of BUILT_IN_FONT_NAMES)
    expect(lcd.captureFontIndexFile(builtInFont(name), binary).length).toBeGreaterThan(100);
});

describe('an anti-aliased font', () => {
  const glyph = { advance: 2, left: -1, top: 0, width: 3, height: 1, coverage: Uint8Array.of(255, 128, 64) };
  const soft = { name: 'soft', height: 1, baseline: 1, has: () => true, glyph: () => glyph, kerning: () => 0 };

  test('blends with what lies below, and keeps ink that overhangs its background', async () => {
    const { lcd, shown } = await bench();
    lcd.fillWindow(MAIN, 0x0000ff);
    lcd.drawText(MAIN, soft, 'a', 1, 0, 0, 0xff0000, null, false);
    await lcd.drawText(MAIN, soft, 'a', 1, 1, 0, 0xff0000, 0, false);
    expect([0, 1].map((y) => [0, 1, 2, 3].map((x) => shown(x, y)))).toEqual([
      [0xff0000, 0x80007f, 0x4000bf, 0x0000ff],
      [0xff0000, 0x800000, 0x400000, 0x0000ff],
    ]);
  });

  test('keeps to its two palette entries at 8 bpp, and has no index to capture', async () => {
    const { lcd, emulator } = await bench({ colorDepth: RGB332 });
    await lcd.drawText(MAIN, soft, 'a', 1, 0, 0, 7, 9, false);
    expect([...emulator.memory.subarray(0, 3)]).toEqual([7, 7, 9]);
    expect(lcd.captureFontIndexFile(soft, new Uint8Array(99), 99, true)).toBe(0);
  });
});

test('a line of text takes a few transactions, and a twentieth of its pixels in bytes', async () => {
  const { lcd, cost } = await bench();
  const draw = (background) =>
    lcd.drawText(MAIN, builtInFont('Ascii9x13'), 'PRESSURE 51.2 BAR, FLOW 17 L/MIN', 5, 5, 0, WHITE, background, false);
  const opaque = await cost(() => draw(0x203040));
  expect(opaque.bytes).toBeLessThan((32 * 9 * 13 * 3) / 20);
  expect(opaque.transactions).toBeLessThanOrEqual(9);
  expect((await cost(() => draw(null))).transactions).toBeLessThanOrEqual(13 + 9);
});
