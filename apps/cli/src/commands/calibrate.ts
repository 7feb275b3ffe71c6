import { BlitkitError } from '@blitkit/core';
import type { Command } from 'commander';
import { CALIBRATION } from '../output/kinds.ts';
import { Outputs } from '../output/outputs.ts';
import { addDeviceFlags, boardOptions, type DeviceFlags } from '../running/device-flags.ts';

interface CalibrateFlags extends DeviceFlags {
  readonly out?: string;
}

async function calibrateTouch(appPath: string | undefined, flags: CalibrateFlags): Promise<void> {
  const options = await boardOptions(appPath, flags);
  const { writeUserFile } = await import('blitkit/driver/node');
  const { calibrate } = await import('blitkit/widgets');
  const known = options.input?.calibration;
  const path = flags.out ?? (typeof known === 'string' ? known : 'touch.json');
  // An app may well have read the calibration that this replaces.
  new Outputs().check(path, CALIBRATION);
  console.error('Touch each cross on the panel. Ctrl-C gives up.');
  const calibration = await calibrate({
    ...options,
    save: (result) => writeUserFile(path, `${JSON.stringify(result, null, 2)}\n`),
  });
  if (!calibration) throw new BlitkitError(`calibration was cancelled; ${path} is unchanged`);
  console.log(`Saved ${path}. Give it to blitkit run as --calibration, or to run() as input.calibration.`);
}

export function addCalibrateCommand(program: Command): void {
  const command = program
    .command('calibrate')
    .description('show five crosses to touch, and save how the touch screen lies on the panel')
    .argument('[app.tsx]', 'an app whose options give the device, the panel and the input');
  addDeviceFlags(command)
    .option('--input <paths...>', 'the touch screen (default: every device in /dev/input)')
    .option('--out <file.json>', "where to save it (default: the app's input.calibration, or touch.json)")
    .addHelpText(
      'after',
      '\nExamples:\n  blitkit calibrate --device spidev:/dev/spidev0.0\n  blitkit calibrate app.tsx --out /etc/hmi/touch.json',
    )
    .action(calibrateTouch);
}
