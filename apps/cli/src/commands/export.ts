import { pipeline } from 'node:stream/promises';
import { writeUserFile } from '@blitkit/core/node';
import type { ExportKind, ExportOptions } from 'blitkit/plant/node';
import { Argument, type Command, InvalidArgumentError, Option } from 'commander';
import { CSV } from '../output/kinds.ts';
import { Outputs } from '../output/outputs.ts';

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;
const UNITS: Readonly<Record<string, number>> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

function parseTime(text: string): number {
  const [, date, time = '00:00', zone = 'Z'] = ISO_TIME.exec(text) ?? [];
  const moment = Date.parse(`${date}T${time}${zone}`);
  // Date.parse takes 30 February for a day in March.
  if (date && Number.isFinite(moment) && new Date(date).toISOString().startsWith(date)) return moment;
  throw new InvalidArgumentError('Give a time such as 2026-03-01, 2026-03-01T06:00 or 2026-03-01T06:00+01:00.');
}

function parseDuration(text: string): number {
  const [, count, unit] = /^(\d+)([smhd])$/.exec(text) ?? [];
  const duration = Number(count) * UNITS[unit];
  if (duration > 0 && duration <= UNITS.d) return duration;
  throw new InvalidArgumentError('Give a time such as 10s, 5m or 1h, up to 1d.');
}

async function exportData(folder: string, kind: ExportKind, flags: ExportOptions & { out?: string }): Promise<void> {
  const { exportCsv } = await import('blitkit/plant/node');
  const { out, ...options } = flags;
  if (out !== undefined) new Outputs().check(out, CSV);
  const pieces = exportCsv(folder, kind, options);
  // A fault of the database or the options comes first, and must not pass for one of the output.
  const first = await pieces.next();
  const all = async function* (): AsyncGenerator<string> {
    yield first.value;
    yield* pieces;
  };
  if (out !== undefined) return writeUserFile(out, all());
  await pipeline(all(), process.stdout, { end: false }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description("write a panel's history, journals or stores as CSV; the panel may be running")
    .argument('<folder>', 'the folder that the app gives openPlant')
    .addArgument(new Argument('[what]').choices(['history', 'alarms', 'changes', 'stores']).default('history'))
    .option('--out <file.csv>', 'write this file (default: standard output)')
    .option('--from <time>', 'the first moment, in UTC unless it has an offset', parseTime)
    .option('--to <time>', 'the first moment to leave out', parseTime)
    .option('--tags <names>', 'of history, only these tags, with commas between them', (text) => text.split(','))
    .option(
      '--every <time>',
      'of history, one row for each such time, with its lowest and highest values',
      parseDuration,
    )
    .addOption(new Option('--separator <sign>', 'with ; numbers have a decimal comma').choices([',', ';']))
    .addHelpText(
      'after',
      '\nExamples:\n  blitkit export data alarms --out alarms.csv\n  blitkit export data history --from 2026-03-01 --every 1m',
    )
    .action(exportData);
}
