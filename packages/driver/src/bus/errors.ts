import { BlitkitError } from '@blitkit/core';

/** A transport could not finish a batch. Any part of the batch may have reached the chip. */
export class BusError extends BlitkitError {
  override name = 'BusError';
}

/** Traffic that a real chip is not known to accept, found by the strict emulator. */
export class ChipRuleError extends BlitkitError {
  override name = 'ChipRuleError';
}
