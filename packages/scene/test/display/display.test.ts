import { BlitkitError, ChipRuleError, Emulator, REG } from 'blitkit/driver';
import { Display } from 'blitkit/scene';
import { describe, expect, test, vi } from 'vitest';
import { fingerprint, freshPicture, isDark, rig, sceneAt, showing } from './rig.ts';

describe('starting', () => {
  test.each([{}, { faults: { blitterNeedsPanel: true } }, { model: 's1d13l01' }])(
    'over random memory the panel is dark until the first frame is whole: %j',
    async (chip) => {
      const lit = new Set<number>();
      const emulator = new Emulator({
        strict: true,
        ...chip,
        onTransaction: () => {
          if (emulator.register(REG.DISPLAY) & 1 && !isDark(emulator)) lit.add(fingerprint(emulator.picture()));
        },
      });
      await (await Display.open({ transport: emulator })).show(sceneAt(2));
      expect([...lit]).toEqual([await freshPicture(2)]);
    },
  );

  test.each([
    [{ model: 's1d13l01' }, [/S1D13L01/]],
    [{ faults: { blitterNeedsPanel: true } }, []],
    ...['fill', 'move', 'moveBackwards', 'expand'].map((name) => [{ faults: { brokenCommands: [name] } }, [name]]),
  ])('%j shows exact pictures', async (chip, warned) => {
    const { display, shown, warnings, errors } = await rig({ healthCheck: true }, chip);
    for (const n of [0, 1, 2, 1, 0]) {
      await display.show(sceneAt(n));
      expect(shown()).toBe(await freshPicture(n));
    }
    expect([warnings, errors]).toEqual([warned.map((pattern) => expect.stringMatching(pattern)), []]);
  });

  test('a missing chip or a bad option rejects, and closes the transport', async () => {
    for (const [model, healthCheck, message] of [
      ['missing', false, /no display controller answers/],
      ['s1d13781', { interval: 0 }, /healthCheck.interval/],
      ['s1d13781', { pictureBytes: 1.5 }, /healthCheck.pictureBytes/],
    ]) {
      const transport = new Emulator({ model });
      const close = vi.spyOn(transport, 'close');
      await expect(Display.open({ transport, healthCheck })).rejects.toThrow(message);
      expect(close).toHaveBeenCalledOnce();
    }
  });
});

describe('updates', () => {
  test('an equal scene sends nothing, and an idle display sets no timer', async () => {
    const { display, sent, clock } = await showing(1);
    await display.show(sceneAt(1));
    expect([sent, clock.pendingTimers]).toEqual([[], 0]);
  });

  test('a rejected scene leaves the display as it was, and usable', async () => {
    const { display, sent, shown } = await showing(0);
    await expect(display.update((draft) => Object.assign(draft.main, { background: 'x' }))).rejects.toThrow(
      BlitkitError,
    );
    expect([sent, display.scene]).toEqual([[], sceneAt(0)]);
    await display.show(sceneAt(1));
    expect(shown()).toBe(await freshPicture(1));
  });

  test('on a slow bus, 1,000 updates merge into one frame', async () => {
    const { display, emulator, frames, shown } = await showing(0);
    const run = emulator.run.bind(emulator);
    const gate = new Promise((release) => {
      vi.spyOn(emulator, 'run').mockImplementationOnce((steps) => new Promise(release).then(() => run(steps)));
    });
    const updates = [display.show(sceneAt(1))];
    const open = await gate;
    for (let n = 0; n < 1000; n++) updates.push(display.show(sceneAt(n % 12)));
    open();
    expect(new Set(await Promise.all(updates)).size).toBe(2);
    expect([frames.length, shown()]).toEqual([2, await freshPicture(999 % 12)]);
  });

  test('traffic that breaks a rule of the chip is a rejection, not a retry', async () => {
    const { display, emulator } = await showing(0);
    vi.spyOn(emulator, 'run').mockRejectedValueOnce(new ChipRuleError('bad'));
    await expect(display.show(sceneAt(1))).rejects.toThrow('bad');
    expect((await display.show(sceneAt(1))).fresh).toBe(true);
  });
});

