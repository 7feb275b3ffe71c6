import { Box, run } from 'blitkit/widgets';
import { createElement } from 'react';
import { expect, test, vi } from 'vitest';
import { startApp } from '../src/running/start-app.ts';

const CONTEXT = { flags: {}, args: [] };
const open = () => run(createElement(Box), { closeOnSignals: false, closeTimeout: 60_000 });

test('start is not called once the app has closed', async () => {
  const [app, start] = [await open(), vi.fn()];
  await app.close();
  await startApp(app, start, CONTEXT);
  expect(start).not.toHaveBeenCalled();
});

test('closing waits for a start that is under way, and calls its clean-up once', async () => {
  const [app, cleanUp] = [await open(), vi.fn()];
  let connected: (cleanUp) => void;
  const started = startApp(app, () => new Promise((resolve) => (connected = resolve)), CONTEXT);
  await expect.poll(() => connected).toBeDefined();
  const closed = app.close();
  setImmediate(() => connected(cleanUp));
  await Promise.all([closed, started]);
  expect(cleanUp).toHaveBeenCalledOnce();
});
