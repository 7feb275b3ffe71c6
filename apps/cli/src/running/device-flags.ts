import { BlitkitError, isRotation, type Rotation } from '@blitkit/core';
import { PANELS, type PanelName } from '@blitkit/driver';
import type { RunOptions } from '@blitkit/widgets';
import { type Command, InvalidArgumentError, Option } from 'commander';

/** The flags that the commands for hardware share. Each overrides an option of the app. */
export interface DeviceFlags {
  readonly device?: string;
  readonly writeMhz?: number;
  readonly readMhz?: number;
  readonly baud?: number;
  readonly panel?: PanelName;
  readonly rotation?: Rotation;
  readonly input?: string[] | true;
  readonly calibration?: string;
}

function positive(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a number above 0.');
}

function degrees(text: string): Rotation {
  const rotation = Number(text);
  if (isRotation(rotation)) return rotation;
  throw new InvalidArgumentError('Expected 0, 90, 180 or 270.');
}

export function addDeviceFlags(command: Command): Command {
  return command
    .option('--device <device>', 'emulator, spidev:PATH or serial:PATH')
    .option('--write-mhz <clock>', 'the SPI clock for writes (default: 20)', positive)
    .option('--read-mhz <clock>', 'the SPI clock for reads (default: half of that)', positive)
    .option('--baud <rate>', "for the Due's programming port (default: 115200)", positive)
    .addOption(new Option('--panel <name>', 'the panel (default: 480x272)').choices(Object.keys(PANELS)))
    .option('--rotation <degrees>', 'turn the picture counter-clockwise: 0, 90, 180 or 270', degrees);
}

/** The flags of `blitkit run`, and of a built app. */
export interface RunFlags extends DeviceFlags {
  readonly log?: boolean;
  readonly png?: string;
  readonly outOfService?: boolean;
}

export function addRunFlags(command: Command): Command {
  return addDeviceFlags(command)
    .option('--input [paths...]', 'read touch, keys and encoders from these event devices, or from all')
    .option('--calibration <file.json>', 'what blitkit calibrate saved; implies --input')
    .option('--log', "print each frame's cost")
    .option('--png <out.png>', 'with the emulator, keep the panel in this file')
    .option('--out-of-service', 'leave the exit screen on the panel, and end without running the app');
}

function given<Values extends object>(values: Values): Partial<Values> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<Values>;
}

export function withFlags(options: RunOptions, flags: DeviceFlags): RunOptions {
  const { device, writeMhz, readMhz, baud, panel, rotation, input, calibration } = flags;
  const bus = given({ writeHz: writeMhz && writeMhz * 1e6, readHz: readMhz && readMhz * 1e6, baudRate: baud });
  const devices = Array.isArray(input) ? input : undefined;
  return {
    ...options,
    ...given({ device }),
    bus: { ...options.bus, ...bus },
    display: { ...options.display, ...given({ panel, rotation }) },
    ...((input || calibration) && { input: { ...options.input, ...given({ devices, calibration }) } }),
  };
}

/** The options of an app, if one is named, under the flags. These commands are pointless without a device. */
export async function boardOptions(appPath: string | undefined, flags: DeviceFlags): Promise<RunOptions> {
  const app = appPath === undefined ? undefined : await (await import('../loading/load-app.ts')).loadApp(appPath);
  const options = withFlags(app?.options ?? {}, flags);
  if (options.device) return options;
  throw new BlitkitError('say which device: --device spidev:/dev/spidev0.0, serial:/dev/ttyACM0 or emulator');
}
