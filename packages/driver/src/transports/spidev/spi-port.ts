import { readFileSync } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { messageOf } from '@blitkit/core';
import { loadOptional, permissionCure } from '@blitkit/core/node';
import { BusError } from '../../bus/errors.ts';

/** One `spi_ioc_transfer`, as the spi-device package takes it. */
export interface SpiTransfer {
  readonly byteLength: number;
  readonly sendBuffer: Uint8Array;
  readonly receiveBuffer?: Uint8Array;
  readonly speedHz: number;
  chipSelectChange?: boolean;
}

/** The part of spi-device's interface that is used, spelled out because the package may be absent. */
export interface SpiPort {
  transfer(message: SpiTransfer[], done: (error?: Error | null) => void): void;
  transferSync(message: SpiTransfer[]): void;
  closeSync(): void;
}

interface SpiDevicePackage {
  openSync(bus: number, chipSelect: number, options: { mode: 0; maxSpeedHz: number }): SpiPort;
}

const DEFAULT_BUFFER_BYTES = 4096;

/** The most that the kernel takes in one message. */
export function kernelBufferBytes(): number {
  try {
    return Number(readFileSync('/sys/module/spidev/parameters/bufsiz', 'utf8')) || DEFAULT_BUFFER_BYTES;
  } catch {
    return DEFAULT_BUFFER_BYTES;
  }
}

export function spiError(path: string, error: unknown): BusError {
  const causes: Readonly<Record<string, string>> = {
    ENOENT: 'no such device. On a Raspberry Pi, run "sudo raspi-config nonint do_spi 0" and reboot',
    EACCES: permissionCure('spi'),
    ENOTTY: 'it is not an SPI device',
    EMSGSIZE: 'the kernel refused the size of a message; set spidev.bufsiz to 4096 or more',
  };
  const cause = causes[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new BusError(`${path}: ${cause}`, { cause: error });
}

export async function openSpiPort(path: string, maxSpeedHz: number): Promise<SpiPort> {
  // The package takes numbers, not a path, so a link made by udev has to be followed first.
  const [, bus, chipSelect] = /spidev(\d+)\.(\d+)$/.exec(await realpath(path).catch(() => path)) ?? [];
  if (bus === undefined)
    throw new BusError(`${path}: no such SPI device; expected one like /dev/spidev0.0, or a link to one`);
  const spi = await loadOptional<SpiDevicePackage>(
    'spi-device',
    'It is built on Linux as it installs: run "sudo apt install build-essential python3", then "npm install spi-device"',
  );
  try {
    return spi.openSync(Number(bus), Number(chipSelect), { mode: 0, maxSpeedHz });
  } catch (error) {
    throw spiError(path, error);
  }
}
