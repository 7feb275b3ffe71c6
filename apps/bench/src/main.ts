import { messageOf } from '@blitkit/core';
import { Command, InvalidArgumentError, Option } from 'commander';
import type { BenchOptions } from './bench.ts';

// Before React is loaded: a deployed app runs its production build.
process.env.NODE_ENV ??= 'production';

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number, 1 or more.');
  return Number(text);
}

function seconds(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError('Give a number, 0 or more.');
  return Number(text);
}

const program = new Command('npm run bench --')
  .description('Measures ten panels beside LVGL, workloads beside two ways of streaming pixels, and the targets.')
  .argument('[folder]', 'scene files to measure, in place of the built-in workloads')
  .option('--only <text>', 'only the parts whose name holds this text, such as panels, targets or start-up')
  .option(
    '--against [commit]',
    'compare with this commit, or a folder where blitkit is installed (default: the first release)',
  )
  .option('--seconds <seconds>', 'how long to play each panel', seconds, 8)
  .option('--passes <count>', 'timed passes over each workload', count, 20)
  .option('--warm-up <seconds>', 'how long to play each workload before timing it', seconds, 3)
  .option('--endure <updates>', 'only keep one screen changing, and watch the memory', count)
  .option('--json', 'print the figures as JSON')
  .addOption(new Option('--write', 'put the figures into docs/performance.md and the README').conflicts('only'))
  .option('--updates <count>', 'with --write, how long the closing endurance run is', count, 1_000_000)
  .addHelpText('after', '\nExamples:\n  npm run bench -- --only panels --against\n  npm run bench -- --endure 1000000')
  .action(async (folder: string | undefined, options: BenchOptions) =>
    (await import('./bench.ts')).bench(folder, options),
  );

await program.parseAsync().catch((error: unknown) => program.error(`bench: ${messageOf(error)}`));
