import { BlitkitError, messageOf } from '@blitkit/core';

const MOST_NAMES = 5;
const INTERNAL_NAME = /^(blitkit-|Suspense$|Activity$|Lazy$|TextStyle$)/;

/** An error that names the component that threw, and those around it. */
export function componentFault(error: unknown, componentStack: string | null | undefined): BlitkitError {
  const frames = [...(componentStack ?? '').matchAll(/^\s*(?:at )?([\w$.-]+)/gm)];
  const [name = 'a component', ...around] = frames.map((frame) => frame[1]).filter((each) => !INTERNAL_NAME.test(each));
  const place = around.length > 0 ? ` (in ${around.slice(0, MOST_NAMES).join(', in ')})` : '';
  return new BlitkitError(`${name}${place}: ${messageOf(error)}`, { cause: error });
}
