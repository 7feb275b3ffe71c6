import { REG, S1d13781 } from 'blitkit/driver';
import { describe, expect, test } from 'vitest';
import { bench, MAIN, PIP, RGB332, RGB565, RGB888 } from './bench.ts';

const FORMATS = [
  ['format_RGB_888', 0, 3],
  ['format_RGB_565', 1, 2],
  ['format_RGB_888LUT', 4, 3],
  ['format_RGB_565LUT', 5, 2],
  ['format_RGB_332LUT', 6, 1],
];

test.each([
  ['lcdSetRotation', 'lcdGetRotation', 270, { 64: 0x19 }],
  ['lcdSetStartAddress', 'lcdGetStartAddress', 0x10004, { 66: 4, 68: 1 }],
  ['lcdSetWidth', 'lcdGetWidth', 320, { 36: 40 }],
  ['lcdSetHeight', 'lcdGetHeight', 240, { 40: 240 }],
  ['pipSetDisplayMode', 'pipGetDisplayMode', S1d13781.pipNormal, { 96: 1 }],
  ['pipSetRotation', 'pipGetRotation', 180, { 80: 0x10 }],
  ['pipSetStartAddress', 'pipGetStartAddress', 0x40008, { 82: 8, 84: 4 }],
  ['pipSetWidth', 'pipGetWidth', 301, { 86: 301 }],
  ['pipSetHeight', 'pipGetHeight', 17, { 88: 17 }],
  ['pipSetFadeRate', 'pipGetFadeRate', 64, { 96: 63 << 9 }],
  ['pipSetAlphaBlendStep', 'pipGetAlphaBlendStep', 8, { 98: 0x0340 }],
  ['pipSetAphaBlendRatio', 'pipGetAlphaBlendRatio', 25, { 98: 16 }],
  ['pipSetAlphaBlendRatio', 'pipGetAlphaBlendRatio', 70, { 98: 45 }],
  ['pipEnableTransparency', 'pipGetTransparency', true, { 100: 1 }],
  ['pipSetTransColor', 'pipGetTransColor', 0x123456, { 102: 0x3456, 104: 0x12 }],
])('%s writes its registers once, and %s is free', async (setter, getter, value, registers) => {
  const { lcd, emulator, traffic } = await bench({ colorDepth: RGB565 });
  await lcd[setter](value);
  for (const [index, expected] of Object.entries(registers)) expect(emulator.register(Number(index))).toBe(expected);
  const again = async () => {
    await lcd[setter](value);
    expect(lcd[getter]()).toBe(value);
  };
  expect(await traffic(again)).toEqual([]);
});

test.each(FORMATS)('%s is format %i, of %i bytes, in both layers', async (name, value, bytes) => {
  const { lcd, emulator } = await bench({ panel: '320x240', rotation: 90 });
  await lcd.lcdSetColorDepth(S1d13781[name]);
  await lcd.pipSetColorDepth(S1d13781[name]);
  expect([emulator.register(REG.MAIN_MODE), emulator.register(REG.PIP_MODE)]).toEqual([value | 8, value]);
  expect([lcd.lcdGetColorDepth(), lcd.lcdGetBytesPerPixel(), lcd.lcdGetStride()]).toEqual([value, bytes, 240 * bytes]);
  expect([lcd.pipGetColorDepth(), lcd.pipGetBytesPerPixel(), lcd.pipGetStride()]).toEqual([value, bytes, 64 * bytes]);
});

test('rotation is counter-clockwise, and swaps width and height', async () => {
  const { lcd, shown } = await bench();
  expect(lcd.pipIsOrthogonal()).toBe(true);
  await lcd.lcdSetRotation(90);
  expect([lcd.lcdGetWidth(), lcd.lcdGetHeight(), lcd.pipIsOrthogonal()]).toEqual([272, 480, false]);
  await lcd.drawPixel(MAIN, 0, 0, 0xff0000);
  expect(shown(0, 271)).toBe(0xff0000);
});

