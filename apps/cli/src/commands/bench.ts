import type { BoardResult, PanelName } from '@blitkit/bench';
import { BlitkitError } from '@blitkit/core';
import { BUS_MODELS, type BusModelName, type Transport, VIDEO_MEMORY_BYTES } from '@blitkit/driver';
import { resolvePanel } from '@blitkit/driver/chip';
import type { RunOptions } from '@blitkit/widgets';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { addDeviceFlags, type DeviceFlags, withFlags } from '../running/device-flags.ts';
import { showProgress } from '../terminal/progress.ts';

interface BenchFlags extends DeviceFlags {
  readonly model?: BusModelName;
  readonly seconds: number;
  readonly json?: boolean;
}

function seconds(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a number of seconds, 0 or more.');
}

/** The made-up values must not stay on a machine's panel. */
async function leaveExitScreen(device: Transport, app: RunOptions): Promise<void> {
  const { OutOfServiceScreen, run } = await import('@blitkit/widgets');
  const { createElement } = await import('react');
  await (await run(createElement(OutOfServiceScreen), { ...app, device })).close();
}

async function bench(names: string[], flags: BenchFlags): Promise<void> {
  // As a built app has it.
  process.env.NODE_ENV ??= 'production';
  const { boardTable, describeMachine, measureBoard, PANEL_NAMES } = await import('@blitkit/bench');
  const unknown = names.find((name) => !PANEL_NAMES.includes(name as PanelName));
  if (unknown !== undefined)
    throw new BlitkitError(`there is no screen named ${JSON.stringify(unknown)}; use ${PANEL_NAMES.join(', ')}`);
  const { openDevice } = await import('@blitkit/driver/node');
  const { bus, display } = withFlags({}, flags);
  const { width, height } = resolvePanel(flags.panel ?? '480x272');
  const app: RunOptions = {
    display: { ...display, format: width * height * 2 <= VIDEO_MEMORY_BYTES ? 'rgb565' : 'indexed' },
  };
  const model = BUS_MODELS[flags.model ?? 'pi'];
  const device = flags.device && flags.device !== 'emulator' ? await openDevice(flags.device, bus) : undefined;
  const results: BoardResult[] = [];
  try {
    for (const name of names.length > 0 ? (names as PanelName[]) : PANEL_NAMES) {
      showProgress(`measuring ${name}`);
      results.push(await measureBoard(name, { bus: device ?? model, seconds: flags.seconds, app }));
    }
  } finally {
    showProgress('');
    // A device that has failed has its own error to report.
    if (device) await leaveExitScreen(device, app).catch(() => device.close());
  }
  const machine = describeMachine();
  const busNote = device ? `measured on ${flags.device}` : `modelled (${model.name})`;
  if (flags.json) console.log(JSON.stringify({ machine, bus: busNote, panels: results }, null, 2));
  else console.log(`${machine}\nMeans for a frame. The bus is ${busNote}.\n\n${boardTable(results)}`);
}

export function addBenchCommand(program: Command): void {
  const command = program
    .command('bench')
    .description('time ten ordinary screens on this computer, and on its panel if a device is given')
    .argument('[screens...]', 'only these, such as gauges or pages');
  addDeviceFlags(command)
    .addOption(
      new Option('--model <host>', 'without a device, the bus to model (default: pi)')
        .choices(Object.keys(BUS_MODELS))
        .conflicts('device'),
    )
    .option('--seconds <seconds>', 'how long to play each screen without the device', seconds, 5)
    .option('--json', 'print the figures as JSON')
    .addHelpText(
      'after',
      '\nExamples:\n  blitkit bench --device spidev:/dev/spidev0.0\n  blitkit bench gauges --model dueNative',
    )
    .action(bench);
}
