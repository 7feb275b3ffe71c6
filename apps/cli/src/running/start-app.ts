import { BlitkitError, messageOf } from '@blitkit/core';
import type { App, AppFlags, CleanUp, Start, StartContext } from '@blitkit/widgets';

/** A call of an app's `start`. */
export interface Started {
  /** Rejects if `start` throws. */
  readonly done: Promise<unknown>;
  /** Waits for `start`, and calls its clean-up, once. Closing the app does so too. */
  stop(): Promise<void>;
}

function cleanUpOf(result: unknown): CleanUp | undefined {
  if (typeof result === 'function') return result as CleanUp;
  const closable = result as { close?: unknown } | undefined;
  return typeof closable?.close === 'function' ? closable.close.bind(closable) : undefined;
}

export function startApp(app: App, start: Start<AppFlags> | undefined, context: StartContext<AppFlags>): Started {
  const done = Promise.resolve()
    .then((): unknown => start?.(app, context))
    .then(cleanUpOf, (cause: unknown) => {
      throw new BlitkitError(`start threw: ${messageOf(cause)}`, { cause });
    });
  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    stopping ??= done
      .catch(() => undefined)
      .then(async (cleanUp) => void (await cleanUp?.()))
      .finally(forget);
    return stopping;
  };
  const forget = app.onClose(stop);
  return { done, stop };
}
