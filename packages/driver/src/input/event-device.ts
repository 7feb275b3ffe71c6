import { closeSync, constants, fstatSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BlitkitError, messageOf } from '@blitkit/core';
import { permissionCure } from '@blitkit/core/node';
import type { EvdevDecoder } from './decoder.ts';
import { type Ioctl, readTouchState, type TouchState } from './touch/state.ts';
import type { DeviceInput } from './types.ts';

// A whole number of records of either size.
const chunk = new Uint8Array(48 * 128);
// More than the kernel's buffer holds.
const MOST_STALE_CHUNKS = 64;

export function inputError(path: string, error: unknown): BlitkitError {
  const causes: Readonly<Record<string, string>> = {
    ENOENT: 'no such input device. Look in /dev/input/by-id/ and /dev/input/by-path/',
    EACCES: permissionCure('input'),
  };
  const cause = causes[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new BlitkitError(`${path}: ${cause}`, { cause: error });
}

/** The event devices in a folder, or else the path itself. */
export function devicesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => /^event\d+$/.test(name))
    .map((name) => join(path, name));
}

/** An open event device. It is never read in a blocking way, which would keep the process from ever exiting. */
export class EventDevice {
  readonly #path: string;
  readonly #descriptor: number;
  readonly #decoder: EvdevDecoder;
  readonly #ioctl: Ioctl | undefined;

  constructor(path: string, decoder: EvdevDecoder, ioctl: Ioctl | undefined) {
    this.#path = path;
    this.#descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    this.#decoder = decoder;
    this.#ioctl = ioctl;
    const state = this.#touchState();
    if (state) decoder.restore(state);
  }

  /** Whether its path still leads to it. */
  get present(): boolean {
    try {
      return statSync(this.#path).ino === fstatSync(this.#descriptor).ino;
    } catch {
      return false;
    }
  }

  /** What has happened since the last call; nothing if the device has gone. */
  read(): DeviceInput[] | undefined {
    try {
      return this.#decoder.decode(chunk.subarray(0, readSync(this.#descriptor, chunk)), this.#catchUp);
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === 'EAGAIN' ? [] : undefined;
    }
  }

  /** Gives the events that let go of whatever was held. */
  close(): DeviceInput[] {
    closeSync(this.#descriptor);
    return this.#decoder.abandon();
  }

  #touchState(): TouchState | undefined {
    if (this.#ioctl) return readTouchState(this.#ioctl, this.#descriptor);
    // A device that cannot be asked may have moved unseen. Losing a tap is better than misplacing one.
    return fstatSync(this.#descriptor).isCharacterDevice() ? {} : undefined;
  }

  /** The kernel's state is newer than the records that are waiting, so they are dropped first. */
  readonly #catchUp = (): TouchState | undefined => {
    if (!this.#touchState()) return undefined;
    try {
      for (let count = 0; count < MOST_STALE_CHUNKS; count++) readSync(this.#descriptor, chunk);
    } catch {
      // None is left, or the device has gone, which the next read finds.
    }
    return this.#touchState() ?? {};
  };
}
