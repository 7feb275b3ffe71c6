import { BlitkitError, messageOf } from '@blitkit/core';
import type { Guard } from '../input/surroundings.ts';

const MOST_NAMES = 5;
const UNTOLD = /^(blitkit-|Suspense$|Activity$|Lazy$|TextStyle$)/;

/** An error that names the component that threw, and those around it. */
export function componentFault(error: unknown, componentStack: string | null | undefined): BlitkitError {
  const frames = [...(componentStack ?? '').matchAll(/^\s*(?:at )?([\w$.-]+)/gm)];
  const [name = 'a component', ...around] = frames.map((frame) => frame[1]).filter((each) => !UNTOLD.test(each));
  const place = around.length > 0 ? ` (in ${around.slice(0, MOST_NAMES).join(', in ')})` : '';
  return new BlitkitError(`${name}${place}: ${messageOf(error)}`, { cause: error });
}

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
