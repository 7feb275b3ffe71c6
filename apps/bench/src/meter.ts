import { Emulator, frameStep, type Step, type Transport } from '@blitkit/driver';

/** What has crossed the bus. */
export interface Tally {
  bytes: number;
  transactions: number;
  /** Those of the transactions that wait for the chip. */
  waits: number;
  /** Milliseconds spent in the device. */
  deviceTime: number;
}

const noTraffic = (): Tally => ({ bytes: 0, transactions: 0, waits: 0, deviceTime: 0 });

/** Counts the traffic to a device, which it leaves open. */
export class Meter implements Transport {
  readonly transactionCharge: number | undefined;
  readonly #device: Transport;
  #attached = true;
  #tally = noTraffic();

  constructor(device: Transport = new Emulator(), transactionCharge = device.transactionCharge) {
    this.#device = device;
    this.transactionCharge = transactionCharge;
  }

  /** From now on it frames the bytes and drops them, so that an emulator takes none of the host's time or caches. */
  detach(): void {
    this.#attached = false;
  }

  /** The traffic since the last call. */
  take(): Tally {
    const tally = this.#tally;
    this.#tally = noTraffic();
    return tally;
  }

  async run(steps: readonly Step[]): Promise<Uint8Array[]> {
    const tally = this.#tally;
    for (const step of steps) {
      if (step.kind === 'delay') continue;
      if (step.kind === 'read' && !this.#attached) throw new Error('a measured frame reads from the chip');
      tally.bytes += frameStep(step).length;
      tally.transactions++;
      if (step.kind === 'poll') tally.waits++;
    }
    if (!this.#attached) return [];
    const start = performance.now();
    const reads = await this.#device.run(steps);
    tally.deviceTime += performance.now() - start;
    return reads;
  }

  async close(): Promise<void> {}
}
