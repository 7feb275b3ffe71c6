import { type Clock, numberBetween } from '@blitkit/core';
import { requireArgument } from '../arguments.ts';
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

function roundedInRange(name: string, value: number, least: number, most: number): number {
  return Math.round(requireArgument(name, value, numberBetween(least, most)));
}

export function resolveClocks({ writeHz = 20_000_000, readHz }: DeviceOptions): SpiClocks {
  return {
    writeHz: roundedInRange('writeHz', writeHz, 100_000, 125_000_000),
    readHz: roundedInRange('readHz', readHz ?? writeHz / 2, 50_000, 125_000_000),
  };
}

export function resolveBaudRate({ baudRate = 115_200 }: DeviceOptions): number {
  // Opening a Due at 1,200 baud erases its sketch.
  return roundedInRange('baudRate', baudRate, 9600, 12_000_000);
}
