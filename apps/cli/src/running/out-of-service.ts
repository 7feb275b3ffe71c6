import { setTimeout } from 'node:timers/promises';
import { messageOf } from '@blitkit/core';
import { OutOfServiceScreen, type RunOptions } from '@blitkit/widgets';
import { createElement } from 'react';
import type { LoadedApp } from '../loading/app-exports.ts';
import { warn } from '../terminal/messages.ts';
import type { RunFlags } from './device-flags.ts';
import { openApp } from './open-app.ts';

const LONGEST_LOAD = 4000;

async function optionsOf(load: () => Promise<LoadedApp>): Promise<RunOptions> {
  const late = setTimeout(LONGEST_LOAD).then(() => Promise.reject(new Error('it takes too long')));
  try {
    return (await Promise.race([load(), late])).options;
  } catch (error) {
    // Whatever ended the app may well keep it from loading.
    warn(`the app cannot be loaded, so its options go unused: ${messageOf(error)}`);
    return {};
  }
}

/** Leaves the app's exit screen on the panel, without running the app, and ends the process. */
export async function leaveOutOfService(load: () => Promise<LoadedApp>, flags: RunFlags): Promise<never> {
  const options = await optionsOf(load);
  const { exitScreen = createElement(OutOfServiceScreen) } = options;
  // The unit's variables are set for this command too, but it has no watchdog to feed.
  delete process.env.NOTIFY_SOCKET;
  // Closing shows the exit screen, or the built-in one if that throws.
  const app = await openApp(
    createElement(OutOfServiceScreen),
    { ...options, exitScreen, input: undefined, onFrame: undefined },
    { ...flags, input: undefined, calibration: undefined },
  );
  await app.close();
  return process.exit(0);
}
