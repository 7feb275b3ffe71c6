import type { Clock } from '@blitkit/core';
import type { WriteKind } from './source.ts';
import type { Hold, Tag, TagValue } from './tag.ts';
import type { WriteError } from './write-error.ts';

export const HOLD_INTERVAL = 200;
/** The counter fits a signed 16-bit register. */
const HIGHEST_COUNT = 32_767;

type Send = (value: TagValue, kind: WriteKind, journalled: boolean) => Promise<void>;

/** What ends a hold on this tag. */
export const releasedValue = (tag: Tag): TagValue => (tag.type === 'boolean' ? false : 0);

export function refusedHold(refusal: WriteError): Hold {
  return { ended: Promise.resolve(refusal), release: async () => {} };
}

/** Each repeat waits for the last to be confirmed, so none can pile up and run on after the release. */
export function startHold(tag: Tag, clock: Clock, interval: number, send: Send): Hold {
  let count = 0;
  let cancel: (() => void) | undefined;
  let released: Promise<void> | undefined;
  let finish: (failure?: WriteError) => void;
  const ended = new Promise<WriteError | undefined>((resolve) => {
    finish = resolve;
  });
  const stop = (failure?: WriteError): Promise<void> => {
    if (released) return released;
    cancel?.();
    finish(failure);
    released = send(releasedValue(tag), 'release', true);
    // After a failure nobody may be waiting for this, and `ended` has told of the cause.
    if (failure) released.catch(() => {});
    return released;
  };
  const repeat = (): void => {
    const refusal = tag.refusal();
    if (refusal) return void stop(refusal);
    const due = clock.now() + interval;
    const highest = Math.max(1, Math.floor(Math.min(tag.max ?? HIGHEST_COUNT, HIGHEST_COUNT)));
    const value = tag.type === 'boolean' || (count % highest) + 1;
    send(value, 'hold', count++ === 0).then(
      () => {
        if (!released) cancel = clock.after(Math.max(0, due - clock.now()), repeat);
      },
      (failure: WriteError) => void stop(failure),
    );
  };
  repeat();
  return { ended, release: () => stop() };
}
