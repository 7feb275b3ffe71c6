import { Command } from 'commander';
import type { LoadedApp } from '../loading/app-exports.ts';
import { PICTURE } from '../output/kinds.ts';
import { Outputs } from '../output/outputs.ts';
import { type CommandLine, parseCommandLine } from '../running/app-flags.ts';
import { addRunFlags, type RunFlags } from '../running/device-flags.ts';

function describe(command: Command): Command {
  command
    .description("run an app on a panel or the emulator until it is stopped; flags override the app's options")
    .argument('<app.tsx>', 'a file whose default export is a component; its own flags come after it');
  addRunFlags(command).option('--watch', 'load each file again when it is saved, keeping state');
  return command.addHelpText(
    'after',
    '\nExamples:\n  blitkit run app.tsx --device spidev:/dev/spidev0.0 --input\n  blitkit run app.tsx --device serial:/dev/ttyACM0 --watch\n  blitkit run app.tsx --device emulator --log --png panel.png',
  );
}

/** The app's own flags are known only once it is loaded, so the command line is read a second time. */
function commandLineFor({ flags }: LoadedApp): CommandLine {
  const argv = process.argv.slice(process.argv.indexOf('run', 2) + 1);
  return parseCommandLine(describe(new Command('blitkit run')), argv, flags);
}

async function run(path: string, flags: RunFlags & { readonly watch?: boolean }, command: Command): Promise<void> {
  if (path.startsWith('-')) command.error(`error: unknown option '${path}'`);
  const watches = flags.watch && !flags.outOfService;
  // React's development build is several times slower, but only it can replace a component.
  if (watches) process.env.NODE_ENV = 'development';
  process.env.NODE_ENV ??= 'production';
  const { loadApp } = await import('../loading/load-app.ts');
  const outputs = new Outputs();
  if (flags.png) outputs.check(flags.png, PICTURE);
  if (flags.outOfService)
    return (await import('../running/out-of-service.ts')).leaveOutOfService(() => loadApp(path), flags);
  const checked = (app: LoadedApp): CommandLine => {
    // The picture may also be one that the app shows.
    if (flags.png) outputs.check(flags.png, PICTURE);
    return commandLineFor(app);
  };
  if (watches) {
    (await import('../watching/refresh.ts')).installRefresh();
    return (await import('../watching/watch-app.ts')).watchApp(path, flags, checked);
  }
  const { runApp } = await import('../running/run-app.ts');
  const app = await loadApp(path);
  await runApp(app, checked(app));
}

export function addRunCommand(program: Command): void {
  describe(program.command('run')).allowUnknownOption().allowExcessArguments().action(run);
}
