import { Chip, startUp } from '@blitkit/driver/chip';
import * as driver from 'blitkit/driver';
import {
  BusError,
  Emulator,
  REG,
  REG02_PROD_CODE,
  REG06_RESET,
  REG40_MAIN_SET,
  REG62_ALPHA,
  REGD2_GPIO_STATUS,
  S1d13781,
} from 'blitkit/driver';
import { describe, expect, test } from 'vitest';
import { bench, MAIN, RGB332, RGB565, RGB888 } from './bench.ts';

describe('begin', () => {
  test('gives a black 480x272 screen at 24 bpp, with a PIP window that fits', async () => {
    const { lcd, emulator, report } = await bench();
    expect([lcd.lcdGetWidth(), lcd.lcdGetHeight(), lcd.lcdGetColorDepth()]).toEqual([480, 272, RGB888]);
    expect(emulator.register(REG.DISPLAY) & 1).toBe(1);
    expect(emulator.picture().pixels.every((pixel) => pixel === 0)).toBe(true);
    expect([lcd.pipGetStartAddress(), lcd.pipGetWidth(), lcd.pipGetHeight()]).toEqual([0x5fa00, 64, 8]);
    expect(report.warnings).toEqual([]);
  });

  test('never shows the garbage that memory starts with', async () => {
    const emulator = new Emulator({
      strict: true,
      onTransaction: () => expect(emulator.picture().pixels.some((pixel) => pixel !== 0)).toBe(false),
    });
    await new S1d13781(emulator).begin({ panel: '320x240' });
    expect(emulator.register(REG.DISPLAY) & 1).toBe(1);
  });

  test('takes the most colours that fit, and refuses a depth that does not', async () => {
    const { lcd, traffic } = await bench({ panel: '800x480', rotation: 90 });
    expect([lcd.lcdGetColorDepth(), lcd.lcdGetWidth()]).toEqual([RGB332, 480]);
    const refused = async () => {
      await expect(lcd.begin({ panel: '800x480', colorDepth: RGB565 })).rejects.toThrow('768000 bytes');
      await expect(lcd.begin({ format: 1 })).rejects.toThrow('not format');
    };
    expect(await traffic(refused)).toEqual([]);
  });

  test('reports a missing blitter, and a missing chip', async () => {
    expect((await bench({}, { model: 's1d13l01' })).report.warnings.join()).toContain('no working blitter');
    await expect(bench({}, { model: 'missing' })).rejects.toThrow(BusError);
  });

  test('is asked for by calls that need it', async () => {
    const lcd = new S1d13781(new Emulator({ strict: true }));
    expect(() => lcd.lcdGetWidth()).toThrow('call begin() first');
    await expect(lcd.memWriteByte(0, 1)).rejects.toThrow('call begin() first');
    expect(await lcd.regRead(REG02_PROD_CODE)).toBe(0x50);
    expect(() => new S1d13781()).toThrow('a transport');
  });
});

describe('registers', () => {
  test("each has a constant under Epson's name", () => {
    const named = Object.entries(driver).filter(([name]) => /^REG[0-9A-F]{2}_/.test(name));
    expect(named.map(([, index]) => index).sort()).toEqual(Object.values(REG).sort());
    for (const [name, index] of named) expect(Number.parseInt(name.slice(3, 5), 16)).toBe(index);
  });

  test('regWrite and regRead always reach the chip', async () => {
    const { lcd, emulator, traffic } = await bench();
    const twice = () => Promise.all([lcd.regWrite(REG62_ALPHA, 0x0120), lcd.regWrite(REG62_ALPHA, 0x0120)]);
    expect(await traffic(twice)).toEqual(['800608622001', '800608622001']);
    expect(lcd.pipGetAlphaBlendRatio()).toBe(50);
    emulator.corruptRegister(REG62_ALPHA, 0x0233);
    expect(await lcd.regRead(REG62_ALPHA)).toBe(0x0233);
  });

  test('regModify, regSetBits and regClearBits start from what the chip holds', async () => {
    const { lcd, emulator } = await bench();
    emulator.corruptRegister(REGD2_GPIO_STATUS, 0x00f0);
    expect(await lcd.regModify(REGD2_GPIO_STATUS, 0x0030, 0x0011)).toBe(0x00d1);
    expect(await lcd.regSetBits(REGD2_GPIO_STATUS, 0x0102)).toBe(0x01d3);
    expect(await lcd.regClearBits(REGD2_GPIO_STATUS, ~0x0003)).toBe(0x0003);
    expect(emulator.register(REGD2_GPIO_STATUS)).toBe(0x0003);
  });

  test('a reset is waited for, and what was remembered is dropped', async () => {
    const { lcd } = await bench();
    await lcd.regWrite(REG06_RESET, 0x0100);
    expect(() => lcd.lcdGetWidth()).toThrow('not known');
    expect(await lcd.regRead(REG.PANEL_WIDTH)).toBe(0);
  });

  test('a blit started through registers is waited for', async () => {
    const { lcd } = await bench({ colorDepth: RGB565 });
    const values = { 130: 4, 134: 2, 140: 0, 142: 0, 144: 480, 146: 400, 148: 200, 154: 0x1234 };
    for (const [index, value] of Object.entries(values)) lcd.regWrite(Number(index), value);
    lcd.regWrite(REG.BLIT_CONTROL, 1);
    expect(await lcd.memReadWord(0)).toBe(0x1234);
  });
});

