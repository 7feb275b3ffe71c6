import type { Traffic } from './framing.ts';

/** How long traffic takes on one kind of host. The figures come from reading its source, not from measuring it. */
export interface BusModel {
  readonly name: string;
  readonly byteMicros: number;
  /** Added for each transaction. */
  readonly transactionMicros: number;
  /** Added for each wait on the chip, beyond its transaction. */
  readonly waitMicros: number;
  /** What the host's transport gives as its `transactionCharge`. */
  readonly transactionCharge: number;
}

/** The hosts that have a model. */
export type BusModelName = 'pi' | 'dueNative' | 'dueProgramming';

// The Due's processor sets the native port's pace: 115 to 180 kB/s is likely.
const NATIVE_BYTE_MICROS = 1e6 / 150_000;
// Ten bits a byte.
const PROGRAMMING_BYTE_MICROS = 1e7 / 115_200;

function due(name: string, byteMicros: number, transactionCharge: number): BusModel {
  return { name, byteMicros, transactionMicros: transactionCharge * byteMicros, waitMicros: 0, transactionCharge };
}

/** A Raspberry Pi 4 on spidev at 20 MHz, and a Due on each of its ports. */
export const BUS_MODELS: Readonly<Record<BusModelName, BusModel>> = {
  pi: { name: 'Raspberry Pi', byteMicros: 0.4, transactionMicros: 25, waitMicros: 20, transactionCharge: 50 },
  dueNative: due('Due, native port', NATIVE_BYTE_MICROS, 5),
  // A memory write's code is two bytes longer than its SPI header, and the processor keeps up with the line.
  dueProgramming: due('Due, programming port', PROGRAMMING_BYTE_MICROS, 2),
};

/** The milliseconds that some traffic takes on a host. `waits` counts the polls among its transactions. */
export function busTime(
  { bytes, transactions, waits = 0 }: Traffic & { readonly waits?: number },
  model: BusModel,
): number {
  return (bytes * model.byteMicros + transactions * model.transactionMicros + waits * model.waitMicros) / 1000;
}
