import {
  BlitkitError,
  BOOLEAN,
  checkProp,
  FUNCTION,
  NOT_NEGATIVE,
  oneOf,
  requireProp,
  type ValueRule,
} from '@blitkit/core';
import { Emulator } from '@blitkit/driver';
import { Display } from '@blitkit/scene';
import type { ReactNode } from 'react';
import { closeOnProcessEnd, openDevice, openInput } from '#host';
import { prepareIcons } from '../components/icon/icon-font.ts';
import { resolveInputSettings } from '../input/settings.ts';
import { resolveLocale } from '../locale/locale.tsx';
import { FontLibrary } from '../text/font-library.ts';
import { resolveTheme } from '../theme/themes.ts';
import type { App } from './app.ts';
import type { RunOptions } from './options.ts';
import { RunningApp, type Setup } from './running-app.tsx';
import { DEFAULT_CLOSE_TIMEOUT, settlesWithin } from './shutdown.ts';

const OPTION_NAME: ValueRule = oneOf([
  ...['device', 'bus', 'display', 'theme', 'fonts', 'fallbackFonts', 'locale', 'input', 'clock', 'failureNotices'],
  ...['exitScreen', 'faultScreen', 'closeTimeout', 'closeOnSignals', 'onFrame', 'onError', 'onWarning'],
]);

const LONGEST_EXIT_FRAME = 5000;

/** Starts an app, and resolves once its first frame has been sent. If that cannot be rendered, it closes the device and rejects. */
export function run(element: ReactNode, options: RunOptions = {}): Promise<App> {
  return start(element, options);
}

export async function start(element: ReactNode, options: RunOptions): Promise<RunningApp> {
  if (typeof element === 'function')
    throw new BlitkitError('run takes an element, not a component; write run(<App />)');
  for (const name of Object.keys(options)) requireProp("an option's name", name, OPTION_NAME);
  checkProp('closeTimeout', options.closeTimeout, NOT_NEGATIVE);
  checkProp('failureNotices', options.failureNotices, BOOLEAN);
  checkProp('faultScreen', options.faultScreen, FUNCTION);
  const { device = 'emulator', clock, fonts, input, onFrame, onError } = options;
  const setup: Setup = {
    theme: resolveTheme(options.theme),
    locale: resolveLocale(options.locale),
    settings: resolveInputSettings(input),
    failureNotices: options.failureNotices ?? true,
    fonts: await FontLibrary.open(fonts, options.fallbackFonts),
  };
  await prepareIcons();
  const transport = typeof device === 'string' ? await openDevice(device, { clock, ...options.bus }) : device;
  const isHardware = !(transport instanceof Emulator);
  const healthCheck = options.display?.healthCheck ?? isHardware;
  const display = await Display.open({ ...options.display, healthCheck, transport, clock, fonts });
  if (onFrame) display.on('frame', onFrame);
  display.on('warning', options.onWarning ?? ((warning) => console.warn(`blitkit: ${warning}`)));

  const app = new RunningApp(display, setup, options);
  // A bus that hangs must not keep the process from ending.
  const longestClose = 2 * (options.closeTimeout ?? DEFAULT_CLOSE_TIMEOUT) + LONGEST_EXIT_FRAME;
  if (options.closeOnSignals ?? true)
    app.cleanUps.push(closeOnProcessEnd((error) => settlesWithin(longestClose, app.close({ error }))));
  try {
    await showFirstFrame(app, element, onError);
    if (input && (isHardware || input.devices)) {
      const devices = await openInput({ ...input, panel: display.screen.panel }, (event) => app.input(event));
      app.cleanUps.push(() => devices.close());
    }
  } catch (error) {
    await app.close({ error: error instanceof Error ? error : undefined }).catch(() => {});
    throw error;
  }
  return app;
}

async function showFirstFrame(app: RunningApp, element: ReactNode, onError: RunOptions['onError']): Promise<void> {
  const errors: Error[] = [];
  const stopCollecting = app.on('error', (error) => errors.push(error));
  app.render(element);
  await app.settle();
  if (app.view.fault) throw app.view.fault;
  stopCollecting();
  if (onError) app.on('error', onError);
  for (const error of errors) app.report(error);
}
