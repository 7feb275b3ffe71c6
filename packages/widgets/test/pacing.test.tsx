import { Emulator, ManualClock } from 'blitkit/driver';
import { createStore, Label, run, useStore } from 'blitkit/widgets';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Pacer } from '../src/renderer/pacing.ts';
import { deferred } from './helpers.tsx';
import { describeScene } from './random-widgets.ts';

describe('the pace of rendering', () => {
  test.each([
    ['busy', true],
    ['free', false],
  ])('a flood of values is merged while the bus is %s, and the last is shown', async (_name, busy) => {
    const store = createStore(0);
    const seen = [];
    function Sensor() {
      seen.push(useStore(store));
      return <Label>{seen.at(-1)}</Label>;
    }
    const emulator = new Emulator({ strict: true });
    let held;
    const device = {
      close: async () => {},
      run: (steps) => Promise.resolve(held?.promise).then(() => emulator.run(steps)),
    };
    const app = await run(<Sensor />, { device, display: { healthCheck: false }, closeOnSignals: false });
    onTestFinished(() => app.close());
    // Time stands still, however slow this machine is.
    const now = vi.spyOn(performance, 'now').mockReturnValue(performance.now());
    held = busy ? deferred() : undefined;
    for (let value = 1; value <= 1000; value++) await store.set(value);
    now.mockRestore();
    expect(seen.length).toBeLessThan(10);
    held?.resolve();
    await vi.waitFor(() => expect(describeScene(app.display.scene)).toContain('"1000"'), { timeout: 60_000 });
  });

  test('after a burst, each render waits for a rest, which is longer while a frame is on the bus', async () => {
    const clock = new ManualClock();
    const pacer = new Pacer(clock);
    const times = [];
    const render = () => {
      times.push(clock.now());
      pacer.noteCommit();
      pacer.schedule(render);
    };
    const wait = async (milliseconds) => {
      const drain = () => new Promise(setImmediate);
      await drain();
      await clock.advance(milliseconds, drain);
    };
    pacer.schedule(render);
    await wait(24);
    pacer.frameBegan();
    await wait(250);
    expect(times.slice(0, 6)).toEqual([0, 0, 0, 0, 12, 24]);
    expect(times.slice(6).map((time) => Math.round(time / 10))).toEqual([12, 22]);
  });
});
