import { diagnose, Emulator, type EmulatorOptions } from 'blitkit/driver';
import { expect, test } from 'vitest';

async function examine(options: EmulatorOptions, quick = true) {
  const { findings, clocks } = await diagnose(new Emulator({ strict: true, ...options }), { quick });
  return { clocks, findings, trouble: findings.filter(({ verdict }) => verdict !== 'ok') };
}

test('a healthy board passes all five tests', async () => {
  const { findings, trouble, clocks } = await examine({}, false);
  expect(findings.map(({ test }) => test)).toEqual(['wiring', 'pll', 'clock', 'memory', 'blitter']);
  expect(findings[3].found).toBe('393216 bytes read back');
  expect([trouble, clocks]).toEqual([[], { writeHz: 32e6, readHz: 32e6 }]);
});

test.each([
  [{ model: 'missing' }, 'wiring', 'failed', /reads as 0/, /3.3 V/],
  [{ faults: { productCode: 1 } }, 'wiring', 'warning', /0x0001/, /S1D13L01/],
  [{ faults: { noClock: true } }, 'pll', 'failed', /does not lock/, /oscillator/],
  [{ faults: { fastestReadHz: 12e6 } }, 'clock', 'failed', /reads 10 MHz/, /Use writes 32 MHz, reads 5 MHz/],
  [{ faults: { fastestWriteHz: 21e6 } }, 'clock', 'warning', /writes 20 MHz/, /Use writes 16 MHz/],
  [{ faults: { deadBits: { address: 100, mask: 4 } } }, 'memory', 'failed', /^1 of .* at 0x00064/, /faulty chip/],
  [{ model: 's1d13l01' }, 'blitter', 'warning', /no command works/, /still work/],
  [{ faults: { brokenCommands: ['expand'] } }, 'blitter', 'warning', /not working: expand/, /still work/],
  [{ faults: { blitterNeedsPanel: true } }, 'blitter', 'warning', /panel is on/, /first frame/],
])('%j is blamed on the %s alone', async (options, test, verdict, found, cure) => {
  const { trouble } = await examine(options);
  expect(trouble).toEqual([{ test, verdict, found: expect.stringMatching(found), cure: expect.stringMatching(cure) }]);
});

test('the full test finds a dead bit in the last byte', async () => {
  const { trouble } = await examine({ faults: { deadBits: { address: 0x5ffff, mask: 0x80 } } }, false);
  expect(trouble[0].found).toBe('1 of 393216 bytes wrong, the first at 0x5ffff');
});
