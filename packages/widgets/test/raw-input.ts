import { Emulator, ManualClock } from 'blitkit/driver';
import { run } from 'blitkit/widgets';
import { onTestFinished } from 'vitest';
import { crisp, deferred } from './helpers.tsx';

export const middleOf = ({ rect }) => ({ x: rect.x + (rect.width >> 1), y: rect.y + (rect.height >> 1) });
export const tapEvents = (point) => ['down', 'up'].map((phase) => ({ type: 'pointer', phase, ...point }));
export const keyEvents = (key = 'Enter') => ['down', 'up'].map((phase) => ({ type: 'key', phase, key }));

/** Raw events, which unlike `tap` and `press` get no benefit of the doubt. */
export async function send(screen, events) {
  for (const event of events) await screen.input(event);
}

/** An app on a bus that can be held up. */
export async function onSlowBus(element, more = {}) {
  const clock = new ManualClock();
  const emulator = new Emulator({ strict: true, clock });
  let held;
  const device = {
    close: async () => {},
    run: (steps) => Promise.resolve(held?.promise).then(() => emulator.run(steps)),
  };
  const display = { healthCheck: false, ...more.display };
  const app = await run(element, {
    theme: crisp,
    closeOnSignals: false,
    device,
    clock,
    display,
    onError: more.onError,
    input: { ...more.input, devices: [] },
  });
  const release = async () => {
    held?.resolve();
    await app.settle();
  };
  onTestFinished(() => release().then(() => app.close()));
  return {
    app,
    release,
    hold() {
      held = deferred();
    },
    wait: (milliseconds) => clock.advance(milliseconds),
    async send(events) {
      for (const event of events) app.input(event);
      await new Promise((resolve) => setImmediate(resolve));
    },
  };
}
