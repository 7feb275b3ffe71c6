import { defaultLut } from '@blitkit/driver/chip';
import { LAYER_FORMAT, ManualClock, PIP_EFFECT, REG } from 'blitkit/driver';
import { describe, expect, test } from 'vitest';
import { bytes, runningChip } from '../chip/bench.ts';

// 525 x 288 pixels at 9 MHz.
const FRAME_MS = 16.8;
const PIP_AT = 0x5ff00;
const TABLE = Array.from({ length: 256 }, (_, i) => (i << 16) | ((255 - i) << 8) | (i ^ 0x0f));

describe('the main layer', () => {
  test.each([
    ['rgb888', '56 34 12', 0x123456],
    ['rgb565', '00 f8', 0xff0000],
    ['rgb565', '34 12', 0x1045a5],
    ['rgb888Lut', '56 34 12', 0x12cb59],
    ['rgb565Lut', '34 12', 0x02ee1b],
    ['lut8', '12', 0x12ed1d],
  ])('shows %s %s', async (format, stored, shown) => {
    const { send, pixel } = await runningChip({}, { format: LAYER_FORMAT[format], address: 8 });
    await send((batch) => {
      batch.writeLut('main', 0, TABLE);
      batch.writeMemory(8 + 481 * bytes(stored).length, bytes(stored));
    });
    expect(pixel(1, 1)).toBe(shown);
  });

  test('the default tables repeat bits to fill eight', () => {
    expect([0xe0, 0x1c, 0x03, 0x49].map((i) => defaultLut(6)[i])).toEqual([0xff0000, 0x00ff00, 0x0000ff, 0x494955]);
    expect([defaultLut(5)[31], defaultLut(5)[63], defaultLut(4)[0x12]]).toEqual([0xff7dff, 0x00ff00, 0x121212]);
  });

  test.each([
    [0, 480, [1, 2]],
    [90, 272, [2, 270]],
    [180, 480, [478, 269]],
    [270, 272, [477, 1]],
  ] as const)('at %i degrees is %i wide in memory, and pixel 1,2 lands at %o', async (rotation, width, [x, y]) => {
    const { emulator, send, pixel } = await runningChip({}, { rotation });
    emulator.memory.fill(0);
    await send((batch) => batch.writeMemory((2 * width + 1) * 2, bytes('ff ff')));
    expect(pixel(x, y)).toBe(0xffffff);
    expect([emulator.register(REG.MAIN_WIDTH), emulator.register(REG.MAIN_HEIGHT)]).toEqual([width, 752 - width]);
  });

  test('is dark in power modes 0 and 1, and keeps its memory', async () => {
    const { send, pixel } = await runningChip();
    await send((batch) => batch.writeMemory(0, bytes('ff ff')));
    const shown = [];
    for (const mode of [1, 0, 1, 2]) {
      await send((batch) => batch.writeRegister(REG.POWER, mode));
      shown.push(pixel(0, 0));
    }
    expect(shown).toEqual([0, 0, 0, 0xffffff]);
  });

  test('reports vertical blanking, for 16 of 288 lines, only when asked to', async () => {
    const { emulator, send } = await runningChip();
    const blankLines = () =>
      Array.from({ length: 288 }, () => {
        emulator.advance(FRAME_MS / 288);
        return emulator.register(REG.DISPLAY) & 0x80;
      }).filter(Boolean).length;
    expect(blankLines()).toBe(0);
    await send((batch) => batch.writeRegister(REG.DISPLAY, 0x21));
    expect(blankLines()).toBe(16);
  });
});

