import type { EventEmitter } from 'node:events';
import type { Duplex } from 'node:stream';
import { BlitkitError, messageOf } from '../errors.ts';
import { loadOptional, permissionCure } from './optional-package.ts';

/** The part of serialport's interface that is used, spelled out because the package may be absent. */
export interface SerialLine extends Duplex {
  readonly isOpen: boolean;
  /** Windows has no poller. */
  readonly port?: { readonly poller?: EventEmitter };
  open(done: (error: Error | null) => void): void;
  /** Drops what has not been sent or read. */
  flush(done: () => void): void;
  close(done: () => void): void;
}

export interface SerialSettings {
  readonly baudRate: number;
  readonly parity?: 'none' | 'even' | 'odd';
  readonly stopBits?: 1 | 2;
}

interface SerialportPackage {
  SerialPort: new (options: SerialSettings & { path: string; autoOpen: false }) => SerialLine;
}

// The package reports its errors as text alone.
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/no such file|file not found/i, 'no such device. Check the cable, and look for it in /dev/serial/by-id/'],
  [/permission denied/i, permissionCure('dialout')],
  [/cannot lock|busy|access denied/i, 'another program has it open. Close any serial monitor or other blitkit'],
  [/inappropriate ioctl|is a directory/i, 'it is not a serial port'],
];

/**
 * The package's poller resolves promises from outside any of Node's callback scopes. From Node 26.4 those wait until
 * something else runs, so every answer would be as late as the next timer (serialport/node-serialport#3148).
 */
function runPromisesAfterPolls({ port }: SerialLine): void {
  for (const event of ['readable', 'writable', 'disconnect']) port?.poller?.on(event, () => setImmediate(() => {}));
}

export async function openSerialPort(path: string, settings: SerialSettings): Promise<SerialLine> {
  const { SerialPort } = await loadOptional<SerialportPackage>('serialport', 'Run "npm install serialport"');
  const line = new SerialPort({ path, autoOpen: false, ...settings });
  const error = await new Promise<Error | null>((resolve) => line.open(resolve));
  if (!error) {
    runPromisesAfterPolls(line);
    return line;
  }
  const cause = CAUSES.find(([pattern]) => pattern.test(error.message))?.[1] ?? messageOf(error);
  throw new BlitkitError(`${path}: ${cause}`, { cause: error });
}
