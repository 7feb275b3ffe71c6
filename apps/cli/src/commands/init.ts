import { relative, resolve } from 'node:path';
import type { Command } from 'commander';

async function init(folder: string): Promise<void> {
  const { writeStarter } = await import('../init/starter.ts');
  for (const file of await writeStarter(resolve(folder))) console.log(`wrote ${relative('.', file)}`);
  const steps = [
    ...(resolve(folder) === process.cwd() ? [] : [`cd ${JSON.stringify(folder)}`]),
    'npm install',
    'npm start        # browse the screen in the gallery',
    'npm test',
    'npm run build    # dist/, for the machine with the panel',
  ];
  console.log(`\nNext:\n${steps.map((step) => `  ${step}`).join('\n')}`);
}

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('start an app: tags, a screen, its link, stories, tests, a build step and a systemd unit')
    .argument('[dir]', 'where to put it; no file is overwritten, and package.json is added to', '.')
    .addHelpText('after', '\nExamples:\n  blitkit init\n  blitkit init boiler-panel')
    .action(init);
}
