import { BusError } from './errors.ts';
import type { PollStep, ReadStep, Step, WriteStep } from './transport.ts';

export const COMMAND = { write8: 0x80, read8: 0xc0, write16: 0x88, read16: 0xc8 } as const;

/** A command byte and three address bytes open every transaction. */
export const HEADER_BYTES = 4;
/** An 8-bit read's data follows one dummy byte. */
export const READ_DATA_OFFSET = HEADER_BYTES + 1;

/** A step that puts bytes on the bus. */
export type BusStep = WriteStep | ReadStep | PollStep;

function transactionLength(step: BusStep): number {
  if (step.kind === 'write') return HEADER_BYTES + step.data.length;
  if (step.kind === 'read') return READ_DATA_OFFSET + step.length;
  return READ_DATA_OFFSET + (step.mask > 0xff ? 2 : 1);
}

/** The bytes that the host clocks out for a step; for a poll, for one of its reads. */
export function frameStep(step: BusStep): Uint8Array {
  const bytes = new Uint8Array(transactionLength(step));
  bytes[0] = step.kind === 'write' ? COMMAND.write8 : COMMAND.read8;
  bytes[1] = step.address >> 16;
  bytes[2] = step.address >> 8;
  bytes[3] = step.address;
  if (step.kind === 'write') bytes.set(step.data, HEADER_BYTES);
  return bytes;
}

/** Whether the bytes received during one read of a poll end that poll. */
export function pollIsOver(step: PollStep, received: Uint8Array): boolean {
  const register = received[READ_DATA_OFFSET] | ((received[READ_DATA_OFFSET + 1] ?? 0) << 8);
  return (register & step.mask) === step.value;
}

/** The bus works, but the chip never showed what a poll waited for. */
export class PollTimeoutError extends BusError {
  readonly step: PollStep;

  constructor(step: PollStep) {
    super(`timed out after ${step.timeoutMicros / 1000} ms waiting for ${step.waitsFor}`);
    this.step = step;
  }
}

/** What some steps put on the bus. A poll counts as one read. */
export interface Traffic {
  readonly bytes: number;
  readonly transactions: number;
}

/** Counts the bytes and transactions of some steps, from the `first` on. */
export function measureTraffic(steps: readonly Step[], first = 0): Traffic {
  let bytes = 0;
  let transactions = 0;
  for (let i = first; i < steps.length; i++) {
    const step = steps[i];
    if (step.kind === 'delay') continue;
    bytes += transactionLength(step);
    transactions++;
  }
  return { bytes, transactions };
}

/** The time that so many bytes take on the bus, in milliseconds, with no gaps between transactions. */
export function busMilliseconds(bytes: number, clockHz = 20_000_000): number {
  return (bytes * 8000) / clockHz;
}
