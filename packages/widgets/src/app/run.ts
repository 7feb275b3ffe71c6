import { BlitkitError, oneOf, requireProp, type ValueRule } from '@blitkit/core';
import { Emulator } from '@blitkit/driver';
import { Display } from '@blitkit/scene';
import type { ReactNode } from 'react';
import { closeOnSignals, openDevice, openInput } from '#host';
import { prepareIcons } from '../components/icon/icon-font.ts';
import { resolveInputSettings } from '../input/settings.ts';
import { resolveLocale } from '../locale/locale.tsx';
import { FontLibrary } from '../text/font-library.ts';
import { resolveTheme } from '../theme/themes.ts';
import type { App } from './app.ts';
import type { RunOptions } from './options.ts';
import { RunningApp, type Setup } from './running-app.tsx';

const OPTION_NAME: ValueRule = oneOf([
  ...['device', 'bus', 'display', 'theme', 'fonts', 'locale', 'input', 'clock'],
  ...['exitScreen', 'closeOnSignals', 'onFrame', 'onError', 'onWarning'],
]);

/** Starts an app, and resolves once its first frame has been sent. If that cannot be rendered, it closes the device and rejects. */
export function run(element: ReactNode, options: RunOptions = {}): Promise<App> {
  return start(element, options);
}

export async function start(element: ReactNode, options: RunOptions): Promise<RunningApp> {
  if (typeof element === 'function')
    throw new BlitkitError('run takes an element, not a component; write run(<App />)');
  for (const name of Object.keys(options)) requireProp("an option's name", name, OPTION_NAME);
  const { device = 'emulator', clock, fonts, input, onFrame, onError } = options;
  const setup: Setup = {
    theme: resolveTheme(options.theme),
    locale: resolveLocale(options.locale),
    settings: resolveInputSettings(input),
    fonts: await FontLibrary.open(fonts),
  };
  await prepareIcons();
  const transport = typeof device === 'string' ? await openDevice(device, { clock, ...options.bus }) : device;
  const isHardware = !(transport instanceof Emulator);
  const healthCheck = options.display?.healthCheck ?? isHardware;
  const display = await Display.open({ ...options.display, healthCheck, transport, clock, fonts });
  if (onFrame) display.on('frame', onFrame);
  display.on('warning', options.onWarning ?? ((warning) => console.warn(`blitkit: ${warning}`)));

  const app = new RunningApp(display, setup, options.exitScreen);
  try {
    await showFirstFrame(app, element, onError);
    if (input && (isHardware || input.devices)) {
      const devices = await openInput({ ...input, panel: display.screen.panel }, (event) => app.input(event));
      app.cleanUps.push(() => devices.close());
    }
  } catch (error) {
    await app.close().catch(() => {});
    throw error;
  }
  if (options.closeOnSignals ?? true) app.cleanUps.push(closeOnSignals(() => app.close()));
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
