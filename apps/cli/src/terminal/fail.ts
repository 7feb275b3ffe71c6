import { BlitkitError, messageOf } from '@blitkit/core';

/** Ends a command with one message and no stack trace, unless BLITKIT_DEBUG asks for it. */
export function fail(error: unknown): never {
  console.error(`blitkit: ${messageOf(error)}`);
  if (process.env.BLITKIT_DEBUG) console.error(error);
  else if (!(error instanceof BlitkitError)) console.error('(set BLITKIT_DEBUG=1 to see where this came from)');
  process.exit(1);
}
