import { BusError, type Diagnosis, diagnose, type Transport, VIDEO_MEMORY_BYTES } from '@blitkit/driver';
import { resolvePanel } from '@blitkit/driver/chip';
import type { ScreenOptions } from '@blitkit/scene';
import type { Command } from 'commander';
import { PICTURE } from '../output/kinds.ts';
import { Outputs } from '../output/outputs.ts';
import { addDeviceFlags, boardOptions, type DeviceFlags } from '../running/device-flags.ts';
import { showProgress } from '../terminal/progress.ts';
import { TEST_CARD_ADVICE, testCard } from './test-card.ts';

interface DoctorFlags extends DeviceFlags {
  readonly quick?: boolean;
  readonly png?: string;
  readonly json?: boolean;
}

async function showTestCard(transport: Transport, { panel = '480x272', rotation }: ScreenOptions): Promise<void> {
  const { Display } = await import('blitkit/scene');
  const { width, height } = resolvePanel(panel);
  const format = width * height * 3 <= VIDEO_MEMORY_BYTES ? 'rgb888' : 'indexed';
  const display = await Display.open({ transport, panel, rotation, format });
  const { delivered } = await display.show(testCard(display));
  const { error } = display.health;
  await display.close();
  if (!delivered) throw new BusError(`the test card could not be sent: ${error?.message}`);
}

function report({ findings, clocks }: Diagnosis, cardShown: boolean): string {
  const lines = findings.flatMap(({ test, verdict, found, cure }) => [
    `${verdict.padEnd(9)}${test.padEnd(9)}${found}`,
    ...(cure ? [`${''.padEnd(18)}${cure}`] : []),
  ]);
  if (clocks)
    lines.push('', `Fastest with a margin: --write-mhz ${clocks.writeHz / 1e6} --read-mhz ${clocks.readHz / 1e6}`);
  if (cardShown) lines.push('', 'The panel should now show a test card. If it is wrong:');
  if (cardShown) lines.push(...TEST_CARD_ADVICE.map(([symptom, cure]) => `  ${symptom.padEnd(38)}${cure}`));
  return lines.join('\n');
}

async function doctor(appPath: string | undefined, flags: DoctorFlags): Promise<void> {
  const { openDevice } = await import('blitkit/driver/node');
  const { pictureSaver, requireEmulator } = await import('../running/emulator-picture.ts');
  const outputs = new Outputs();
  const { device = 'emulator', bus, display = {} } = await boardOptions(appPath, flags);
  if (flags.png) {
    requireEmulator(device);
    outputs.check(flags.png, PICTURE);
  }
  const transport = typeof device === 'string' ? await openDevice(device, bus) : device;
  try {
    const diagnosis = await diagnose(transport, {
      panel: display.panel,
      quick: flags.quick,
      onProgress: (test, share) => showProgress(`testing the ${test}: ${Math.floor(share * 100)}%`),
    }).finally(() => showProgress(''));
    const runs = diagnosis.findings.some(({ test }) => test === 'blitter');
    console.log(flags.json ? JSON.stringify(diagnosis, null, 2) : report(diagnosis, runs));
    if (diagnosis.findings.some(({ verdict }) => verdict === 'failed')) process.exitCode = 1;
    if (runs) await showTestCard(transport, display);
    if (runs && flags.png) await pictureSaver(transport, flags.png)();
  } finally {
    await transport.close();
  }
}

export function addDoctorCommand(program: Command): void {
  const command = program
    .command('doctor')
    .description(
      "test a board's wiring, clocks, memory and blitter, and show a test card; exits with 1 if a test fails",
    )
    .argument('[app.tsx]', 'an app whose options give the device and the panel');
  addDeviceFlags(command)
    .option('--quick', 'sample memory instead of testing all of it (for the slow programming port)')
    .option('--png <out.png>', 'with the emulator, save the test card to compare with')
    .option('--json', 'print the findings as JSON')
    .addHelpText(
      'after',
      '\nExamples:\n  blitkit doctor --device spidev:/dev/spidev0.0\n  blitkit doctor --device serial:/dev/ttyACM0 --panel 320x240 --quick',
    )
    .action(doctor);
}
