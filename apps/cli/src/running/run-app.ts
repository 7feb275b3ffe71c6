import { messageOf } from '@blitkit/core';
import { Emulator } from '@blitkit/driver';
import type { CommittedFrame } from '@blitkit/scene';
import { type App, run } from '@blitkit/widgets';
import type { LoadedApp } from '../loading/app-exports.ts';
import { type RunFlags, withFlags } from './device-flags.ts';
import { pictureSaver, requireEmulator } from './emulator-picture.ts';

const LONGEST_TIMER = 2 ** 31 - 1;

const say = (text: string): void => console.error(`blitkit: ${text}`);
const warn = (warning: string): void => say(`warning: ${warning}`);

async function keepPicture(app: App, save: () => Promise<void>): Promise<void> {
  const saveOrSay = (): Promise<void> => save().catch((error: unknown) => say(messageOf(error)));
  app.display.on('frame', saveOrSay);
  // With a listener of its own, a signal closes the app but leaves the exit to it: the last picture is saved first.
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => app.close().then(saveOrSay).finally(process.exit));
  await save();
}

/** Runs an app until it closes. */
export async function runApp(loaded: LoadedApp, flags: RunFlags): Promise<void> {
  const options = withFlags(loaded.options, flags);
  if (flags.png) requireEmulator(options.device);
  const onFrame = (frame: CommittedFrame): void => {
    if (flags.log) console.log(`frame ${frame.index}: ${frame.operations.length} operations, ${frame.bytes} bytes`);
    options.onFrame?.(frame);
  };
  const app = await run(loaded.element, { onWarning: warn, ...options, onFrame });
  const { display } = app;
  display.on('health', ({ state }) => state === 'ok' && say('the picture is restored'));
  if (flags.png) await keepPicture(app, pictureSaver(display.transport, flags.png));

  const onEmulator = display.transport instanceof Emulator;
  say(
    `running on ${typeof options.device === 'string' ? options.device : onEmulator ? 'emulator' : 'its own transport'}; Ctrl-C stops it`,
  );
  if (onEmulator && !flags.png) say('the emulator has no window: add --png to see it, or try blitkit gallery');
  if (!onEmulator && !options.input) say('no input is read; add --input for touch, keys and encoders');
  // An idle screen has no timer, and the process would end.
  const keepAlive = setInterval(() => {}, LONGEST_TIMER);
  await app.closed;
  clearInterval(keepAlive);
}
