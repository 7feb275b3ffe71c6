import { BlitkitError, messageOf } from '@blitkit/core';
import type { App, AppFlags, CleanUp, Start, StartContext } from '@blitkit/widgets';

function cleanUpOf(result: unknown): CleanUp | undefined {
  if (typeof result === 'function') return result as CleanUp;
  const closable = result as { close?: unknown } | undefined;
  return typeof closable?.close === 'function' ? closable.close.bind(closable) : undefined;
}

/** Calls an app's `start`, and has closing wait for it and call its clean-up. Rejects if it throws. */
export async function startApp(
  app: App,
  start: Start<AppFlags> | undefined,
  context: StartContext<AppFlags>,
): Promise<void> {
  let cleaning: Promise<unknown> | undefined;
  // A signal during the first frame may have closed the app already, and nothing would wait for the clean-up.
  const result = Promise.resolve().then((): unknown => (cleaning ? undefined : start?.(app, context)));
  const cleanUp = (): Promise<unknown> =>
    (cleaning ??= result.then(
      (value) => cleanUpOf(value)?.(),
      () => {},
    ));
  const forget = app.onClose(cleanUp);
  try {
    await result;
  } catch (cause) {
    throw new BlitkitError(`start threw: ${messageOf(cause)}`, { cause });
  }
  if (cleaning) return;
  // What `start` returns may still need what it gave to `onClose`, so it counts as added last.
  forget();
  app.onClose(cleanUp);
}
