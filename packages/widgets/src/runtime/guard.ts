import { BlitkitError, messageOf } from '@blitkit/core';

/** Runs a user's handler and gives its result. If it throws or rejects, that is reported under the name that `what` gives. */
export type Guard = (what: () => string, handler: () => unknown) => unknown;

export function createGuard(report: (error: Error) => void): Guard {
  return (what, handler) => {
    const fail = (cause: unknown): void => report(new BlitkitError(`${what()} threw: ${messageOf(cause)}`, { cause }));
    try {
      const result = handler();
      if (isThenable(result)) result.then(undefined, fail);
      return result;
    } catch (error) {
      return fail(error);
    }
  };
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}