describe('the PIP layer', () => {
  /** A 2x1 layer at 10,20 over pure blue. */
  async function withPip({ format = 0, stored = '00 00 ff 00 ff 00', mainRotation = 0, clock = undefined } = {}) {
    const chip = await runningChip({ clock }, { rotation: mainRotation });
    const set = (...values: [number, number][]) => chip.send((batch) => batch.setRegisters(values));
    await chip.send((batch) => {
      batch.blit({ kind: 'fill', bytesPerPixel: 2, destination: 0, pitch: 480, width: 480, height: 272, color: 0x1f });
      batch.writeLut('pip', 0, TABLE);
      batch.writeMemory(PIP_AT, bytes(stored));
    });
    await set([0x50, format], [0x52, 0xff00], [0x54, 5], [0x56, 2], [0x58, 1], [0x5a, 10], [0x5c, 20], [0x60, 1]);
    const row = () => [9, 10, 11, 12].map((x) => chip.pixel(x, 20));
    /** The first pixel in the middle of each of so many steps. */
    const film = (steps: number, framesPerStep = 1) =>
      Array.from({ length: steps }, (_, i) => {
        chip.emulator.advance(FRAME_MS * framesPerStep * (i === 0 ? 0.5 : 1));
        return chip.pixel(10, 20);
      });
    return { ...chip, set, row, film };
  }

  test.each([0, 90])('lies at panel coordinates when the main layer is turned by %i', async (mainRotation) => {
    const { row, set } = await withPip({ mainRotation });
    expect(row()).toEqual([0x0000ff, 0xff0000, 0x00ff00, 0x0000ff]);
    await set([REG.PIP_EFFECT, PIP_EFFECT.off]);
    expect(row()).toEqual(Array(4).fill(0x0000ff));
  });

  test('is cut at the edge, and does not wrap', async () => {
    const { set, pixel } = await withPip();
    await set([REG.PIP_X, 479]);
    expect([pixel(479, 20), pixel(0, 21)]).toEqual([0xff0000, 0x0000ff]);
  });

  test('blends in 64ths, rounding down', async () => {
    const { set, pixel } = await withPip();
    await set([REG.PIP_ALPHA, 16]);
    expect(pixel(10, 20)).toBe(0x3f00bf);
  });

  test.each([
    ['24 bits exactly', 0, '00 00 ff 01 00 ff', 0xff0000, 0xff0001],
    ['the top 5, 6 and 5 bits', 1, '00 f8 01 f8', 0xf80307, 0xff0008],
    ['the colour that LUT2 gives', 6, '12 13', 0x12ed1d, 0x13ec1c],
  ])('is keyed on %s', async (_, format, stored, key, neighbour) => {
    const { set, row } = await withPip({ format, stored });
    await set([REG.PIP_KEY_GREEN_BLUE, key & 0xffff], [REG.PIP_KEY_RED, key >> 16]);
    expect(row()[1]).not.toBe(0x0000ff);
    await set([REG.PIP_KEY_ENABLE, 1]);
    expect(row()).toEqual([0x0000ff, 0x0000ff, neighbour, 0x0000ff]);
  });

  test.each([
    ['blink', [0xff0000, 0x0000ff, 0xff0000]],
    ['blinkInverted', [0xff0000, 0x00ffff, 0xff0000]],
  ])('does %s every three frames', async (effect, colors) => {
    const { set, film, emulator } = await withPip();
    await set([REG.PIP_EFFECT, (2 << 9) | PIP_EFFECT[effect]]);
    expect(film(3, 3)).toEqual(colors);
    expect(emulator.animating).toBe(true);
  });

  test.each([
    ['fadeIn', [0, 8, 16, 16, 16, 16], 0],
    ['fadeOut', [16, 8, 0, 0, 0, 0], 0],
    ['pulse', [0, 8, 16, 8, 0, 8], 8],
  ])('does %s in steps of 8, busy until it ends', async (effect, alphas, busyAtEnd) => {
    const { set, film, emulator } = await withPip();
    await set([REG.PIP_EFFECT, PIP_EFFECT[effect]], [REG.PIP_ALPHA, 0x300 | 16]);
    expect(emulator.register(REG.PIP_EFFECT) & 8).toBe(8);
    expect(film(6).map((color) => Math.round(((color >> 16) * 64) / 255))).toEqual(alphas);
    expect(emulator.register(REG.PIP_EFFECT) & 8).toBe(busyAtEnd);
  });

  test('fades on a given clock, with no traffic', async () => {
    const clock = new ManualClock();
    const { set, pixel, emulator } = await withPip({ clock });
    await set([REG.PIP_EFFECT, PIP_EFFECT.fadeOut]);
    await clock.advance(32.5 * FRAME_MS);
    expect(pixel(10, 20)).toBe(0x7f007f);
    await clock.advance(32 * FRAME_MS);
    expect([pixel(10, 20), emulator.animating]).toEqual([0x0000ff, false]);
  });
});
