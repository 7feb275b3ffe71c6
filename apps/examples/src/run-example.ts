import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Emulator, S1d13781Gfx } from 'blitkit/driver';
import { openDevice, writePng } from 'blitkit/driver/node';

/** Where an example reports. */
export interface Output {
  /** Stands in for Arduino's `Serial.println`. */
  print(line: string): void;
  /** The panel is worth a look now. */
  look(name: string): Promise<void>;
}

export type Example = (lcd: S1d13781Gfx, output: Output) => Promise<void>;

const LOOK_MILLISECONDS = 1500;
const USAGE = `Options:
  --device SPEC  spidev:/dev/spidev0.0 or serial:/dev/ttyACM0 (default: the strict emulator)
  --frames DIR   save the emulator's panel at each step as a PNG`;

export const hex = (value: number, digits: number): string =>
  `0x${value.toString(16).toUpperCase().padStart(digits, '0')}`;

async function run(example: Example): Promise<void> {
  const options = { device: { type: 'string' }, frames: { type: 'string' }, help: { type: 'boolean' } } as const;
  const { device, frames, help } = parseArgs({ options }).values;
  if (help) return console.log(USAGE);
  const transport = device === undefined ? new Emulator({ strict: true }) : await openDevice(device);
  const lcd = new S1d13781Gfx(transport);
  let looks = 0;
  const look = async (name: string): Promise<void> => {
    await lcd.delay(transport instanceof Emulator ? 0 : LOOK_MILLISECONDS);
    if (frames !== undefined && transport instanceof Emulator)
      await writePng(join(frames, `${looks++}-${name}.png`), transport.picture());
    console.log(`[${name}]`);
  };
  try {
    if (frames !== undefined && !(transport instanceof Emulator)) throw new Error('--frames needs the emulator');
    await example(lcd, { print: console.log, look });
  } finally {
    await lcd.close();
  }
}

/** Runs an example if its file is the program, rather than imported by a test. */
export async function runIfMain(moduleUrl: string, example: Example): Promise<void> {
  if (!process.argv[1] || realpathSync(process.argv[1]) !== fileURLToPath(moduleUrl)) return;
  await run(example).catch((error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  });
}