describe('memory', () => {
  test('bytes and words are little-endian', async () => {
    const { lcd, traffic } = await bench();
    await lcd.memWriteByte(0x5ffff, 0xab);
    expect(await traffic(() => lcd.memWriteWord(0x10, 0x1234))).toEqual(['800000103412']);
    expect([await lcd.memReadByte(0x10), await lcd.memReadByte(0x11), await lcd.memReadByte(0x5ffff)]).toEqual([
      0x34, 0x12, 0xab,
    ]);
    expect(await lcd.memReadWord(0x10)).toBe(0x1234);
  });

  test('a burst is one transaction, and reads go into a buffer or a new array', async () => {
    const { lcd, traffic } = await bench();
    expect(await traffic(() => lcd.memBurstWriteBytes(1, [1, 2, 3, 4], 3))).toEqual(['80000001010203']);
    expect(await traffic(() => lcd.memBurstWriteWords(4, Uint16Array.of(0xf800, 0x1234)))).toEqual([
      '8000000400f83412',
    ]);
    expect(await lcd.memBurstReadBytes(0, 5)).toEqual(Uint8Array.of(0, 1, 2, 3, 0));
    expect(await lcd.memBurstReadWords(4, 2)).toEqual(Uint16Array.of(0xf800, 0x1234));
    const [bytes, words] = [Uint8Array.of(9, 9, 9), [9, 9]];
    await lcd.memBurstReadBytes(1, bytes, 2);
    await lcd.memBurstReadWords(6, words, 1);
    expect([[...bytes], words]).toEqual([
      [1, 2, 9],
      [0x1234, 9],
    ]);
  });

  test('a null buffer or a count of 0 does nothing', async () => {
    const { lcd, traffic } = await bench();
    const methods = ['memBurstWriteBytes', 'memBurstWriteWords', 'memBurstReadBytes', 'memBurstReadWords'];
    expect(
      await traffic(() => Promise.all(methods.flatMap((name) => [lcd[name](0, null, 4), lcd[name](0, [1], 0)]))),
    ).toEqual([]);
  });
});

