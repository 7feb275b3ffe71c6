import { Command } from 'commander';
import { appFromExports, type LoadedApp } from '../loading/app-exports.ts';
import { PICTURE } from '../output/kinds.ts';
import { Outputs } from '../output/outputs.ts';
import { parseCommandLine } from '../running/app-flags.ts';
import { addRunFlags, type RunFlags } from '../running/device-flags.ts';
import { leaveOutOfService } from '../running/out-of-service.ts';
import { runApp } from '../running/run-app.ts';
import { fail } from '../terminal/fail.ts';

function command(): Command {
  return addRunFlags(
    new Command('node main.mjs').description("Runs this app; flags override the app's options."),
  ).addHelpText(
    'after',
    '\nExamples:\n  node main.mjs --device spidev:/dev/spidev0.0 --input\n  node main.mjs --png panel.png',
  );
}

async function main(load: () => Promise<LoadedApp>): Promise<void> {
  const argv = process.argv.slice(2);
  const known = command();
  known.parseOptions(argv);
  const flags = known.opts<RunFlags>();
  const outputs = new Outputs();
  if (flags.png) outputs.check(flags.png, PICTURE);
  if (flags.outOfService) return leaveOutOfService(load, flags);
  const app = await load().catch((error: unknown) => {
    if (argv.includes('--help')) command().help();
    throw error;
  });
  // The picture may also be one that the app shows.
  if (flags.png) outputs.check(flags.png, PICTURE);
  await runApp(app, parseCommandLine(command(), argv, app.flags));
}

/** The main function of a built app. It takes the flags of `blitkit run`, and the app's own. */
export async function start(load: () => Promise<Record<string, unknown>>): Promise<void> {
  await main(async () => appFromExports('the app', await load())).catch(fail);
}
