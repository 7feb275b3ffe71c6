import { BlitkitError, messageOf } from '@blitkit/core';
import { BusError } from '../bus/errors.ts';
import type { Step, Transport } from '../bus/transport.ts';
import { Batch } from './batch.ts';
import { ChipState } from './chip-state.ts';

/** Builds a batch and runs it. Resolves with the data of its reads. */
export type Send = (build: (batch: Batch) => void) => Promise<Uint8Array[]>;

const chips = new WeakMap<Transport, Chip>();

/** The chip at the end of a transport: takes jobs in turn, and remembers what they wrote. */
export class Chip {
  readonly transport: Transport;
  /** Up to date only inside a job. */
  readonly state = new ChipState();
  #writes = 0;
  #lastJob: Promise<unknown> = Promise.resolve();

  private constructor(transport: Transport) {
    this.transport = transport;
  }

  /** All users of one transport share one `Chip`, so that their traffic never interleaves and none goes unnoticed. */
  static on(transport: Transport): Chip {
    const chip = chips.get(transport) ?? new Chip(transport);
    chips.set(transport, chip);
    return chip;
  }

  /** How many batches have written to the chip. A display compares it to notice writes that bypassed it. */
  get writes(): number {
    return this.#writes;
  }

  /** Notes that something other than a batch has written to the chip, such as a bridge acting by itself. */
  noteOutsideWrite(): void {
    this.#writes++;
  }

  /** Runs a job of any number of round trips, after every job given before it, whether that failed or not. */
  inTurn<Result>(job: (send: Send) => Result | Promise<Result>): Promise<Result> {
    const result = this.#lastJob.then(() => job(this.#send));
    this.#lastJob = result.catch(() => {});
    // A promise of its own, so that a failure which the caller ignores is still reported.
    return result.then();
  }

  /** Whatever a custom transport throws is a failure of the bus. */
  async #run(steps: readonly Step[]): Promise<Uint8Array[]> {
    try {
      return await this.transport.run(steps);
    } catch (error) {
      throw error instanceof BlitkitError ? error : new BusError(messageOf(error), { cause: error });
    }
  }

  readonly #send: Send = async (build) => {
    const batch = new Batch(this.state, this.transport.transactionCharge);
    try {
      build(batch);
      if (batch.steps.length === 0) return [];
      if (batch.steps.some((step) => step.kind === 'write')) this.#writes++;
      return await this.#run(batch.steps);
    } catch (error) {
      if (batch.steps.length > 0) this.state.forget();
      throw error;
    }
  };
}
