import type { Clock } from '@blitkit/core';
import { BlitkitError } from '@blitkit/core';
import type { SpiClocks } from '../bus/transport.ts';

/** How to talk to a device. `blitkit doctor` finds the clocks that your wiring can take. */
export interface DeviceOptions {
  /** The SPI clock for writes. Default 20 MHz; hardware rounds it down to what it can make. */
  readonly writeHz?: number;
  /** The SPI clock for reads. Default: half of `writeHz`. */
  readonly readHz?: number;
  /** For the Due's programming port; it must match the sketch. Default 115,200. */
  readonly baudRate?: number;
  /** The emulator's clock. Default: real time. */
  readonly clock?: Clock;
}

function checkRange(name: string, value: number, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return Math.round(value);
  throw new BlitkitError(`${name} must be a number from ${least} to ${most}, not ${value}`);
}

export function resolveClocks({ writeHz = 20_000_000, readHz }: DeviceOptions): SpiClocks {
  return {
    writeHz: checkRange('writeHz', writeHz, 100_000, 125_000_000),
    readHz: checkRange('readHz', readHz ?? writeHz / 2, 50_000, 125_000_000),
  };
}

export function resolveBaudRate({ baudRate = 115_200 }: DeviceOptions): number {
  // Opening a Due at 1,200 baud erases its sketch.
  return checkRange('baudRate', baudRate, 9600, 12_000_000);
}
