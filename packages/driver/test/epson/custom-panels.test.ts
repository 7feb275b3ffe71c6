import { decodeText } from '@blitkit/core';
import { PANELS, panelFromRegisterTable, panelFromTimings, REG } from 'blitkit/driver';
import { describe, expect, test } from 'vitest';
import { expectResultOrNamedError, mutationsOf } from '../../../core/test/mutations.ts';
import { bench } from './bench.ts';

const WQVGA = {
  width: 480,
  height: 272,
  pixelClockHz: 9e6,
  hFrontPorch: 5,
  hSync: 1,
  hBackPorch: 39,
  vFrontPorch: 8,
  vSync: 1,
  vBackPorch: 7,
};

describe('from timings', () => {
  test("a preset's timings give its registers", () => {
    expect(panelFromTimings(WQVGA)).toEqual(PANELS['480x272']);
    const wvga = {
      width: 800,
      height: 480,
      pixelClockHz: 40e6,
      hFrontPorch: 3,
      hSync: 48,
      hBackPorch: 40,
      vFrontPorch: 6,
      vSync: 3,
      vBackPorch: 36,
    };
    expect(panelFromTimings({ ...wvga, clockEdge: 'falling' })).toEqual(PANELS['800x480']);
  });

  test('polarities, data bits and another input clock', () => {
    const { registers } = panelFromTimings({
      ...WQVGA,
      inputClockHz: 24e6,
      dataBits: 18,
      dataEnable: 'fixedLow',
      hSyncActive: 'high',
      vSyncActive: 'high',
    });
    expect([0x12, 0x14, 0x16, 0x20, 0x2c, 0x30].map((index) => registers[index])).toEqual([
      23, 62, 6, 0x8d, 0x81, 0x81,
    ]);
  });

  test('begin starts such a panel', async () => {
    const { lcd, emulator } = await bench({ panel: panelFromTimings({ ...WQVGA, width: 400, height: 96 }) });
    expect([lcd.lcdGetWidth(), emulator.picture().width, emulator.picture().height]).toEqual([400, 400, 96]);
  });

  test.each([
    [{ width: 484 }, 'multiple of 8'],
    [{ width: 1000, height: 600 }, 'even at 8 bpp'],
    [{ hSync: undefined }, 'hSync must be a whole number from 1 to 127'],
    [{ hBackPorch: 126 }, 'hFrontPorch + hSync + hBackPorch'],
    [{ vBackPorch: 250 }, 'vFrontPorch + vSync + vBackPorch'],
    [{ pixelClockHz: 9 }, 'pixelClockHz must be'],
    [{ pixelClockHz: 35e6 }, 'the nearest is 32000000'],
    [{ dataBits: 8 }, 'one of 24, 18, 16'],
    [{ hsync: 1 }, 'unknown timing "hsync"'],
  ])('%j is refused', (change, message) => {
    expect(() => panelFromTimings({ ...WQVGA, ...change })).toThrow(message);
  });
});

describe('from a register table', () => {
  const rows = Object.entries(PANELS['320x240'].registers).map(([index, value]) => [Number(index), value]);
  const lines = rows.map(
    ([index, value]) => `  { REG${index.toString(16).toUpperCase()}_NAME,  0x${value.toString(16)} }, \\`,
  );
  const header = [
    '/* { REG24_HDISP, 0x0001 },',
    '*/',
    'regData table[] = { \\',
    '  { REG06_RESET, 0x0100 }, // { REG28_VDISP, 1 }',
    '  { S1D_REGDELAYON, 0x2710 },',
    ...lines,
    '  { REG40_MAIN_SET, (3 << 3) | 6 },',
    '  { REGFLAG_END_OF_TABLE, 0 }',
    '};',
  ].join('\n');

  test.each(['\n', '\r\n', '\r'])('a header with %j, or its rows, gives the panel', (ending) => {
    expect(panelFromRegisterTable(`\ufeff${header.replaceAll('\n', ending)}`)).toEqual(PANELS['320x240']);
    expect(panelFromRegisterTable(rows)).toEqual(PANELS['320x240']);
  });

  test('display and GPIO values reach the chip', async () => {
    const { emulator } = await bench({ panel: panelFromRegisterTable(`${header} { 0x22, 0x0101 }, { 0xD0, 3u }`) });
    expect([emulator.register(REG.DISPLAY), emulator.register(REG.GPIO_DIRECTION)]).toEqual([0x0101, 3]);
  });

  test.each([
    [header.replace('0x28 }', 'WIDTH / 8 }'), 'panel.h:10: the value for REG[24h] must be a plain number'],
    [header.replace('REG2A_', 'XREG2A_'), 'panel.h: gives no value for REG[2Ah]'],
    [`${header}\n{ REG24_HDISP, 0x3c }`, 'panel.h:21: REG[24h] gets a second value'],
    [`${header}{ REG10_PLL_0, 2 }`, 'bypasses the PLL'],
    [header.replace('0x28 }', '0 }'), "panel.h: the panel's width"],
    ['int main() {}', 'panel.h: holds no rows'],
  ])('a bad table names its cause (%#)', (text, message) => {
    expect(() => panelFromRegisterTable(text, 'panel.h')).toThrow(message);
  });

  test('a damaged header gives a panel or a named error', () =>
    expectResultOrNamedError(mutationsOf(header), 'panel.h', (bytes) =>
      panelFromRegisterTable(decodeText(bytes), 'panel.h'),
    ));
});
