/** Writes `data` from `address` upwards, in one transaction. */
export interface WriteStep {
  readonly kind: 'write';
  readonly address: number;
  readonly data: Uint8Array;
}

/** Reads `length` bytes from `address` upwards, in one transaction. */
export interface ReadStep {
  readonly kind: 'read';
  readonly address: number;
  readonly length: number;
}

/** Reads a register until `(register & mask) === value`. Only its low byte is read if the mask fits in that. */
export interface PollStep {
  readonly kind: 'poll';
  readonly address: number;
  readonly mask: number;
  readonly value: number;
  readonly timeoutMicros: number;
  /** What is waited for, to complete "timed out waiting for ...". */
  readonly waitsFor: string;
}

/** Leaves the bus idle for a while. */
export interface DelayStep {
  readonly kind: 'delay';
  readonly micros: number;
}

/** One thing that a transport does. */
export type Step = WriteStep | ReadStep | PollStep | DelayStep;

/** The SPI clock for each direction, in hertz. Polls are reads. */
export interface SpiClocks {
  readonly writeHz: number;
  readonly readHz: number;
}

/** Steps that a bridge keeps, and runs by itself when this process falls silent. */
export interface Standby {
  /**
   * Replaces the steps, which cannot read. Rejects with a `BlitkitError` if the bridge cannot keep them. `onFailure` is
   * called when the bridge is found, between batches, to have run them or to be gone; the next batch then fails.
   */
  store(steps: readonly Step[], onFailure: () => void): Promise<void>;
  /** Whether the bridge may have run them, and no batch has yet failed for that. */
  readonly mayHaveRun: boolean;
}

/** A way to reach the chip: the emulator, spidev, a serial bridge, or your own. */
export interface Transport {
  /**
   * Runs the steps in order and resolves with the data of each `read` step. Rejects with a `BusError` if the bus
   * fails, or a `PollTimeoutError` if a poll runs out of time, leaving later steps undone. It is never called while a
   * batch is running.
   */
  run(steps: readonly Step[]): Promise<Uint8Array[]>;
  close(): Promise<void>;
  /** What one more transaction costs, as the number of bytes that could be sent in that time. 0 if absent. */
  readonly transactionCharge?: number;
  /** The clocks, if the transport can change them between batches. */
  clocks?: SpiClocks;
  /** Present if the transport can act when its host dies. */
  readonly standby?: Standby;
}
