import type { Command } from 'commander';
import { addRunFlags, type RunFlags } from '../running/device-flags.ts';

async function run(path: string, flags: RunFlags): Promise<void> {
  // React's development build is several times slower.
  process.env.NODE_ENV ??= 'production';
  const { loadApp } = await import('../loading/load-app.ts');
  const { runApp } = await import('../running/run-app.ts');
  await runApp(await loadApp(path), flags);
}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description("run an app on a panel or the emulator until it is stopped; flags override the app's options")
    .argument('<app.tsx>', 'a file whose default export is a component');
  addRunFlags(command)
    .addHelpText(
      'after',
      '\nExamples:\n  blitkit run app.tsx --device spidev:/dev/spidev0.0 --input\n  blitkit run app.tsx --device serial:/dev/ttyACM0\n  blitkit run app.tsx --device emulator --log --png panel.png',
    )
    .action(run);
}
