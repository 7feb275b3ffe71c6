import { type BusStep, frameStep, READ_DATA_OFFSET } from '../../bus/framing.ts';
import type { SpiClocks } from '../../bus/transport.ts';
import type { SpiTransfer } from './spi-port.ts';

// An ioctl's size field has 14 bits, and a transfer takes 32 bytes.
const MOST_TRANSFERS = 511;
// An arm64 kernel counts each transfer rounded up to this, also under a 32-bit system, so it is assumed everywhere.
const ALIGNMENT = 128;
// Some controllers cannot do 64 KB in one transfer.
const LONGEST_TRANSFER = 32_768;

const aligned = (bytes: number): number => Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;

/** The most data that one transaction can carry under a kernel buffer of this size. */
export function mostDataBytes(bufferBytes: number): number {
  const whole = Math.floor(bufferBytes / ALIGNMENT) * ALIGNMENT;
  return Math.max(ALIGNMENT, Math.min(whole, LONGEST_TRANSFER)) - READ_DATA_OFFSET;
}

export function toTransfer(step: BusStep, clocks: SpiClocks): SpiTransfer {
  const sendBuffer = frameStep(step);
  const { length: byteLength } = sendBuffer;
  if (step.kind === 'write') return { byteLength, sendBuffer, speedHz: clocks.writeHz };
  return { byteLength, sendBuffer, receiveBuffer: Buffer.alloc(byteLength), speedHz: clocks.readHz };
}

/** Gathers transactions into one ioctl, within the kernel's limits. */
export class Message {
  readonly #bufferBytes: number;
  #transfers: SpiTransfer[] = [];
  #bytes = 0;

  constructor(bufferBytes: number) {
    this.#bufferBytes = bufferBytes;
  }

  fits({ byteLength }: SpiTransfer): boolean {
    return this.#transfers.length < MOST_TRANSFERS && this.#bytes + aligned(byteLength) <= this.#bufferBytes;
  }

  add(transfer: SpiTransfer): void {
    this.#transfers.push(transfer);
    this.#bytes += aligned(transfer.byteLength);
  }

  /** Empties the message, and gives its transfers. */
  take(): SpiTransfer[] {
    const transfers = this.#transfers;
    // The flag releases chip select after a transfer, except on the last, where it would keep it low instead.
    for (const [i, transfer] of transfers.entries()) transfer.chipSelectChange = i < transfers.length - 1;
    this.#transfers = [];
    this.#bytes = 0;
    return transfers;
  }
}
