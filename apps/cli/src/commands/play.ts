import { join } from 'node:path';
import { Emulator, measureTraffic, type Step, TraceRecorder, type Traffic, type Transport } from '@blitkit/driver';
import { resolvePanel } from '@blitkit/driver/chip';
import type { CommittedFrame } from '@blitkit/scene';
import type { Command } from 'commander';
import { frameOf, TRACE } from '../output/kinds.ts';
import { Outputs } from '../output/outputs.ts';
import { showFramesDone } from '../terminal/progress.ts';
import { COST_HEADING, type Cost, costOf, costRow, meanOfLater, printMean } from './cost-table.ts';

interface PlayOptions {
  readonly trace?: string;
  readonly frames?: string;
  readonly operations?: boolean;
  readonly json?: boolean;
}

interface FrameReport extends Cost {
  readonly index: number;
  readonly pip: CommittedFrame['pip'];
  readonly warnings: readonly string[];
  readonly operations?: readonly string[];
}

/** Counts all that passes, so that the figures are those of the trace. */
class Meter implements Transport {
  readonly #transport: Transport;
  #steps: Step[] = [];

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  run(steps: readonly Step[]): Promise<Uint8Array[]> {
    this.#steps = this.#steps.concat(steps);
    return this.#transport.run(steps);
  }

  close(): Promise<void> {
    return this.#transport.close();
  }

  /** The traffic since the last reading. */
  read(): Traffic {
    return measureTraffic(this.#steps.splice(0));
  }
}

async function play(path: string, options: PlayOptions): Promise<void> {
  const { writePng, writeUserFile } = await import('blitkit/driver/node');
  const { Display, formatOperation } = await import('blitkit/scene');
  const { loadSceneFile } = await import('blitkit/scene/node');
  const outputs = new Outputs();
  const { display: screen, fonts, images, frames: scenes } = await loadSceneFile(path);
  if (options.trace !== undefined) outputs.check(options.trace, TRACE);
  const framePath = (index: number): string => join(options.frames ?? '', `${index}.png`);
  if (options.frames !== undefined)
    for (const index of scenes.keys())
      outputs.check(framePath(index), frameOf(resolvePanel(screen.panel ?? '480x272')));

  const emulator = new Emulator({ strict: true });
  const traceText: string[] = [];
  const recorder =
    options.trace === undefined ? undefined : new TraceRecorder(emulator, { onText: (lines) => traceText.push(lines) });
  const meter = new Meter(recorder ?? emulator);
  const display = await Display.open({ ...screen, fonts, images, transport: meter });
  const startUp = costOf(meter.read());
  if (!options.json) console.log(`${COST_HEADING}\n${costRow('start-up', startUp)}`);

  const frames: FrameReport[] = [];
  try {
    for (const [index, scene] of scenes.entries()) {
      recorder?.markFrame();
      const { pip, warnings, operations: planned } = await display.show(scene);
      const operations = options.operations ? planned.map((operation) => formatOperation(operation)) : undefined;
      const frame = { index, ...costOf(meter.read()), pip, warnings, operations };
      frames.push(frame);
      if (options.frames !== undefined) await writePng(framePath(index), emulator.picture());
      if (!options.json) console.log([costRow(`frame ${index}`, frame), ...(operations ?? [])].join('\n  '));
      for (const warning of warnings) console.error(`${path}: frame ${index}: warning: ${warning}`);
      showFramesDone(index + 1, scenes.length, !options.json);
    }
  } finally {
    await display.close();
  }
  if (options.trace !== undefined) await writeUserFile(options.trace, traceText.join(''));
  if (options.json) console.log(JSON.stringify({ startUp, frames, laterMean: meanOfLater(frames) ?? null }, null, 2));
  else printMean(frames);
}

export function addPlayCommand(program: Command): void {
  program
    .command('play')
    .description('commit each frame of a scene file in turn on the strict emulator, and print its cost')
    .argument('<scene.json>', 'a scene file: { display, fonts, images, frames }')
    .option('--trace <out.spi>', 'write the SPI traffic as a trace')
    .option('--frames <dir>', 'write the panel after each frame as 0.png, 1.png, ...')
    .option('--operations', "list each frame's operations")
    .option('--json', 'print the figures as JSON')
    .addHelpText(
      'after',
      '\nExamples:\n  blitkit play pump.json --operations\n  blitkit play pump.json --trace pump.spi --frames out',
    )
    .action(play);
}
