import { messageOf } from '@blitkit/core';
import { Command, InvalidArgumentError } from 'commander';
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
  .description('Measures blitkit beside two ways of streaming pixels, on the same frames.')
  .argument('[folder]', 'scene files to measure, in place of the built-in workloads')
  .option('--only <text>', 'only the workloads whose name holds this text')
  .option('--passes <count>', 'timed passes over each workload', count, 20)
  .option('--warm-up <seconds>', 'how long to play each workload before timing it', seconds, 3)
  .option('--endure <updates>', 'only keep one screen changing, and watch the memory', count)
  .option('--json', 'print the figures as JSON')
  .addHelpText('after', '\nExamples:\n  npm run bench -- --only widgets\n  npm run bench -- --endure 1000000')
  .action(async (folder: string | undefined, options: BenchOptions) =>
    (await import('./bench.ts')).bench(folder, options),
  );

await program.parseAsync().catch((error: unknown) => program.error(`bench: ${messageOf(error)}`));
