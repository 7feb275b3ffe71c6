/** Bad input or a wrong call. The message names the place and the cause, and is fit to show without a stack trace. */
export class BlitkitError extends Error {
  override name = 'BlitkitError';
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
