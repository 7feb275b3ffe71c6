import { clamp } from '@blitkit/core';

const MASTER_CLOCK_HZ = 84e6;
const LARGEST_DIVIDER = 255;
const CYCLES_BETWEEN_BYTES = 32;

/** The time that a Due's SPI takes when asked for a clock. It divides its own by a whole number, and pauses after each byte. */
export function dueSpiMilliseconds(bytes: number, askedHz: number): number {
  const divider = clamp(Math.ceil(MASTER_CLOCK_HZ / askedHz), 1, LARGEST_DIVIDER);
  return (bytes * (8 * divider + CYCLES_BETWEEN_BYTES) * 1000) / MASTER_CLOCK_HZ;
}
