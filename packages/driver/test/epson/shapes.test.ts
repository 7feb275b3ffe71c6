import { REG, S1d13781Gfx } from 'blitkit/driver';
import { describe, expect, test } from 'vitest';
import { bench, INVALID, MAIN, PIP, panelOf, RGB332, RGB565, RGB888 } from './bench.ts';

const WHITE = 0xffffff;
const SMALL = { panel: panelOf(8, 6) };

describe.each(['s1d13781', 's1d13l01'])('on an %s', (model) => {
  test('fillWindow, clearWindow, drawPixel and getPixel use raw values', async () => {
    const { lcd, emulator, shown } = await bench({ colorDepth: RGB565 }, { model });
    expect(await lcd.fillWindow(MAIN, 0xabcdf800)).toBe(0);
    expect(emulator.picture().pixels.every((pixel) => pixel === 0xff0000)).toBe(true);
    expect(await lcd.drawPixel(MAIN, 479, 271, 0x1234)).toBe(0);
    expect([await lcd.getPixel(MAIN, 479, 271), await lcd.getPixel(MAIN, 0, 0)]).toEqual([0x1234, 0xf800]);
    expect(await lcd.clearWindow(MAIN)).toBe(0);
    expect(shown(479, 271)).toBe(0);
  });

  test('a line steps at exactly half a pixel, from whichever end it is given', async () => {
    const { lcd, art } = await bench(SMALL, { model });
    await lcd.drawLine(MAIN, 4, 1, 0, 0, WHITE);
    await lcd.drawLine(MAIN, 7, 1, 6, 5, WHITE);
    expect(art(8, 6)).toEqual(['##......', '..###..#', '.......#', '......#.', '......#.', '......#.']);
  });

  test('rectangles clip, and never wrap into the next row', async () => {
    const { lcd, art } = await bench(SMALL, { model });
    expect(await lcd.drawRect(MAIN, 5, -1, 6, 4, WHITE)).toBe(0);
    expect(await lcd.drawFilledRect(MAIN, -2, 4, 4, 9, WHITE)).toBe(0);
    await lcd.drawRect(MAIN, 7 / 2, 3, 3, 3, WHITE);
    expect(art(8, 6)).toEqual(['.....#..', '.....#..', '.....###', '...###..', '##.#.#..', '##.###..']);
  });

  test('the patterns cover the window', async () => {
    const { lcd, shown } = await bench({}, { model });
    expect(await lcd.drawPattern(MAIN, S1d13781Gfx.patternVertBars, 100)).toBe(0);
    expect([0, 60, 179, 180, 240, 300, 419, 479].map((x) => shown(x, 271))).toEqual([
      0xffffff, 0xffff00, 0x00ffff, 0x00ff00, 0xff00ff, 0xff0000, 0x0000ff, 0,
    ]);
    await lcd.drawPattern(MAIN, S1d13781Gfx.patternRgbHorizBars, 50);
    expect([0, 89, 90, 180, 271].map((y) => shown(479, y))).toEqual([0x7f0000, 0x7f0000, 0x007f00, 0x00007f, 0x00007f]);
    await lcd.drawPattern(MAIN, S1d13781Gfx.patternRgbHorizGradient, 0);
    expect([0, 45, 89, 90, 135, 180, 271].map((y) => shown(0, y))).toEqual([
      0, 0x7f0000, 0xfc0000, 0, 0x007f00, 0, 0x0000fc,
    ]);
    await lcd.lcdSetColorDepth(RGB332);
    await lcd.drawPattern(MAIN, S1d13781Gfx.patternRgbHorizGradient, 0);
    expect([
      await lcd.getPixel(MAIN, 0, 89),
      await lcd.getPixel(MAIN, 0, 90),
      await lcd.getPixel(MAIN, 0, 271),
    ]).toEqual([0xe0, 0, 0x03]);
  });

  test('copyArea goes through custom palettes, both ways', async () => {
    const { lcd } = await bench({ colorDepth: RGB332 }, { model });
    lcd.lcdSetLutEntry(7, 0x123456, MAIN);
    lcd.drawPixel(MAIN, 0, 0, 7);
    lcd.copyArea(MAIN, PIP, { x: 0, y: 0, w: 1, h: 1 }, 2, 3);
    lcd.copyArea(PIP, MAIN, { x: 2, y: 3, width: 1, height: 1 }, 5, 5);
    expect([await lcd.getPixel(PIP, 2, 3), await lcd.getPixel(MAIN, 5, 5)]).toEqual([0x123456, 7]);
  });
});

