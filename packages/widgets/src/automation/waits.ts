import { BlitkitError, checkProp, messageOf, POSITIVE } from '@blitkit/core';
import type { Found, Queries, TextMatch } from './find.ts';

/** How long to keep trying. */
export interface WaitOptions {
  /** Milliseconds. Default 3,000. */
  readonly timeout?: number;
  /** Milliseconds between tries. Default 20. */
  readonly interval?: number;
}

/** Ways to wait for what takes real time, such as a server's reply. A test's clock keeps pace meanwhile. */
export interface Waits {
  /** Calls `check` until it does not throw, and gives its result. */
  waitFor<Result>(check: () => Result, options?: WaitOptions): Promise<Awaited<Result>>;
  findByText(text: TextMatch, options?: WaitOptions): Promise<Found>;
  findByRole(role: string, options?: { name?: TextMatch } & WaitOptions): Promise<Found>;
  findByTestId(testId: string, options?: WaitOptions): Promise<Found>;
}

// Taken now, before a test can put fake timers in its place.
const startTimer: typeof setTimeout = setTimeout;

/** `advance` lets time pass on the screen's clock, and brings the panel up to date. */
export function waits(queries: Queries, advance: (milliseconds: number) => Promise<unknown>): Waits {
  async function waitFor<Result>(check: () => Result, options: WaitOptions = {}): Promise<Awaited<Result>> {
    const { timeout = 3000, interval = 20 } = options;
    checkProp('timeout', timeout, POSITIVE);
    checkProp('interval', interval, POSITIVE);
    await advance(0);
    // Tries are counted, not timed, so that a busy machine gives the screen's timers as long as a quiet one.
    for (let waited = 0; ; waited += interval) {
      try {
        return await check();
      } catch (cause) {
        if (waited >= timeout) throw new BlitkitError(`after ${timeout} ms: ${messageOf(cause)}`, { cause });
      }
      await Promise.all([advance(interval), new Promise((resolve) => startTimer(resolve, interval))]);
    }
  }
  return {
    waitFor,
    findByText: (text, options) => waitFor(() => queries.getByText(text), options),
    findByRole: (role, options) => waitFor(() => queries.getByRole(role, options), options),
    findByTestId: (testId, options) => waitFor(() => queries.getByTestId(testId), options),
  };
}
