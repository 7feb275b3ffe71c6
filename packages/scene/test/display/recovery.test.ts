import { Chip } from '@blitkit/driver/chip';
import { ChipRuleError, REG } from 'blitkit/driver';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { freshPicture, rig, sceneAt, showing } from './rig.ts';

describe('the periodic check', () => {
  test.each(['rgb888', 'rgb565', 'rgb332', 'indexed'])('writes nothing to a healthy chip in %s', async (format) => {
    const { display, sent, writes, pass, heartbeats, errors } = await showing(0, {
      format,
      healthCheck: { pictureBytes: 100_000 },
    });
    for (const n of [1, 2, 3]) {
      await display.show(sceneAt(n));
      sent.length = 0;
      await pass(8000);
      expect(writes()).toEqual([]);
    }
    expect([heartbeats.length, display.health, errors]).toEqual([24, { state: 'ok', confirmedAt: 24_000 }, []]);
  });

  test('costs about 1,150 bytes, or 130 without the picture', async () => {
    for (const [healthCheck, most] of [
      [true, 1200],
      [{ pictureBytes: 0 }, 150],
    ]) {
      const { sent, pass } = await showing(0, { healthCheck });
      await pass(1000);
      expect(Buffer.concat(sent).length).toSatisfy((bytes) => bytes > most - 100 && bytes <= most);
    }
  });

  test.each([false, true])('notices a reset from registers (memory scrambled: %s)', async (scrambleMemory) => {
    const backlight = vi.fn();
    const healthCheck = { pictureBytes: 0 };
    const { emulator, pass, shown, errors, states } = await showing(2, { healthCheck, backlight });
    emulator.glitch({ scrambleMemory });
    await pass(1000);
    expect(errors).toEqual(['the chip was reset or disturbed: REG[04h] reads 0x0, not 0x2']);
    expect([states, shown()]).toEqual([['restoring', 'ok'], await freshPicture(2)]);
    expect(backlight.mock.calls).toEqual([[true], [true]]);
  });

  test.each([
    ['PANEL_HEIGHT', true],
    ['DISPLAY', true],
    ['MAIN_MODE', false],
    ['PIP_X', false],
    ['PIP_ALPHA', false],
    ['BLIT_PITCH', false],
  ])('mends a corrupted %s (with a reset: %s)', async (name, reset) => {
    const { display, emulator, pass, shown, wasReset, errors } = await showing(2, { healthCheck: true });
    emulator.corruptRegister(REG[name], emulator.register(REG[name]) ^ 1);
    await pass(3000);
    expect([errors.length, wasReset(), shown()]).toEqual([1, reset, await freshPicture(2)]);
    await display.show(sceneAt(3));
    expect(shown()).toBe(await freshPicture(3));
  });

  test.each([
    ['rgb565', 'the last pixel', () => 261_119],
    ['rgb565', 'the PIP layer', (emulator) => emulator.register(0x52) + (emulator.register(0x54) << 16)],
    ['indexed', 'the palette', () => 0x60000],
  ])('in %s, comes round to one wrong bit in %s', async (format, _, place) => {
    const healthCheck = { pictureBytes: 50_000 };
    const { emulator, pass, shown, wasReset, errors } = await showing(2, { format, healthCheck });
    emulator.memory[place(emulator)] ^= 0x80;
    await pass(10_000);
    expect(errors).toEqual([`the picture was corrupted at address 0x${place(emulator).toString(16)}`]);
    expect([wasReset(), shown()]).toEqual([false, await freshPicture(2, format)]);
  });

  test('warns once of a dead bit, and does not repaint for ever', async () => {
    const faults = { deadBits: { address: 1000, mask: 0xff } };
    const { pass, warnings, frames } = await showing(0, { healthCheck: { pictureBytes: 200_000 } }, { faults });
    await pass(10_000);
    expect([warnings, frames]).toEqual([[expect.stringContaining('0x3e8 does not hold')], []]);
  });

  test('puts up with a chip whose unused bits read as 1', async () => {
    const { display, emulator, pass, errors, heartbeats } = await rig({ healthCheck: true });
    const transfer = emulator.transfer.bind(emulator);
    emulator.transfer = (bytes) =>
      transfer(bytes).map((byte, i) => (bytes[3] === 0x20 && i === 6 ? byte | 0x80 : byte));
    await display.show(sceneAt(0));
    await pass(3000);
    expect([errors, heartbeats.length]).toEqual([[], 3]);
  });

  test('gives no heartbeat while the bus is down', async () => {
    const { display, emulator, pass, heartbeats } = await showing(0, { healthCheck: true });
    await pass(1000);
    emulator.faults.unplugged = true;
    await pass(10_000);
    expect([heartbeats, display.health.state, display.health.confirmedAt]).toEqual([[1000], 'down', 1000]);
    emulator.faults.unplugged = false;
    await pass(3000);
    expect(heartbeats.at(-1)).toBe(14_000);
  });
});