test("return codes are the guide's, and come without traffic", async () => {
  const { lcd, traffic } = await bench({ colorDepth: RGB565 });
  const area = { x: 0, y: 0, w: 4, h: 4 };
  const codes = (window, at) =>
    Promise.all([
      lcd.drawPixel(window, at, 0, 1),
      lcd.drawLine(window, at, 0, at, 9, 1),
      lcd.drawRect(window, at, 0, 4, 4, 1),
      lcd.drawFilledRect(window, at, 0, 4, 4, 1),
      lcd.getPixel(window, at, 0),
      lcd.copyArea(MAIN, window, area, at, 0),
      lcd.copyArea(window, MAIN, { ...area, x: at }, 0, 0),
    ]);
  const whole = (window) =>
    Promise.all([lcd.fillWindow(window, 1), lcd.clearWindow(window), lcd.drawPattern(window, 0, 100)]);
  await lcd.regWrite(REG.PIP_MODE, 3);
  const calls = async () => {
    expect(await codes(INVALID, 0)).toEqual([1, 1, 1, 1, 0xff000000, 1, 1]);
    expect(await codes(MAIN, 480)).toEqual([2, 2, 2, 2, 0xfe000000, 3, 3]);
    expect(await codes(MAIN, -4)).toEqual([2, 2, 2, 2, 0xfe000000, 3, 3]);
    expect(await codes(PIP, 0)).toEqual([2, 2, 2, 2, 0xfd000000, 3, 3]);
    expect([await whole(INVALID), await whole(PIP)]).toEqual([
      [1, 1, 1],
      [2, 2, 2],
    ]);
    expect(await lcd.drawPattern(MAIN, 3, 100)).toBe(3);
    expect(await lcd.drawRect(MAIN, 0, 0, 0, 5, 1)).toBe(0);
  };
  expect(await traffic(calls)).toEqual([]);
});

test.each([
  ['fillWindow', [MAIN, 0x123456], 50, 4],
  ['drawPixel', [MAIN, 9, 9, 0x123456], 13, 2],
  ['drawFilledRect', [MAIN, 9, 9, 300, 200, 0x123456], 50, 4],
  ['drawRect', [MAIN, 9, 9, 300, 200, 0x123456], 130, 16],
  ['drawLine', [MAIN, 0, 0, 271, 271, 0x123456], 50, 4],
  ['drawLine', [MAIN, 0, 0, 479, 9, 0x123456], 300, 40],
  ['drawPattern', [MAIN, 2, 100], 300, 32],
  ['copyArea', [MAIN, MAIN, { x: 0, y: 0, w: 400, h: 200 }, 5, 5], 50, 4],
  ['copyArea', [MAIN, PIP, { x: 0, y: 0, w: 64, h: 8 }, 0, 0], 50, 4],
])('%s(%j) takes at most %i bytes and %i transactions', async (method, args, bytes, transactions) => {
  const { lcd, cost } = await bench({ colorDepth: RGB888 });
  const spent = await cost(() => lcd[method](...args));
  expect(spent.bytes).toBeLessThanOrEqual(bytes);
  expect(spent.transactions).toBeLessThanOrEqual(transactions);
});

test('drawing goes by bursts while the blitter may not run', async () => {
  const { lcd } = await bench(SMALL, { faults: { blitterNeedsPanel: true } });
  lcd.regClearBits(REG.DISPLAY, 1);
  lcd.fillWindow(MAIN, 1);
  const withPanelOff = lcd.getPixel(MAIN, 7, 5);
  lcd.regSetBits(REG.DISPLAY, 1);
  lcd.regWrite(REG.POWER, 1);
  lcd.fillWindow(MAIN, 2);
  expect([await withPanelOff, await lcd.getPixel(MAIN, 7, 5)]).toEqual([1, 2]);
});
