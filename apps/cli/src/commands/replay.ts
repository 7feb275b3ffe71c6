import { join } from 'node:path';
import { parseTrace, replayTrace, type TraceEntry, type Traffic } from '@blitkit/driver';
import type { Command } from 'commander';
import { frameOf } from '../output/kinds.ts';
import { Outputs } from '../output/outputs.ts';
import { showFramesDone } from '../terminal/progress.ts';
import { COST_HEADING, costOf, costRow, meanOfLater, printMean } from './cost-table.ts';

interface ReplayOptions {
  readonly frames?: string;
  readonly json?: boolean;
}

const LIMIT_MEGABYTES = 128;

function trafficOf(entries: readonly TraceEntry[]): Traffic {
  const lengths = entries.flatMap((entry) => (entry.kind === 'transaction' ? [entry.sent.length] : []));
  return { bytes: lengths.reduce((sum, length) => sum + length, 0), transactions: lengths.length };
}

async function replay(path: string, options: ReplayOptions): Promise<void> {
  const { readUserFile, writePng } = await import('blitkit/driver/node');
  const outputs = new Outputs();
  const trace = parseTrace(await readUserFile(path, LIMIT_MEGABYTES), path);
  if (!options.json) console.log(`${COST_HEADING}\n${costRow('start-up', trafficOf(trace.startUp))}`);
  const withoutPicture: number[] = [];
  let done = 0;
  const { startUp, frames, warnings } = await replayTrace(trace, async (frame, emulator) => {
    if (options.frames !== undefined) {
      const picture = emulator.picture();
      const file = join(options.frames, `${frame.index}.png`);
      if (picture.pixels.length === 0) withoutPicture.push(frame.index);
      else {
        outputs.check(file, frameOf(picture));
        await writePng(file, picture);
      }
    }
    if (!options.json) console.log(costRow(`frame ${frame.index}`, frame));
    showFramesDone(++done, trace.frames.length, !options.json);
  });
  if (options.json) {
    const costs = frames.map((frame) => ({ index: frame.index, ...costOf(frame) }));
    const report = { startUp: costOf(startUp), frames: costs, laterMean: meanOfLater(frames) ?? null, warnings };
    console.log(JSON.stringify(report, null, 2));
  } else printMean(frames);
  for (const { line, message, count } of warnings)
    console.error(`${path}:${line}: warning: ${message}${count > 1 ? ` (and ${count - 1} more like it)` : ''}`);
  if (withoutPicture.length > 0)
    console.error(
      `${path}: warning: no picture for ${withoutPicture.length} of ${frames.length} frames, from frame ` +
        `${withoutPicture[0]}: the panel's size (REG[24h] and REG[28h]) is not set. Does the trace include start-up?`,
    );
}

export function addReplayCommand(program: Command): void {
  program
    .command('replay')
    .description("play any driver's recorded SPI traffic on the emulator, and warn of doubtful traffic")
    .argument('<trace.spi>', 'a trace: one transaction a line, in hex')
    .option('--frames <dir>', 'write the panel after each frame as 0.png, 1.png, ...')
    .option('--json', 'print the figures and warnings as JSON')
    .addHelpText('after', '\nExamples:\n  blitkit replay boot.spi\n  blitkit replay boot.spi --frames out')
    .action(replay);
}
