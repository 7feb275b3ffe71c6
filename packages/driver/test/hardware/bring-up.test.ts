import { loadOptional } from '@blitkit/core/node';
import { bringUp, Chip } from '@blitkit/driver/chip';
import { BusError, Emulator, type EmulatorOptions, measureTraffic, REG, S1d13781Gfx } from 'blitkit/driver';
import { openDevice } from 'blitkit/driver/node';
import { expect, test } from 'vitest';
import { PANEL, RGB565 } from '../chip/bench.ts';

const ALL = { fill: true, move: true, moveBackwards: true, expand: true };
const NONE = { fill: false, move: false, moveBackwards: false, expand: false };

const bringUpOn = (transport, main = RGB565) => Chip.on(transport).inTurn((send) => bringUp(send, PANEL, main));
const reportOn = (options: EmulatorOptions) => bringUpOn(new Emulator({ strict: true, ...options }));

test.each([0, 1, 6])('a healthy chip passes in format %i, in under 600 bytes', async (format) => {
  const emulator = new Emulator({ strict: true });
  const steps = [];
  const run = (batch) => {
    steps.push(...batch);
    return emulator.run(batch);
  };
  const report = await bringUpOn({ run }, { ...RGB565, format });
  expect(report).toEqual({ productCode: 0x50, blitter: ALL, blitterWithPanelOff: ALL, warnings: [] });
  expect(measureTraffic(steps).bytes).toBeLessThan(600);
  expect([emulator.register(REG.POWER), emulator.register(REG.DISPLAY)]).toEqual([2, 0]);
});

test('an unknown product code is only a warning', async () => {
  const { blitter, warnings } = await reportOn({ faults: { productCode: 0x1234 } });
  expect([blitter, warnings]).toEqual([ALL, [expect.stringContaining('0x1234')]]);
});

test.each(Object.keys(ALL))('a broken %s is left out, and only that', async (command) => {
  const { blitter, warnings } = await reportOn({ faults: { brokenCommands: [command] } });
  expect([blitter, warnings]).toEqual([{ ...ALL, [command]: false }, [expect.stringContaining(command)]]);
});

test.each([{ model: 's1d13l01' }, { faults: { stuckBlitter: 'always' } }])('%j has no blitter', async (options) => {
  expect(await reportOn(options)).toMatchObject({ blitter: NONE, warnings: [expect.stringContaining('S1D13L01')] });
});

test('a blitter that needs the panel gets a second try, behind a black panel', async () => {
  let blitsWithPanelOn = 0;
  const emulator = new Emulator({
    strict: true,
    faults: { blitterNeedsPanel: true },
    onTransaction: (sent) => {
      if (!(emulator.register(REG.DISPLAY) & 1)) return;
      if (sent[3] === REG.BLIT_CONTROL) blitsWithPanelOn++;
      expect(emulator.picture().pixels.some(Boolean)).toBe(false);
    },
  });
  expect(await bringUpOn(emulator)).toMatchObject({ blitter: ALL, blitterWithPanelOff: NONE, warnings: [] });
  expect([blitsWithPanelOn, emulator.register(REG.DISPLAY), emulator.register(REG.MAIN_MODE)]).toEqual([5, 0, 1]);
});

test('a chip that is slow to wake from a cold start is found', async () => {
  const [chip, nothing] = [new Emulator({ strict: true }), new Emulator({ model: 'missing' })];
  let awake = false;
  const run = (steps) => {
    awake ||= steps[0].micros >= 250_000;
    return (awake ? chip : nothing).run(steps);
  };
  expect((await bringUpOn({ run })).blitter).toEqual(ALL);
});

test('a missing chip, a floating MISO and a clock that is too fast each get their cure', async () => {
  await expect(reportOn({ model: 'missing' })).rejects.toThrow(/every bit reads as 0. Check the 3.3 V supply/);
  const run = async (steps) => steps.flatMap(({ length }) => (length ? [new Uint8Array(length).fill(0xff)] : []));
  await expect(bringUpOn({ run })).rejects.toThrow(/every bit reads as 1/);
  await expect(reportOn({ faults: { fastestReadHz: 1e6 } })).rejects.toThrow(/reads back as .* Lower the SPI clock/);
});

test('a bus error during a trial is not taken for a broken command', async () => {
  const emulator = new Emulator({
    onTransaction: (sent) => {
      if (sent[3] === REG.BLIT_CONTROL) emulator.faults.failAfter = 0;
    },
  });
  await expect(bringUpOn(emulator)).rejects.toThrow(new BusError('the emulated bus failed'));
});

test('openDevice gives an emulator, and explains a bad device or option', async () => {
  expect(await openDevice('emulator')).toBeInstanceOf(Emulator);
  await expect(openDevice('/dev/ttyACM0')).rejects.toThrow('did you mean serial:/dev/ttyACM0?');
  await expect(openDevice('serial:')).rejects.toThrow('use emulator, spidev:PATH or serial:PATH');
  await expect(openDevice('emulator', { writeHz: 20 })).rejects.toThrow(/writeHz must be a number from 100000/);
  await expect(openDevice('emulator', { readHz: Number.NaN })).rejects.toThrow(/readHz .* not NaN/);
});

test('a missing optional package gets its cure', async () => {
  await expect(loadOptional('./absent-package.js', 'Install it')).rejects.toThrow(/optional package .* Install it/);
});

test.each([
  [{ losesHighByte: true }, 'high byte is lost'],
  [{ lateBusyReads: 1 }, 'busy flag comes late'],
  [{ lateBusyReads: 3 }, 'busy flag comes late'],
])('a chip with %j is noticed, and still gets the right picture', async (faults, warning) => {
  const draw = async (emulator) => {
    const lcd = new S1d13781Gfx(emulator);
    const report = await lcd.begin({ colorDepth: S1d13781Gfx.format_RGB_565 });
    // Only the low bytes of the width and the colour differ from one to the next.
    for (let i = 0; i < 4; i++) await lcd.drawFilledRect(0, 10 * i, 30 * i, 300 + i, 100, 0xf800 + i);
    return { report, pixels: Buffer.from(emulator.picture().pixels.buffer) };
  };
  const { report, pixels } = await draw(new Emulator({ strict: true, faults }));
  expect(report).toMatchObject({ blitter: ALL, warnings: [expect.stringContaining(warning)] });
  expect(pixels.equals((await draw(new Emulator({ strict: true }))).pixels)).toBe(true);
});
