/** Bad input or a wrong call. The message names the place and the cause, and is fit to show without a stack trace. */
export class BlitkitError extends Error {
  override name = 'BlitkitError';
}

/** A transport could not finish a batch. Any part of the batch may have reached the chip. */
export class BusError extends BlitkitError {
  override name = 'BusError';
}

/** Traffic that a real chip is not known to accept, found by the strict emulator. */
export class ChipRuleError extends BlitkitError {
  override name = 'ChipRuleError';
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