describe('the PIP window', () => {
  async function whitePip(options = {}) {
    const setup = await bench({ colorDepth: RGB565, ...options });
    await setup.lcd.pipSetupWindow(10, 20, 8, 4);
    await setup.lcd.fillWindow(PIP, 0xffffff);
    await setup.lcd.pipSetDisplayMode(S1d13781.pipNormal);
    return setup;
  }

  test('is placed on the panel by pipSetPosition, whatever the rotation', async () => {
    const { lcd, shown } = await whitePip({ rotation: 90 });
    await lcd.pipSetPosition(400, 5);
    expect(lcd.pipGetPosition()).toEqual({ x: 400, y: 5 });
    expect([shown(400, 5), shown(407, 8), shown(408, 8), shown(399, 5)]).toEqual([0xffffff, 0xffffff, 0, 0]);
  });

  test.each([0, 90, 180, 270])('is placed in the main window by pipSetupWindow, at %i degrees', async (rotation) => {
    const { lcd, emulator } = await bench({ colorDepth: RGB565, rotation });
    await lcd.drawFilledRect(MAIN, 10, 20, 8, 4, 0xffff);
    const expected = emulator.picture().pixels;
    lcd.clearWindow(MAIN);
    lcd.pipSetRotation(rotation);
    lcd.pipSetupWindow(10, 20, 8, 4);
    lcd.fillWindow(PIP, 0xffffff);
    await lcd.pipSetDisplayMode(S1d13781.pipNormal);
    expect(emulator.picture().pixels.every((pixel, i) => pixel === expected[i])).toBe(true);
  });

  test('blends, and lets its key colour through', async () => {
    const { lcd, shown } = await whitePip();
    lcd.drawPixel(PIP, 1, 0, 0xff00ff);
    lcd.pipSetTransColor(0xff00ff);
    lcd.pipEnableTransparency(true);
    await lcd.pipSetAlphaBlendRatio(50);
    expect([shown(10, 20), shown(11, 20)]).toEqual([0x7f7f7f, 0]);
    await lcd.pipEnableTransparency(false);
    expect(shown(11, 20)).toBe(0x7f007f);
  });

  test('pipWaitForFade gives true when a fade ends, and false at its time limit', async () => {
    const { lcd, shown } = await whitePip();
    await lcd.pipSetDisplayMode(S1d13781.pipFadeOut);
    expect(await lcd.pipWaitForFade(100)).toBe(false);
    expect(lcd.pipGetDisplayMode()).toBe(S1d13781.pipFadeOut);
    expect(await lcd.pipWaitForFade(2000)).toBe(true);
    expect(shown(10, 20)).toBe(0);
    await lcd.pipSetDisplayMode(S1d13781.pipFadeIn);
    expect(await lcd.pipWaitForFade(2000)).toBe(true);
    expect(shown(10, 20)).toBe(0xffffff);
    await lcd.pipSetDisplayMode(S1d13781.pipContinous);
    expect(await lcd.pipWaitForFade(3000)).toBe(false);
  });

  test('blinks as time passes in delay', async () => {
    const { lcd, shown } = await whitePip();
    lcd.pipSetFadeRate(60);
    await lcd.pipSetDisplayMode(S1d13781.pipBlink1);
    expect(shown(10, 20)).toBe(0xffffff);
    await lcd.delay(1500);
    expect(shown(10, 20)).toBe(0);
  });

  test('is neither shown nor drawn on while it runs past video memory', async () => {
    const { lcd, traffic } = await bench();
    await lcd.pipSetupWindow(0, 0, 64, 64);
    const refused = async () => {
      await expect(lcd.pipSetDisplayMode(S1d13781.pipNormal)).rejects.toThrow('12288 bytes, and 1536 are left');
      await expect(lcd.clearWindow(PIP)).rejects.toThrow('PIP window does not fit');
    };
    expect(await traffic(refused)).toEqual([]);
    expect(lcd.pipGetDisplayMode()).toBe(S1d13781.pipDisabled);
  });
});

describe('look-up tables', () => {
  test('an entry is blue, green, red, and each window has its own', async () => {
    const { lcd, traffic, shown } = await bench({ colorDepth: RGB332 });
    expect(await traffic(() => lcd.lcdSetLutEntry(255, 0xff123456, PIP))).toEqual(['800607fc56341200']);
    await lcd.lcdSetLutEntry(0, 0xabcdef, MAIN);
    expect([await lcd.lcdGetLutEntry(255, PIP), await lcd.lcdGetLutEntry(255, MAIN)]).toEqual([0x123456, 0xffffff]);
    expect(shown(0, 0)).toBe(0xabcdef);
  });

  test.each([
    ['format_RGB_332LUT', 0b101_010_01, 0xb64955],
    ['format_RGB_565LUT', 0x1234, 0x1045a5],
    ['format_RGB_888LUT', 0x123456, 0x123456],
  ])('lcdSetLutDefault makes %s show plain colours', async (format, pixel, rgb) => {
    const { lcd, emulator, shown } = await bench({ colorDepth: RGB888 });
    emulator.memory.fill(0x77, 0x60000);
    lcd.lcdSetColorDepth(S1d13781[format]);
    lcd.lcdSetLutDefault(MAIN);
    await lcd.drawPixel(MAIN, 0, 0, pixel);
    expect(shown(0, 0)).toBe(rgb);
  });
});
