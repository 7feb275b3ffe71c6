import type { Command } from 'commander';
import { warn } from '../terminal/messages.ts';

interface BuildFlags {
  readonly out: string;
  readonly json?: boolean;
}

async function build(path: string, { out, json }: BuildFlags): Promise<void> {
  if (process.stderr.isTTY) console.error('Building...');
  const { buildApp } = await import('../building/build-app.ts');
  const built = await buildApp(path, out);
  for (const warning of built.warnings) warn(warning);
  if (json) return console.log(JSON.stringify({ out, ...built }, undefined, 2));
  console.log(
    `Built ${path} into ${out} (${(built.bytes / 1e6).toFixed(1)} MB). Start it with: node ${out}/main.mjs --help`,
  );
  const { packages } = built;
  if (packages.length > 0)
    console.log(`It holds this machine's (${process.platform} ${process.arch}) ${packages.join(', ')}.`);
}

export function addBuildCommand(program: Command): void {
  program
    .command('build')
    .description('make a folder that runs an app under plain node: offline, read-only, with production React')
    .argument('<app.tsx>', 'a file whose default export is a component')
    .option('--out <dir>', 'the folder to make; an earlier build there is replaced', 'dist')
    .option('--json', 'print the figures as JSON')
    .addHelpText(
      'after',
      '\nExamples:\n  blitkit build src/app.tsx\n  node dist/main.mjs --device spidev:/dev/spidev0.0 --input',
    )
    .action(build);
}
