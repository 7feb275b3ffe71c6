/** Monotonic time in milliseconds, with timers. */
export interface Clock {
  now(): number;
  /** Calls back once after `delay` ms, which may exceed 2^31. Returns a function that cancels the timer. */
  after(delay: number, callback: () => void): () => void;
}

// setTimeout fires at once when given more than this.
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** Real time. */
export const systemClock: Clock = {
  now: (): number => performance.now(),
  after(delay: number, callback: () => void): () => void {
    let timer: ReturnType<typeof setTimeout>;
    const wait = (left: number): void => {
      timer =
        left > LONGEST_TIMEOUT
          ? setTimeout(() => wait(left - LONGEST_TIMEOUT), LONGEST_TIMEOUT)
          : setTimeout(callback, Math.ceil(left));
    };
    wait(delay);
    return () => clearTimeout(timer);
  },
};

interface Timer {
  readonly due: number;
  readonly callback: () => void;
}

/** A clock that moves only when told to, for tests and scripted runs. */
export class ManualClock implements Clock {
  #now: number;
  readonly #timers = new Set<Timer>();

  constructor(start = 0) {
    this.#now = start;
  }

  /** How many timers are waiting. An idle screen has none. */
  get pendingTimers(): number {
    return this.#timers.size;
  }

  now(): number {
    return this.#now;
  }

  after(delay: number, callback: () => void): () => void {
    const timer: Timer = { due: this.#now + Math.max(0, delay), callback };
    this.#timers.add(timer);
    return () => void this.#timers.delete(timer);
  }

  /** Moves time on, firing timers in order. `settle` is awaited after each, so that the timers it leads to fire too. */
  async advance(milliseconds: number, settle?: () => unknown): Promise<void> {
    const end = this.#now + milliseconds;
    for (let timer = this.#firstDueBy(end); timer; timer = this.#firstDueBy(end)) {
      this.#timers.delete(timer);
      this.#now = Math.max(this.#now, timer.due);
      timer.callback();
      await settle?.();
    }
    this.#now = Math.max(this.#now, end);
  }

  #firstDueBy(end: number): Timer | undefined {
    let first: Timer | undefined;
    for (const timer of this.#timers) if (timer.due <= end && (!first || timer.due < first.due)) first = timer;
    return first;
  }
}
