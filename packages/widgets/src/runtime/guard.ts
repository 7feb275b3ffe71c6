import { BlitkitError, messageOf } from '@blitkit/core';

/** Runs a user's handler and gives its result. If it throws or rejects, that is reported under the name that `what` gives. */
export type Guard = (what: () => string, handler: () => unknown) => unknown;

export type Track = (settled: PromiseLike<unknown>, what: () => string) => void;

/** `track` is given each handler that goes on asynchronously, so that closing can wait for it. */
export function createGuard(report: (error: Error) => void, track?: Track): Guard {
  return (what, handler) => {
    const fail = (cause: unknown): void => report(new BlitkitError(`${what()} threw: ${messageOf(cause)}`, { cause }));
    try {
      const result = handler();
      if (isThenable(result)) {
        const settled = result.then(undefined, fail);
        track?.(settled, what);
      }
      return result;
    } catch (error) {
      return fail(error);
    }
  };
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}
