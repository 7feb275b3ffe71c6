import { builtInFont, fromRgb332, fromRgb565, toRgb332, toRgb565 } from 'blitkit/driver';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bench, panelOf } from './bench.ts';

const SIZE = { 0: 3, 1: 2, 4: 3, 5: 2, 6: 1 };
const same = (color) => color;
const [TO_RGB, FROM_RGB] = [
  { 1: fromRgb332, 2: fromRgb565, 3: same },
  { 1: toRgb332, 2: toRgb565, 3: same },
];
const DIGITS = builtInFont('Ascii9x13');
// Twice as high, so that colour expansion needs several bands at every depth.
const TALL = {
  name: 'tall',
  height: 26,
  baseline: 20,
  has: () => true,
  kerning: () => 0,
  glyph(code) {
    const glyph = DIGITS.glyph(code);
    return { ...glyph, height: 26, coverage: Uint8Array.of(...glyph.coverage, ...glyph.coverage) };
  },
};

/** Each drawing call, a pixel at a time, on a copy of memory. */
function reference(memory, windows) {
  const place = (window, x, y) => {
    const { address, width, height, size } = windows[window];
    return x >= 0 && y >= 0 && x < width && y < height ? { at: address + (y * width + x) * size, size } : undefined;
  };
  const put = (window, x, y, color) => {
    const pixel = place(window, x, y);
    for (let byte = 0; byte < (pixel?.size ?? 0); byte++) memory[pixel.at + byte] = color >> (8 * byte);
  };
  const each = (width, height, visit) => {
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) visit(x, y);
  };
  return {
    drawPixel: put,
    fillWindow: (window, color) =>
      each(windows[window].width, windows[window].height, (x, y) => put(window, x, y, color)),
    drawFilledRect: (window, left, top, w, h, color) => each(w, h, (x, y) => put(window, left + x, top + y, color)),
    drawRect: (window, left, top, w, h, color) =>
      each(w, h, (x, y) => (x === 0 || y === 0 || x === w - 1 || y === h - 1) && put(window, left + x, top + y, color)),
    drawLine(window, x1, y1, x2, y2, color) {
      const steep = Math.abs(y2 - y1) >= Math.abs(x2 - x1);
      const [[a1, b1], [a2, b2]] = (
        steep
          ? [
              [y1, x1],
              [y2, x2],
            ]
          : [
              [x1, y1],
              [x2, y2],
            ]
      ).sort(([a], [b]) => a - b);
      for (let a = a1, b = b1, error = 0; a <= a2; a++) {
        put(window, ...(steep ? [b, a] : [a, b]), color);
        error += 2 * Math.abs(b2 - b1);
        if (error >= a2 - a1) [b, error] = [b + Math.sign(b2 - b1), error - 2 * (a2 - a1)];
      }
    },
    drawText(window, font, text, left, top, _width, ink, paper) {
      for (const [n, character] of [...text].entries())
        each(9, font.height, (x, y) => {
          const color = font.glyph(character.codePointAt(0)).coverage[y * 9 + x] ? ink : paper;
          if (color !== null) put(window, left + 9 * n + x, top + y, color);
        });
    },
    copyArea(from, to, area, left, top) {
      const before = Buffer.from(memory);
      each(area.w, area.h, (x, y) => {
        const pixel = place(from, area.x + x, area.y + y);
        if (!pixel) return;
        const value = before.readUIntLE(pixel.at, pixel.size);
        const { size } = windows[to];
        put(to, left + x, top + y, size === pixel.size ? value : FROM_RGB[size](TO_RGB[pixel.size](value)));
      });
    },
  };
}

const window = fc.constantFrom(0, 1);
const at = fc.oneof(fc.constant(0), fc.integer({ min: -20, max: 70 }), fc.integer({ min: 0, max: 20 }));
const length = fc.oneof(fc.constant(99), fc.integer({ min: -1, max: 60 }));
const color = fc.integer({ min: 0, max: 0xffffff });
const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const copy = call('copyArea', window, window, fc.record({ x: at, y: at, w: length, h: length }), at, at);
const calls = fc.oneof(
  call('drawPixel', window, at, at, color),
  call('fillWindow', window, color),
  call('drawFilledRect', window, at, at, length, length, color),
  call('drawRect', window, at, at, length, length, color),
  call('drawLine', window, at, at, at, at, color),
  fc
    .tuple(window, at, length, fc.constantFrom(1, -1), color)
    .map(([w, x, n, slant, c]) => ['drawLine', w, x, 0, x + slant * n, n, c]),
  call(
    'drawText',
    window,
    fc.constantFrom(DIGITS, TALL),
    fc.constantFrom('8', 'Wg_|', ' ', 'A long line'),
    at,
    at,
    fc.constant(999),
    color,
    fc.option(color, { freq: 2 }),
  ),
  copy,
  copy,
  copy,
);
const format = fc.constantFrom(0, 1, 4, 5, 6);
const setups = fc.record({
  colorDepth: format,
  rotation: fc.constantFrom(0, 90),
  pipDepth: fc.option(format, { freq: 2 }),
  pipWidth: fc.constantFrom(1, 23, 48, 64),
  // The second lies inside the main layer.
  pipAddress: fc.constantFrom(0x4000, 0x104),
});

test.each([
  ['a whole blitter', () => fc.constant({})],
  ['no blitter', () => fc.constant({ model: 's1d13l01' })],
  [
    'some commands broken',
    () =>
      fc
        .subarray(['fill', 'move', 'moveBackwards', 'expand'])
        .map((brokenCommands) => ({ faults: { brokenCommands } })),
  ],
])('with %s, drawing changes the right bytes of memory and no others', async (_name, chips) => {
  const property = fc.asyncProperty(
    chips(),
    setups,
    fc.array(calls, { minLength: 8, maxLength: 16 }),
    async (chip, setup, script) => {
      const { colorDepth, rotation, pipWidth, pipAddress } = setup;
      const pipDepth = setup.pipDepth ?? colorDepth;
      const { lcd, emulator } = await bench({ panel: panelOf(64, 48), colorDepth, rotation }, chip);
      lcd.pipSetColorDepth(pipDepth);
      lcd.pipSetStartAddress(pipAddress);
      lcd.pipSetWidth(pipWidth);
      await lcd.pipSetHeight(30);
      emulator.memory.copyWithin(0, 0x10000, 0x14000);
      const expected = Buffer.from(emulator.memory);
      const model = reference(expected, [
        { address: 0, width: rotation ? 48 : 64, height: rotation ? 64 : 48, size: SIZE[colorDepth] },
        { address: pipAddress, width: pipWidth, height: 30, size: SIZE[pipDepth] },
      ]);
      for (const [name, ...args] of script) {
        await lcd[name](...args);
        model[name](...args);
        expect(expected.equals(emulator.memory), name).toBe(true);
      }
    },
  );
  await fc.assert(property, { seed: 781, numRuns: 150 });
});
