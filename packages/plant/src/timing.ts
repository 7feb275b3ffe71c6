import type { Clock } from '@blitkit/core';

export const SECOND: number = 1000;
export const MINUTE: number = 60 * SECOND;
export const HOUR: number = 60 * MINUTE;
export const DAY: number = 24 * HOUR;

/** Calls back every `period` ms without drifting, until the returned function is called. Missed calls are dropped. */
export function every(clock: Clock, period: number, callback: () => void, start: number = clock.now()): () => void {
  let ticks = 0;
  const wait = (): (() => void) => {
    ticks = Math.max(ticks, Math.floor((clock.now() - start) / period)) + 1;
    return clock.after(start + ticks * period - clock.now(), () => {
      cancel = wait();
      callback();
    });
  };
  let cancel = wait();
  return () => cancel();
}

/** Settles as `work` does, or rejects with `late()` after `limit` ms. */
export function within<Result>(clock: Clock, limit: number, work: Promise<Result>, late: () => Error): Promise<Result> {
  return new Promise((resolve, reject) => {
    const cancel = clock.after(limit, () => reject(late()));
    work.then(resolve, reject).finally(cancel);
  });
}
