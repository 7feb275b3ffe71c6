import { BlitkitError, ManualClock, type Rotation } from '@blitkit/core';
import { Emulator, type PanelName } from '@blitkit/driver';
import type { CommittedFrame, PixelFormat } from '@blitkit/scene';
import type { BuiltInThemeName, RunOptions, SimulateProps } from '@blitkit/widgets';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ReactElement } from 'react';
import type { LoadedApp } from '../loading/app-exports.ts';
import { PICTURE } from '../output/kinds.ts';
import { Outputs } from '../output/outputs.ts';

interface ShotOptions {
  readonly theme?: BuiltInThemeName;
  readonly locale?: string;
  readonly panel?: PanelName;
  readonly format?: PixelFormat;
  readonly rotation?: string;
  readonly after?: number;
  readonly simulate?: boolean;
  readonly json?: boolean;
}

// Longer than the slowest fade that the chip can do.
const FADE_IS_OVER_MS = 70_000;

function parseMilliseconds(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Use a whole number of milliseconds.');
  return Number(text);
}

function overridden(options: RunOptions, { theme, locale, panel, format, rotation }: ShotOptions): RunOptions {
  const screen = {
    ...(panel && { panel }),
    ...(format && { format }),
    ...(rotation && { rotation: Number(rotation) as Rotation }),
  };
  return {
    ...options,
    theme: theme ?? options.theme,
    locale: locale ?? options.locale,
    // A picture touches no hardware.
    display: { ...options.display, ...screen, healthCheck: false, backlight: undefined },
    input: { ...options.input, devices: undefined },
  };
}

async function simulated(path: string, { element, simulation }: LoadedApp): Promise<ReactElement> {
  if (simulation === undefined) throw new BlitkitError(`${path}: --simulate needs it to export a simulation`);
  const [{ createElement }, { Simulate }] = await Promise.all([import('react'), import('blitkit/widgets')]);
  return createElement(Simulate, { simulation: simulation as SimulateProps['simulation'] }, element);
}

async function shot(path: string, out: string, flags: ShotOptions): Promise<void> {
  if (/\.[cm]?[jt]sx?$/.test(out))
    throw new BlitkitError(`${out}: is a source file; give the app first and then the PNG to write`);
  const [{ loadApp }, { run }, { writePng }] = await Promise.all([
    import('../loading/load-app.ts'),
    import('blitkit/widgets'),
    import('blitkit/driver/node'),
  ]);
  const outputs = new Outputs();
  const loaded = await loadApp(path);
  const element = flags.simulate ? await simulated(path, loaded) : loaded.element;
  const clock = new ManualClock();
  const device = new Emulator({ strict: true, clock });
  let first: CommittedFrame | undefined;
  const app = await run(element, {
    ...overridden(loaded.options, flags),
    device,
    clock,
    onFrame(frame: CommittedFrame): void {
      first ??= frame;
    },
    onError: (error) => console.error(`${path}: warning: ${error.message}`),
  }).catch((error: unknown) => {
    throw error instanceof BlitkitError ? new BlitkitError(`${path}: ${error.message}`, { cause: error }) : error;
  });
  try {
    await clock.advance(flags.after ?? 0, () => app.settle());
    if (!app.healthy) throw new BlitkitError(`${path}: the app stopped before the picture was taken`);
    if (flags.after === undefined && app.display.scene.pip?.effect === 'fadeIn') device.advance(FADE_IS_OVER_MS);
    const picture = device.picture();
    outputs.check(out, PICTURE);
    await writePng(out, picture);
    const figures = { file: out, width: picture.width, height: picture.height, firstFrameBytes: first?.bytes };
    const line = `${out}: ${picture.width}x${picture.height}; the first frame took ${first?.bytes} bytes`;
    if (out !== '/dev/stdout') console.log(flags.json ? JSON.stringify(figures, null, 2) : line);
  } finally {
    await app.close();
  }
  // The app may have left timers or sockets of its own open.
  setTimeout(() => process.exit(), 50).unref();
}

export function addShotCommand(program: Command): void {
  program
    .command('shot')
    .description("render an app file's default export on the emulator, and save the panel as a PNG")
    .argument('<app.tsx>', 'a file whose default export is a component; it may also export options')
    .argument('<out.png>', 'where to write the picture')
    .addOption(new Option('--theme <name>', 'the theme').choices(['dark', 'light', 'retro', 'grey']))
    .option('--locale <tag>', 'a language tag, such as de')
    .addOption(new Option('--panel <size>', 'the panel').choices(['480x272', '320x240', '800x480']))
    .addOption(new Option('--format <name>', 'the pixel format').choices(['rgb888', 'rgb565', 'rgb332', 'indexed']))
    .addOption(new Option('--rotation <degrees>', 'the rotation').choices(['0', '90', '180', '270']))
    .option('--after <ms>', "move the display's clock on by this much first", parseMilliseconds)
    .option('--simulate', 'feed its tags from the simulation that it exports')
    .option('--json', 'print the figures as JSON')
    .addHelpText(
      'after',
      '\nExamples:\n  blitkit shot thermostat.tsx thermostat.png\n  blitkit shot pump.tsx pump.png --theme retro --after 60000',
    )
    .action(shot);
}
