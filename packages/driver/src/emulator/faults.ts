import type { BlitterCommand } from '../setup/blitter-trial.ts';

/** What is at the end of the bus: the real thing, its sibling without a blitter, or nothing. */
export type EmulatorModel = 's1d13781' | 's1d13l01' | 'missing';

/** What is wrong with an emulated chip or its bus. */
export interface EmulatorFaults {
  /** Blitter commands that do nothing. */
  brokenCommands?: readonly BlitterCommand[];
  /** Blits do nothing while the panel is off. */
  blitterNeedsPanel?: boolean;
  /** The next blit never ends. `once` is cured by a reset; `always` is not. */
  stuckBlitter?: 'once' | 'always';
  /** So many status reads after a blit's start still show idle. */
  lateBusyReads?: number;
  /** Writing a register's low byte alone clears its high byte. */
  losesHighByte?: boolean;
  /** The board's input clock is dead, so the PLL never locks. */
  noClock?: boolean;
  /** What REG[02h] reads as. */
  productCode?: number;
  /** Bits of one byte of video memory that cannot be written as 1. */
  deadBits?: { readonly address: number; readonly mask: number };
  /** Above this SPI clock, writes to memory arrive with wrong bits. */
  fastestWriteHz?: number;
  /** Above this SPI clock, reads come back one bit late. */
  fastestReadHz?: number;
  /** So many more transactions succeed; the next one fails with a `BusError`, once. */
  failAfter?: number;
  /** Every transaction fails with a `BusError`. */
  unplugged?: boolean;
}

/** What the host samples when each bit arrives after the clock edge that was meant for it. */
export function oneBitLate(data: Uint8Array): Uint8Array {
  return data.map((byte, i) => (byte >> 1) | ((data[i - 1] ?? 0) << 7));
}

/** Data as it arrives over wires that ring: right, but for a bit now and then. */
export function withWrongBits(data: Uint8Array): Uint8Array {
  return data.map((byte, i) => (i % 61 === 60 ? byte ^ 0x10 : byte));
}