test.each([
  ['regWrite', [0x41, 0], 'multiple of 2'],
  ['regWrite', [0x40, 0x10000], 'from 0 to 65535'],
  ['regRead', [0x100], 'from 0 to 0xFE'],
  ['regSetBits', [0x40, Number.NaN], 'setBits'],
  ['memWriteByte', [0x60000, 0], 'from 0 to 0x5FFFF'],
  ['memWriteByte', [0, 256], 'from 0 to 255'],
  ['memReadByte', [-1], 'from 0 to 0x5FFFF'],
  ['memWriteWord', [1, 0], 'multiple of 2'],
  ['memReadWord', [3], 'multiple of 2'],
  ['memBurstWriteBytes', [0x5ffff, [1, 2], 2], 'past the end of video memory'],
  ['memBurstWriteBytes', [0, [1, 2], 3], "buffer's length of 2"],
  ['memBurstWriteWords', [1, [1], 1], 'multiple of 2'],
  ['memBurstReadBytes', [0x5ff00, 0x101], 'past the end of video memory'],
  ['memBurstReadWords', [0x5fffe, 2], 'past the end of video memory'],
  ['lcdSetRotation', [45], '0, 90, 180, 270'],
  ['lcdSetColorDepth', [2], '0, 1, 4, 5, 6'],
  ['lcdSetStartAddress', [6], 'multiple of 4'],
  ['lcdSetWidth', [324], 'multiple of 8'],
  ['lcdSetHeight', [0], 'from 1 to 1023'],
  ['lcdSetLutEntry', [256, 0, 0], 'from 0 to 255'],
  ['lcdGetLutEntry', [0, 2], 'window_Main'],
  ['lcdSetLutDefault', [2], 'window_Main'],
  ['pipSetDisplayMode', [7], '0, 1, 2, 3, 4, 5, 6'],
  ['pipSetRotation', [360], '0, 90, 180, 270'],
  ['pipSetColorDepth', [7], '0, 1, 4, 5, 6'],
  ['pipSetStartAddress', [0x60000], 'from 0 to 0x5FFFF'],
  ['pipSetWidth', [1024], 'from 1 to 1023'],
  ['pipSetHeight', [0], 'from 1 to 1023'],
  ['pipSetPosition', [480, 0], 'xPos must be from 0 to 479'],
  ['pipSetupWindow', [0, 272, 8, 8], 'yPos must be from 0 to 271'],
  ['pipSetFadeRate', [65], 'from 1 to 64'],
  ['pipSetAlphaBlendStep', [3], '1, 2, 4, 8'],
  ['pipSetAphaBlendRatio', [101], 'from 0 to 100'],
  ['pipSetTransColor', ['#ff00ff'], '32 bits'],
  ['pipWaitForFade', [-1], 'maxTime'],
  ['drawPixel', [0, Number.NaN, 0, 0], 'x must be'],
  ['drawLine', [0, 0, 0, 1, undefined, 0], 'y2 must be'],
  ['drawPattern', [0, 0, 101], 'from 0 to 100'],
  ['drawText', [0, null, 'a', 0, 0, 0, 1, null, false], 'font must be'],
  ['copyArea', [0, 0, null, 0, 0], 'area must be'],
  ['delay', [-1], 'milliseconds'],
])('%s(%j) names its limit, before any traffic', async (method, args, limit) => {
  const { lcd, traffic } = await bench();
  expect(await traffic(() => expect(lcd[method](...args)).rejects.toThrow(limit))).toEqual([]);
});

describe('order', () => {
  test('calls run in the order made, awaited or not, with buffers as they were at the call', async () => {
    const lcd = new driver.S1d13781Gfx(new Emulator({ strict: true }));
    const buffer = Uint8Array.of(1, 2);
    lcd.begin();
    lcd.lcdSetColorDepth(RGB565);
    lcd.regModify(REG40_MAIN_SET, 0x18, 0x08);
    expect([lcd.lcdGetWidth(), lcd.lcdGetStride()]).toEqual([272, 544]);
    lcd.fillWindow(MAIN, 0x1234);
    const before = lcd.getPixel(MAIN, 0, 1);
    lcd.memBurstWriteBytes(544, buffer, 2);
    buffer.fill(0);
    expect(await Promise.all([before, lcd.getPixel(MAIN, 0, 1)])).toEqual([0x1234, 0x0201]);
  });

  test('after a bus error the settings are read from the chip, and work goes on', async () => {
    const { lcd, emulator } = await bench();
    emulator.faults.failAfter = 0;
    await expect(lcd.lcdSetColorDepth(RGB565)).rejects.toThrow(BusError);
    await lcd.drawPixel(MAIN, 1, 0, 0x123456);
    expect([...emulator.memory.subarray(3, 6)]).toEqual([0x56, 0x34, 0x12]);
    expect(lcd.lcdGetColorDepth()).toBe(RGB888);
  });

  test('a chip that something else started is drawn on as it is set, and that user can tell', async () => {
    const emulator = new Emulator({ strict: true });
    const chip = Chip.on(emulator);
    const layer = { format: RGB565, rotation: 0, address: 8 };
    await chip.inTurn((send) => send((batch) => startUp(batch, driver.PANELS['320x240'], layer)));
    const [lcd, writes] = [new driver.S1d13781Gfx(emulator), chip.writes];
    expect(lcd.lcdGetStride()).toBe(640);
    await lcd.getPixel(MAIN, 0, 0);
    expect(chip.writes).toBe(writes);
    await lcd.drawPixel(MAIN, 0, 1, 0x1234);
    expect([...emulator.memory.subarray(648, 650)]).toEqual([0x34, 0x12]);
    expect(chip.writes).toBeGreaterThan(writes);
  });

  test('close waits for the calls before it', async () => {
    const { lcd, emulator } = await bench();
    let atClose = -1;
    emulator.close = async () => {
      atClose = emulator.memory[0];
    };
    lcd.memWriteByte(0, 7);
    await lcd.close();
    expect(atClose).toBe(7);
  });
});
