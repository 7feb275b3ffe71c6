import { Command } from 'commander';
import { appFromExports } from '../loading/app-exports.ts';
import { addRunFlags, type RunFlags } from '../running/device-flags.ts';
import { runApp } from '../running/run-app.ts';
import { fail } from '../terminal/fail.ts';

/** The main function of a built app. It takes the flags of `blitkit run`. */
export async function start(load: () => Promise<Record<string, unknown>>): Promise<void> {
  await addRunFlags(new Command('node main.mjs').description("Runs this app; flags override the app's options."))
    .addHelpText(
      'after',
      '\nExamples:\n  node main.mjs --device spidev:/dev/spidev0.0 --input\n  node main.mjs --png panel.png',
    )
    .action(async (flags: RunFlags) => runApp(appFromExports('the app', await load()), flags))
    .parseAsync()
    .catch(fail);
}
