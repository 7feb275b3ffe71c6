import type { Clock } from '@blitkit/core';

interface Timer {
  readonly due: number;
  readonly callback: () => void;
  cancel?: () => void;
}

/** Begins some time behind another clock, and catches up with it in one go. */
export class HeadStartClock implements Clock {
  readonly #clock: Clock;
  readonly #end: number;
  /** Its own time and timers, until it has caught up. */
  #now: number | undefined;
  readonly #timers = new Set<Timer>();

  constructor(clock: Clock, lead: number) {
    this.#clock = clock;
    this.#end = clock.now();
    this.#now = this.#end - lead;
  }

  now(): number {
    return this.#now ?? this.#clock.now();
  }

  after(delay: number, callback: () => void): () => void {
    if (this.#now === undefined) return this.#clock.after(delay, callback);
    const timer: Timer = { due: this.#now + Math.max(0, delay), callback };
    this.#timers.add(timer);
    return () => {
      this.#timers.delete(timer);
      timer.cancel?.();
    };
  }

  catchUp(): void {
    for (let timer = this.#firstDue(); timer; timer = this.#firstDue()) {
      this.#timers.delete(timer);
      this.#now = timer.due;
      timer.callback();
    }
    this.#now = undefined;
    for (const timer of this.#timers) timer.cancel = this.#clock.after(timer.due - this.now(), timer.callback);
    this.#timers.clear();
  }

  #firstDue(): Timer | undefined {
    let first: Timer | undefined;
    for (const timer of this.#timers) if (timer.due <= this.#end && (!first || timer.due < first.due)) first = timer;
    return first;
  }
}
