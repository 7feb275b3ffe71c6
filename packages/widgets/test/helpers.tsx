import { render } from 'blitkit/testing';
import { createTheme } from 'blitkit/widgets';
import { useState } from 'react';
import { onTestFinished } from 'vitest';

const BITMAP = 'Ascii9x13';

/** The dark theme with nothing smoothed, so that operations are few enough to read. */
export const crisp = createTheme('dark', {
  fonts: { small: 'Latin6x10', body: BITMAP, strong: BITMAP, title: BITMAP, readout: BITMAP },
  radius: 0,
  antialias: false,
});

/** Renders until the test ends. */
export async function show(element, options = {}) {
  const screen = await render(element, options);
  onTestFinished(() => screen.close());
  return screen;
}

/** Keeps an input's value, and notes each commit in `log`. */
export function Kept({ input: Input, initial, log = [], ...props }) {
  const [value, setValue] = useState(initial);
  const change = (next) => {
    log.push(next);
    setValue(next);
  };
  return <Input {...props} value={value} onChange={change} />;
}

/** Handlers that note their calls. */
export function pressLog() {
  const log = [];
  const handlers = {
    onPressIn: () => log.push('in'),
    onPressOut: ({ cancelled }) => log.push(cancelled ? 'cancelled' : 'out'),
    onPress: () => log.push('press'),
  };
  return { log, handlers };
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

export function samePixels(a, b) {
  return Buffer.from(a.pixels.buffer).equals(Buffer.from(b.pixels.buffer));
}
