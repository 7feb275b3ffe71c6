import { effectMilliseconds } from '@blitkit/driver/chip';
import { ChipRuleError, Emulator, PIP_EFFECT, REG, S1d13781Gfx } from 'blitkit/driver';
import { Display } from 'blitkit/scene';
import { describe, expect, test } from 'vitest';
import { bytes, PANEL, runningChip } from './bench.ts';

const PIP_AT = 0x50000;
const FILL = { kind: 'fill', bytesPerPixel: 2, pitch: 8, width: 8, height: 1, color: 0 } as const;
const choose = (effect) => (batch) => batch.setRegisters([[REG.PIP_EFFECT, (9 << 9) | PIP_EFFECT[effect]]]);

async function showing(effect, blend = 0x300 | 64) {
  const chip = await runningChip();
  await chip.send((batch) => {
    batch.setRegisters([
      [REG.PIP_MODE, 1],
      [REG.PIP_ADDRESS_LOW, 0],
      [REG.PIP_ADDRESS_HIGH, PIP_AT >> 16],
      [REG.PIP_WIDTH, 8],
      [REG.PIP_HEIGHT, 8],
      [REG.PIP_ALPHA, blend],
    ]);
    choose(effect)(batch);
  });
  /** How long the chip takes over a batch. */
  const time = async (build) => {
    const start = chip.emulator.time;
    await chip.send(build);
    return chip.emulator.time - start;
  };
  return { ...chip, time };
}

const lengthOf = (effect) => effectMilliseconds(PANEL, { effect: PIP_EFFECT[effect], frames: 10, alpha: 64, step: 8 });

test('eight steps of ten frames take 80 refreshes of 16.8 ms', () => {
  expect(['fadeIn', 'pulse', 'blink', 'normal'].map(lengthOf)).toEqual(
    [1344, 2688, 336, 0].map((ms) => expect.closeTo(ms)),
  );
});

describe.each(['fadeIn', 'fadeOut'])('leaving %s', (effect) => {
  test('waits for its end, once', async () => {
    const { time } = await showing(effect);
    expect((await time(choose('off'))) / lengthOf(effect)).toBeCloseTo(1, 1);
    expect(await time(choose('normal'))).toBeLessThan(0.1);
  });

  test('without the wait is refused', async () => {
    const { emulator } = await showing(effect);
    expect(() => emulator.transfer(bytes('80 06 08 60 00'))).toThrow(/before its fade has ended/);
  });
});

describe.each(['blink', 'blinkInverted', 'pulse'])('after %s is switched off', (effect) => {
  test.each([
    ['a write', (address) => (batch) => batch.writeMemory(address, bytes('01 02'))],
    ['a blit', (destination) => (batch) => batch.blit({ ...FILL, destination })],
  ])("%s to the layer's memory waits for the cycle's end, and no other does", async (_, write) => {
    const { time } = await showing(effect);
    expect(await time(choose('off'))).toBeLessThan(0.1);
    expect(await time(write(PIP_AT + 128))).toBeLessThan(0.1);
    expect((await time(write(PIP_AT + 126))) / lengthOf(effect)).toBeCloseTo(1, 1);
  });

  test('a write without the wait is refused', async () => {
    const { emulator, send } = await showing(effect);
    await send(choose('off'));
    expect(() => emulator.transfer(bytes('80 05 00 00 01'))).toThrow(/before the last cycle/);
    emulator.advance(lengthOf(effect));
    expect(emulator.register(REG.PIP_EFFECT) & 8).toBe(0);
  });
});

test('a fade whose step does not divide its alpha is refused', async () => {
  await expect(showing('fadeIn', 0x300 | 20)).rejects.toThrow(
    new ChipRuleError("a fade's step of 8 does not divide its alpha of 20"),
  );
});

test("Epson's API lowers the step until it divides, and waits also after a wait that timed out", async () => {
  const lcd = new S1d13781Gfx(new Emulator({ strict: true }));
  await lcd.begin({ panel: '320x240' });
  lcd.pipSetAlphaBlendStep(8);
  lcd.pipSetAlphaBlendRatio(31);
  expect(lcd.pipGetAlphaBlendStep()).toBe(8);
  await lcd.pipSetDisplayMode(S1d13781Gfx.pipFadeIn);
  expect(lcd.pipGetAlphaBlendStep()).toBe(4);
  expect(await lcd.pipWaitForFade(1)).toBe(false);
  await lcd.pipSetDisplayMode(S1d13781Gfx.pipDisabled);
  expect(await lcd.pipWaitForFade(0)).toBe(true);
});

test.each(['fadeIn', 'blink', 'pulse'])('a display keeps the rules of %s wherever the bus fails', async (effect) => {
  const main = { background: '#102030', children: [] };
  const pip = (width) => ({
    x: 0,
    y: 0,
    width,
    height: 20,
    background: '#ff0000',
    children: [],
    effect,
    effectFrames: 2,
  });
  for (let failAfter = 0; failAfter < 12; failAfter++) {
    const transport = new Emulator({ strict: true });
    const display = await Display.open({ transport });
    await display.show({ main });
    transport.faults.failAfter = failAfter;
    for (const scene of [{ main, pip: pip(20) }, { main }, { main, pip: { ...pip(24), effect: 'normal' } }])
      expect((await display.show(scene)).delivered).toBe(true);
    await display.close();
  }
});
