import { BusError } from 'blitkit/driver';
import { describe, expect, test } from 'vitest';
import { box, inter, openRig, scene, text } from './rig.ts';

const font = inter(20);
const reading = (value) => scene([text(10, 10, value, { font })]);
const DEAR = { transactionCharge: 50 };

describe('where transactions are dear', () => {
  test('digits that changed together are one blit after the bus has been idle', async () => {
    const { show, idle } = await openRig(DEAR);
    for (const value of ['45.3', '48.7', '45.3']) await show(reading(value));
    expect((await show(reading('48.7'))).kinds).toEqual(['copy', 'copy']);
    expect(await idle()).toBeGreaterThan(0);
    await show(reading('41.1'));
    expect((await show(reading('48.7'))).kinds).toEqual(['copy']);
  });

  test('a word that the screen shows already is one blit', async () => {
    const { show } = await openRig(DEAR);
    const lines = [10, 50].map((y) => text(10, y, 'Conveyor', { font }));
    await show(scene([lines[0], box(0, 200, 5, 5, '#ffffff')]));
    const { kinds } = await show(scene([lines[0], box(0, 200, 5, 5, '#ffffff'), { ...lines[1], text: 'a Conveyor' }]));
    expect(kinds.filter((kind) => kind !== 'upload')).toEqual(['copy', 'move']);
  });

  test('what was painted over before the bus was idle is not kept', async () => {
    const { show, idle } = await openRig(DEAR);
    await show(reading('45.3'));
    await show(scene([]));
    expect(await idle()).toBe(0);
  });

  test('the work ends, and leaves no timer, also on closing', async () => {
    const { show, idle, clock, display } = await openRig(DEAR);
    await show(reading('45.3'));
    await idle();
    expect([clock.pendingTimers, await idle()]).toEqual([0, 0]);
    await show(reading('58.7'));
    await display.close();
    expect(clock.pendingTimers).toBe(0);
  });

  test('a frame waits for one short batch at most', async () => {
    const { show, clock, display, emulator } = await openRig(DEAR);
    const words = Array.from({ length: 60 }, (_, n) => text(60 * (n % 8), 30 * (n >> 3), `${n * 37 + 100}`, { font }));
    await show(scene(words));
    const run = emulator.run.bind(emulator);
    const batches = [];
    let frame;
    emulator.run = (steps) => {
      batches.push(steps.length);
      frame ??= display.show(scene([]));
      return run(steps);
    };
    await clock.advance(100);
    await display.settled();
    await frame;
    expect(batches).toHaveLength(2);
    expect(batches[0]).toBeLessThanOrEqual(36);
  });

  test('a fault of the bus in idle time is reported and mended', async () => {
    const { show, idle, display, emulator } = await openRig(DEAR);
    const events = [];
    await show(reading('45.3'));
    display.on('error', ({ message }) => events.push(message));
    display.on('frame', ({ fresh }) => events.push({ fresh }));
    const run = emulator.run.bind(emulator);
    emulator.run = () => {
      emulator.run = run;
      throw new BusError('unplugged');
    };
    await idle();
    expect(events).toEqual(['unplugged', { fresh: true }]);
    await show(reading('48.7'));
  });

  test('a sleeping chip is left alone', async () => {
    const { show, idle, display } = await openRig(DEAR);
    await show(reading('45.3'));
    await display.sleep();
    expect(await idle()).toBe(0);
  });
});

test('where transactions are free, an idle display sends nothing and has no timer', async () => {
  const { show, idle, clock } = await openRig();
  await show(reading('45.3'));
  expect([clock.pendingTimers, await idle()]).toEqual([0, 0]);
});