describe('a bus error', () => {
  test('at any transaction of a frame is reported, and mended at once without blanking', async () => {
    const { display, emulator, sent, shown, errors, wasReset } = await showing(1);
    const { transactions } = await display.show(sceneAt(2));
    for (let failAfter = 0; failAfter < transactions; failAfter++) {
      await display.show(sceneAt(1));
      sent.length = errors.length = 0;
      emulator.faults.failAfter = failAfter;
      const frame = await display.show(sceneAt(2));
      if (emulator.faults.failAfter !== undefined) break;
      expect([frame.delivered, errors, wasReset()]).toEqual([true, ['the emulated bus failed'], false]);
      expect(shown()).toBe(await freshPicture(2));
    }
    expect(transactions).toBeGreaterThan(5);
  });

  test('that lasts is retried with back-off, whatever the updates, and ends in the latest scene', async () => {
    const { display, emulator, clock, pass, shown, states, frames } = await showing(0);
    const failures = [];
    display.on('error', () => failures.push(clock.now()));
    emulator.faults.unplugged = true;
    let unsettled = 0;
    let mostUnsettled = 0;
    for (let n = 1; n <= 800; n++) {
      mostUnsettled = Math.max(mostUnsettled, ++unsettled);
      void display.show(sceneAt(n % 12)).then(() => unsettled--);
      await display.settled();
      await pass(10);
    }
    expect(failures).toEqual([0, 0, 50, 150, 350, 750, 1550, 3150, 5150, 7150]);
    expect([clock.pendingTimers, frames, display.health.error.message]).toEqual([
      1,
      [],
      'the emulated bus is unplugged',
    ]);
    expect(mostUnsettled).toBeLessThan(210);
    emulator.faults.unplugged = false;
    emulator.glitch({ scrambleMemory: true });
    await pass(2000);
    expect([states, frames.length, shown()]).toEqual([['restoring', 'down', 'ok'], 1, await freshPicture(800 % 12)]);
    expect([clock.pendingTimers, unsettled]).toEqual([0, 0]);
  });

  test('is mended even if the listeners throw', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const { display, emulator, pass, shown } = await showing(0);
    for (const name of ['error', 'health']) display.on(name, () => JSON.parse(''));
    emulator.faults.unplugged = true;
    await display.show(sceneAt(1));
    emulator.faults.unplugged = false;
    await pass(50);
    expect([shown(), logged.mock.calls.length]).toEqual([await freshPicture(1), 5]);
  });

  test('whose retry fails in some other way is reported, and taken up by the next check', async () => {
    const { display, emulator, pass, shown, errors } = await showing(0, { healthCheck: true });
    emulator.faults.unplugged = true;
    await display.show(sceneAt(1));
    emulator.faults.unplugged = false;
    vi.spyOn(emulator, 'run').mockRejectedValueOnce(new ChipRuleError('odd'));
    await pass(1000);
    expect([errors.at(-1), display.health.state, shown()]).toEqual(['odd', 'ok', await freshPicture(1)]);
  });

  test('during a restart is survived too', async () => {
    const { display, emulator, pass, shown } = await showing(2, { healthCheck: true });
    for (let failAfter = 0; failAfter < 220; failAfter += failAfter < 40 ? 1 : 7) {
      emulator.glitch({ scrambleMemory: true });
      emulator.faults.failAfter = failAfter;
      await pass(2000);
      expect([display.health.state, shown()]).toEqual(['ok', await freshPicture(2)]);
    }
  });
});

describe('a stuck blitter', () => {
  test('is reported and reset, with the panel still on', async () => {
    const { display, emulator, errors, shown, wasReset } = await showing(0);
    emulator.faults.stuckBlitter = 'once';
    await display.show(sceneAt(1));
    expect(errors).toEqual(['timed out after 500 ms waiting for the blitter to become idle']);
    expect([wasReset(), shown()]).toEqual([false, await freshPicture(1)]);
  });

  test.each([
    ['at every blit', (emulator) => Object.assign(emulator.faults, { stuckBlitter: 'always' }), {}],
    ['only at blits larger than its trial', () => {}, { blitMicros: (pixels) => (pixels > 4 ? 1e9 : 1) }],
  ])('that sticks %s is given up for bursts', async (_, breakIt, chip) => {
    const { display, emulator, pass, shown, warnings } = await rig({}, chip);
    breakIt(emulator);
    await display.show(sceneAt(1));
    await pass(1000);
    expect([display.health.state, shown()]).toEqual(['ok', await freshPicture(1)]);
    expect(warnings).toEqual([expect.stringContaining('all pixels go over the bus')]);
  });
});

describe('a write that bypassed the scene', () => {
  const bypass = (emulator, build) => Chip.on(emulator).inTurn((send) => send(build));

  test.each([
    ['pixels', (batch) => batch.writeMemory(5000, new Uint8Array(99).fill(7)), false],
    ['the format', (batch) => batch.writeRegister(REG.MAIN_MODE, 6), false],
    ['the PIP effect', (batch) => batch.writeRegister(REG.PIP_EFFECT, 0), false],
    ['the power mode', (batch) => batch.writeRegister(REG.POWER, 0), true],
  ])('to %s is undone by the next frame', async (_, build, reset) => {
    const { display, emulator, shown, wasReset, errors } = await showing(2);
    await bypass(emulator, build);
    await display.show(sceneAt(2));
    expect([shown(), wasReset(), errors]).toEqual([await freshPicture(2), reset, []]);
  });

  test('is undone by the next check', async () => {
    const { emulator, shown, pass } = await showing(0, { healthCheck: true });
    await bypass(emulator, (batch) => batch.writeMemory(99_000, new Uint8Array(9)));
    await pass(1000);
    expect(shown()).toBe(await freshPicture(0));
  });

  test('may come from the backlight hook, which neither deadlocks nor loops', async () => {
    const backlight = (on) => bypass(emulator, (batch) => batch.writeRegister(REG.GPIO_STATE, Number(on)));
    const { display, emulator, pass, frames } = await rig({ healthCheck: true, backlight });
    await display.show(sceneAt(0));
    await display.sleep();
    await display.wake();
    frames.length = 0;
    await pass(10_000);
    expect([emulator.register(REG.GPIO_STATE), frames.length]).toEqual([1, 1]);
  });
});
