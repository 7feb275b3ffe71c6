import { BlitkitError, messageOf, systemClock } from '@blitkit/core';
import type { Track } from '../runtime/guard.ts';

/** Undoes something as an app closes. Closing waits for a promise that it returns. */
export type CleanUp = () => unknown;

export const DEFAULT_CLOSE_TIMEOUT = 3000;

/** Whether some work settled within so many milliseconds of real time. */
export async function settlesWithin(milliseconds: number, work: PromiseLike<unknown>): Promise<boolean> {
  let cancel = (): void => {};
  const late = new Promise<boolean>((resolve) => {
    cancel = systemClock.after(milliseconds, () => resolve(false));
  });
  const settled = (): boolean => true;
  return Promise.race([work.then(settled, settled), late]).finally(cancel);
}

/** What closing waits for: the handlers that are still running, and then the clean-ups. Each has a time limit. */
export class Shutdown {
  readonly #limit: number;
  readonly #report: (error: Error) => void;
  readonly #running = new Map<PromiseLike<unknown>, () => string>();
  readonly #cleanUps = new Set<CleanUp>();
  #finished = false;

  constructor(limit: number, report: (error: Error) => void) {
    this.#limit = limit;
    this.#report = report;
  }

  readonly track: Track = (settled, what) => {
    this.#running.set(settled, what);
    settled.then(() => this.#running.delete(settled));
  };

  /** Stops waiting for the handlers that have started so far. */
  forgetHandlers(): void {
    this.#running.clear();
  }

  add(cleanUp: CleanUp): () => void {
    if (this.#finished) void this.#cleanUp(cleanUp);
    else this.#cleanUps.add(cleanUp);
    return () => void this.#cleanUps.delete(cleanUp);
  }

  /** Whether the running handlers end in time. */
  async handlersEnded(): Promise<boolean> {
    return this.#running.size === 0 || settlesWithin(this.#limit, this.#handlersDone());
  }

  /** Never rejects. Handlers come first, because a release may still need the link that a clean-up closes. */
  async finish(): Promise<void> {
    if (!(await this.handlersEnded())) this.#reportLate([...this.#running.values()].map((what) => what()).join(', '));
    this.#finished = true;
    const waiting = [...this.#cleanUps];
    const cleanUpAll = async (): Promise<void> => {
      for (let next = waiting.pop(); next; next = waiting.pop()) await this.#cleanUp(next);
    };
    if (waiting.length === 0 || (await settlesWithin(this.#limit, cleanUpAll()))) return;
    this.#reportLate('a clean-up');
    // One that hangs must not keep the others from being called.
    for (const cleanUp of waiting.splice(0).reverse()) void this.#cleanUp(cleanUp);
  }

  async #handlersDone(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running.keys());
  }

  async #cleanUp(cleanUp: CleanUp): Promise<void> {
    try {
      await cleanUp();
    } catch (cause) {
      this.#report(new BlitkitError(`a clean-up threw: ${messageOf(cause)}`, { cause }));
    }
  }

  #reportLate(what: string): void {
    this.#report(new BlitkitError(`the app closes although ${what} has not finished within ${this.#limit} ms`));
  }
}
