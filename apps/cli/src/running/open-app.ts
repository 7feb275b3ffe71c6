import { messageOf, systemClock } from '@blitkit/core';
import { Emulator } from '@blitkit/driver';
import type { CommittedFrame } from '@blitkit/scene';
import { type App, FaultScreen, OutOfServiceScreen, type RunOptions, run } from '@blitkit/widgets';
import { createElement, type ReactNode } from 'react';
import { say, warn } from '../terminal/messages.ts';
import { type RunFlags, withFlags } from './device-flags.ts';
import { isEmulator, pictureSaver, requireEmulator } from './emulator-picture.ts';
import { withWatchdogChecks } from './watchdog.ts';

const LONGEST_TIMER = 2 ** 31 - 1;

/** The emulator for `--png`. It saves its last picture as it closes, before the process can end. */
function savingEmulator(
  { device, bus, clock }: RunOptions,
  path: string,
): { emulator: Emulator; save(): Promise<void> } {
  const emulator =
    device instanceof Emulator
      ? device
      : new Emulator({ clock: clock ?? bus?.clock ?? systemClock, spiHz: bus?.writeHz });
  const save = pictureSaver(emulator, path);
  emulator.close = save;
  return { emulator, save };
}

/** Runs an element as the commands do: under their flags, with their exit screens, until it is closed. */
export async function openApp(element: ReactNode, appOptions: RunOptions, flags: RunFlags): Promise<App> {
  const options = withWatchdogChecks(withFlags(appOptions, flags));
  if (flags.png) requireEmulator(options.device);
  const png = flags.png ? savingEmulator(options, flags.png) : undefined;
  const onFrame = (frame: CommittedFrame): void => {
    if (flags.log) console.log(`frame ${frame.index}: ${frame.operations.length} operations, ${frame.bytes} bytes`);
    options.onFrame?.(frame);
  };
  const app = await run(element, {
    onWarning: warn,
    faultScreen: (error) => createElement(FaultScreen, { error }),
    // A real panel would go on showing the last values.
    ...(!isEmulator(options.device) && { exitScreen: createElement(OutOfServiceScreen) }),
    ...options,
    ...(png && { device: png.emulator }),
    onFrame,
  });
  app.display.on('health', ({ state }) => state === 'ok' && say('the picture is restored'));
  if (png) {
    app.display.on('frame', () => void png.save().catch((error: unknown) => say(messageOf(error))));
    await png.save();
  }
  // An idle screen has no timer, and the process would end.
  const keepAlive = setInterval(() => {}, LONGEST_TIMER);
  void app.closed.then(() => clearInterval(keepAlive));
  return app;
}

/** Says where the app runs, and what a newcomer may have left out. */
export function announce(appOptions: RunOptions, flags: RunFlags): void {
  const { device = 'emulator', input } = withFlags(appOptions, flags);
  const onEmulator = isEmulator(device);
  say(
    `running on ${typeof device === 'string' ? device : onEmulator ? 'emulator' : 'its own transport'}; Ctrl-C stops it`,
  );
  if (onEmulator && !flags.png) say('the emulator has no window: add --png to see it, or try blitkit gallery');
  if (!onEmulator && !input) say('no input is read; add --input for touch, keys and encoders');
}
