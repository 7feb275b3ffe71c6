import { Batch, ChipState, resolvePanel, startUp, switchPanel } from '@blitkit/driver/chip';
import { Emulator, PANELS } from 'blitkit/driver';
import { expect, test } from 'vitest';
import { PANEL, RGB565, sender, wire } from './bench.ts';

function startUpOnWire(panel, main = RGB565) {
  const batch = new Batch(new ChipState());
  startUp(batch, panel, main);
  return wire(batch.steps);
}

test('the 480x272 panel starts in the order that the chip needs', () => {
  expect(startUpOnWire(PANEL, { format: 6, rotation: 270, address: 0x10004 })).toEqual([
    '80 06 08 06 00 01',
    'wait 10000',
    '80 06 08 04 00 00',
    '80 06 08 10 00 00',
    '80 06 08 12 00 00',
    '80 06 08 14 3e 00',
    '80 06 08 10 01 00',
    'c0 06 08 10 00 00 00',
    '80 06 08 16 06 00',
    '80 06 08 04 01 00',
    '80 06 08 20 4f 00 00 00 3c 00 2d 00 10 01 10 00 01 00 05 00 01 00 08 00',
    '80 06 08 40 1e 00 04 00 01 00',
    '80 06 08 60 00 00 40 00 00 00',
    '80 06 08 d0 00 00 00 00 0e 00',
    '80 06 08 04 02 00',
  ]);
});

test.each([
  ['320x240', '3f', '09', '6f 00 00 00 28 00 58 00 f0 00 17 00 01 00 12 00 01 00 0a 00'],
  ['800x480', '27', '00', '6f 00 00 00 64 00 5b 00 e0 01 2d 00 30 00 03 00 03 00 06 00'],
])('the %s panel has its own clock and timings', (name, multiplier, divider, timings) => {
  expect(startUpOnWire(PANELS[name])).toEqual(
    expect.arrayContaining([`80 06 08 14 ${multiplier} 00`, `80 06 08 16 ${divider} 00`, `80 06 08 20 ${timings}`]),
  );
});

test('the panel stays dark over random memory until it is switched on', async () => {
  const emulator = new Emulator({ strict: true });
  await sender(emulator)((batch) => startUp(batch, PANEL, RGB565));
  expect(emulator.picture().pixels.some(Boolean)).toBe(false);
  await sender(emulator)((batch) => switchPanel(batch, PANEL, true));
  expect(new Set(emulator.picture().pixels).size).toBeGreaterThan(10_000);
});

test('an unknown panel is named, with the presets', () => {
  expect(() => resolvePanel('toString')).toThrow(/unknown panel "toString".*480x272, 320x240, 800x480/);
});