describe('vertical blanking', () => {
  test('each frame starts within it, and an equal scene does not wait', async () => {
    const blanking = [];
    const note = ([command]) => command === 0x80 && blanking.push(running?.emulator.register(REG.DISPLAY) & 0x80);
    let running: Awaited<ReturnType<typeof showing>>;
    running = await showing(0, { waitForBlanking: true, healthCheck: true }, { onTransaction: note });
    const { display, emulator, sent, pass, errors } = running;
    for (const n of [1, 2, 3]) {
      emulator.advance(n * 5);
      blanking.length = 0;
      await display.show(sceneAt(n));
      expect(blanking[0]).toBe(0x80);
    }
    await pass(1000);
    sent.length = 0;
    await display.show(sceneAt(3));
    expect([sent, errors]).toEqual([[], []]);
  });

  test('is given up, with a warning, on a chip that never reports it', async () => {
    const { display, emulator, warnings, errors, shown } = await showing(0, { waitForBlanking: true });
    const transfer = emulator.transfer.bind(emulator);
    emulator.transfer = (bytes) => transfer(bytes).map((byte) => (bytes[3] === 0x22 && bytes.length === 6 ? 0 : byte));
    for (const n of [1, 2]) await display.show(sceneAt(n));
    expect([errors.length, warnings]).toEqual([1, [expect.stringContaining('no longer wait')]]);
    expect(shown()).toBe(await freshPicture(2));
  });
});

describe('sleep', () => {
  test('darkens the backlight first, holds updates, and lights it last over the latest scene', async () => {
    const calls = [];
    const { display, emulator, sent, shown, pass, heartbeats, writes } = await rig({
      healthCheck: true,
      backlight: (on) => calls.push([on, shown()]),
    });
    await display.show(sceneAt(0));
    await display.sleep();
    expect([display.asleep, isDark(emulator), emulator.register(REG.POWER)]).toEqual([true, true, 1]);
    sent.length = 0;
    expect((await display.show(sceneAt(1))).delivered).toBe(false);
    await pass(2000);
    expect([writes(), heartbeats, display.health.state]).toEqual([[], [1000, 2000], 'ok']);
    await display.wake();
    const [first, second] = [await freshPicture(0), await freshPicture(1)];
    expect(calls).toEqual([
      [true, first],
      [false, first],
      [true, second],
    ]);
  });

  test.each([true, false])('a reset in sleep never lights the panel (health check: %s)', async (healthCheck) => {
    const { display, emulator, shown, pass } = await showing(2, { healthCheck });
    await display.sleep();
    emulator.glitch({ scrambleMemory: true });
    await pass(3000);
    expect(isDark(emulator)).toBe(true);
    await display.wake();
    expect(shown()).toBe(await freshPicture(2));
  });

  test('a change of mind before the bus is free leaves the backlight on', async () => {
    const backlight = vi.fn();
    const { display, shown } = await showing(0, { backlight });
    await Promise.all([display.sleep(), display.wake()]);
    expect([backlight.mock.lastCall, shown()]).toEqual([[true], await freshPicture(0)]);
  });

  test('a backlight hook that throws is reported, and stops nothing', async () => {
    const { display, errors, emulator } = await showing(0, { backlight: () => Promise.reject(new Error('EACCES')) });
    await display.sleep();
    expect([errors.at(-1), isDark(emulator)]).toEqual(['the backlight hook failed: EACCES', true]);
  });
});

describe('closing', () => {
  test('finishes the last frame, stops the timers, and refuses more', async () => {
    const { display, shown, clock, states } = await showing(0, { healthCheck: true });
    void display.show(sceneAt(1));
    await Promise.all([display.close(), display.close()]);
    expect([shown(), clock.pendingTimers, states]).toEqual([await freshPicture(1), 0, ['closed']]);
    await expect(display.show(sceneAt(2))).rejects.toThrow('closed');
  });

  test.each(['awake', 'asleep', 'reset'])('leaves the exit scene on a chip that is %s', async (state) => {
    const { display, emulator, shown } = await showing(0);
    if (state === 'asleep') await display.sleep();
    if (state === 'reset') emulator.glitch();
    await display.close({ exitScene: sceneAt(5) });
    expect(shown()).toBe(await freshPicture(5));
  });

  test.each([undefined, sceneAt(5)])('does not wait for a bus that is down (%#)', async (exitScene) => {
    const { display, emulator, clock } = await showing(0);
    emulator.faults.unplugged = true;
    await display.show(sceneAt(1));
    const waiting = display.show(sceneAt(2));
    await display.close({ exitScene });
    expect([(await waiting).delivered, clock.pendingTimers, display.health.state]).toEqual([false, 0, 'closed']);
  });

  test('an invalid exit scene is rejected, and the transport still closes', async () => {
    const { display, emulator, clock } = await showing(0);
    const close = vi.spyOn(emulator, 'close');
    emulator.faults.unplugged = true;
    await display.show(sceneAt(1));
    await expect(display.close({ exitScene: { main: {} } })).rejects.toThrow(BlitkitError);
    expect([close.mock.calls.length, clock.pendingTimers]).toEqual([1, 0]);
  });
});
