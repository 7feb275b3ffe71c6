import { Emulator, messageOf } from 'blitkit/driver';
import type { CommittedFrame } from 'blitkit/scene';
import type { App } from 'blitkit/widgets';
import type { Command } from 'commander';
import { addDeviceFlags, type DeviceFlags, withFlags } from '../hardware/device-flags.ts';

interface RunFlags extends DeviceFlags {
  readonly log?: boolean;
  readonly png?: string;
}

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

async function runApp(path: string, flags: RunFlags): Promise<void> {
  // React's development build is several times slower.
  process.env.NODE_ENV ??= 'production';
  const { loadApp } = await import('../load-app.ts');
  const { pictureSaver, requireEmulator } = await import('../hardware/emulator-picture.ts');
  const loaded = await loadApp(path);
  const { run } = await import('blitkit/widgets');
  const options = withFlags(loaded.options, flags);
  if (flags.png) requireEmulator(options.device);
  const onFrame = (frame: CommittedFrame): void => {
    if (flags.log) console.log(`frame ${frame.index}: ${frame.operations.length} operations, ${frame.bytes} bytes`);
    if (frame.index === 0) frame.warnings.forEach(warn);
    options.onFrame?.(frame);
  };
  const app = await run(loaded.element, { ...options, onFrame });
  const { display } = app;
  display.chip?.warnings.forEach(warn);
  display.on('warning', warn);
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

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description("run an app on a panel or the emulator until it is stopped; flags override the app's options")
    .argument('<app.tsx>', 'a file whose default export is a component');
  addDeviceFlags(command)
    .option('--input [paths...]', 'read touch, keys and encoders from these event devices, or from all')
    .option('--calibration <file.json>', 'what blitkit calibrate saved; implies --input')
    .option('--log', "print each frame's cost")
    .option('--png <out.png>', 'with the emulator, keep the panel in this file')
    .addHelpText(
      'after',
      '\nExamples:\n  blitkit run app.tsx --device spidev:/dev/spidev0.0 --input\n  blitkit run app.tsx --device serial:/dev/ttyACM0\n  blitkit run app.tsx --device emulator --log --png panel.png',
    )
    .action(runApp);
}
