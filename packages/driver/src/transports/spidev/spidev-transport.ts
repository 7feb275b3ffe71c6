import { setTimeout as sleep } from 'node:timers/promises';
import { BusError } from '../../bus/errors.ts';
import { busMilliseconds, PollTimeoutError, pollIsOver, READ_DATA_OFFSET } from '../../bus/framing.ts';
import { BUS_MODELS } from '../../bus/models.ts';
import { joinAnswers, splitSteps } from '../../bus/split.ts';
import type { PollStep, SpiClocks, Step, Transport } from '../../bus/transport.ts';
import { REG, REGISTER_BASE } from '../../chip/registers.ts';
import { Message, mostDataBytes, toTransfer } from './message.ts';
import { kernelBufferBytes, openSpiPort, type SpiPort, type SpiTransfer, spiError } from './spi-port.ts';

// An estimate: the kernel holds chip select high for 10 µs, and sets the controller up again for each transfer.
const TRANSACTION_SECONDS = 20e-6;
// Short messages are sent synchronously, which is faster than the thread pool, for at most this long in a row.
const LONGEST_BLOCKING_MS = 2;

// On a Pi 4 a small transaction takes about this long, whatever the clock.
const TRANSACTION_MS = BUS_MODELS.pi.transactionMicros / 1000;
// Most blits end within this, so a poll reads without a pause for so long.
const EAGER_POLLING_MS = 1;
const LONGEST_PAUSE_MS = 10;
// Vertical blanking lasts under a millisecond, and a longer pause could miss it.
const LONGEST_BLANKING_PAUSE_MS = 0.2;
const NEVER_SIGNALLED = new Int32Array(new SharedArrayBuffer(4));

async function waitAtLeast(milliseconds: number): Promise<void> {
  const end = performance.now() + milliseconds;
  // A timer may fire early.
  while (performance.now() < end) await sleep(Math.ceil(end - performance.now()));
}

/** A chip wired to a Linux SPI controller. */
export class SpidevTransport implements Transport {
  clocks: SpiClocks;
  readonly #path: string;
  readonly #bufferBytes = kernelBufferBytes();
  #port: SpiPort | undefined;
  #blockedFor = 0;
  #closed = false;

  private constructor(path: string, clocks: SpiClocks) {
    this.#path = path;
    this.clocks = clocks;
  }

  static async open(path: string, clocks: SpiClocks): Promise<SpidevTransport> {
    const transport = new SpidevTransport(path, clocks);
    await transport.#connect();
    return transport;
  }

  get transactionCharge(): number {
    return Math.round((TRANSACTION_SECONDS * this.clocks.writeHz) / 8);
  }

  async run(steps: readonly Step[]): Promise<Uint8Array[]> {
    const port = this.#port ?? (await this.#connect());
    const message = new Message(this.#bufferBytes);
    const flush = (): Promise<void> => this.#send(port, message.take());
    const pieces: Uint8Array[] = [];
    for (const step of splitSteps(steps, mostDataBytes(this.#bufferBytes))) {
      if (step.kind === 'delay') {
        await flush();
        await waitAtLeast(step.micros / 1000);
        continue;
      }
      const transfer = toTransfer(step, this.clocks);
      if (!message.fits(transfer)) await flush();
      message.add(transfer);
      const { receiveBuffer: received } = transfer;
      if (!received) continue;
      if (step.kind === 'read') pieces.push(received.subarray(READ_DATA_OFFSET));
      if (step.kind !== 'poll') continue;
      // What follows depends on the answer, so a poll's first read ends the message.
      await flush();
      const start = performance.now();
      for (let late = false; !pollIsOver(step, received); ) {
        if (late) throw new PollTimeoutError(step);
        await this.#pause(step, performance.now() - start);
        // Only a read that began after the deadline may fail the poll: the host itself may have been held up.
        late = performance.now() - start > step.timeoutMicros / 1000;
        await this.#send(port, [transfer]);
      }
    }
    await flush();
    return joinAnswers(steps, pieces);
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#disconnect();
  }

  async #connect(): Promise<SpiPort> {
    if (this.#closed) throw new BusError(`${this.#path} is closed`);
    this.#port = await openSpiPort(this.#path, Math.max(this.clocks.writeHz, this.clocks.readHz));
    return this.#port;
  }

  #disconnect(): void {
    try {
      this.#port?.closeSync();
    } catch {
      // A device that has gone away may refuse even this.
    }
    this.#port = undefined;
  }

  /** Sleeps between the reads of a long poll, for a share of the time waited, so that its end is noticed soon enough. */
  async #pause({ address }: PollStep, waited: number): Promise<void> {
    if (waited < EAGER_POLLING_MS) return;
    const pause = Math.min(
      waited / 8,
      address === REGISTER_BASE + REG.DISPLAY ? LONGEST_BLANKING_PAUSE_MS : LONGEST_PAUSE_MS,
    );
    if (pause >= 1) {
      await sleep(pause);
      this.#blockedFor = 0;
    } else {
      // No timer is this short.
      Atomics.wait(NEVER_SIGNALLED, 0, 0, pause);
      this.#blockedFor += pause;
    }
  }

  async #send(port: SpiPort, transfers: SpiTransfer[]): Promise<void> {
    if (transfers.length === 0) return;
    const length = transfers.reduce(
      (sum, { byteLength, speedHz }) => sum + TRANSACTION_MS + busMilliseconds(byteLength, speedHz),
      0,
    );
    try {
      if (this.#blockedFor + length < LONGEST_BLOCKING_MS) {
        const start = performance.now();
        port.transferSync(transfers);
        this.#blockedFor += performance.now() - start;
      } else {
        await new Promise<void>((resolve, reject) => {
          port.transfer(transfers, (error) => (error ? reject(error) : resolve()));
        });
        this.#blockedFor = 0;
      }
    } catch (error) {
      this.#disconnect();
      throw spiError(this.#path, error);
    }
  }
}
