import { type Clock, systemClock } from '@blitkit/core';

/** So many renders may follow each other at once, so that a few quick changes are never delayed. */
const BURST = 4;
/** After those, each waits for so many milliseconds without work, in which input is read. */
const REST = 12;
/** While a frame is on the bus nothing new can be shown, but effects still have to run. */
const REST_WHILE_SENDING = 100;

/**
 * Keeps React to the pace of frames, however fast state changes. It holds back only the renders that React schedules
 * by itself: input and `settle` render at once. What is held back is merged, so the latest state is never lost.
 */
export class Pacer {
  readonly #clock: Clock;
  #credit = BURST;
  #restingSince = 0;
  #framesOnTheBus = 0;
  #commits = 0;
  #waiting: (() => void)[] = [];
  #cancelTimer: (() => void) | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Whether a render is being held back. */
  get holding(): boolean {
    return this.#waiting.length > 0;
  }

  /** Runs one of React's tasks in a microtask, or later if renders have been coming too fast. */
  schedule(task: () => void): void {
    queueMicrotask(() => {
      this.#waiting.push(task);
      this.#review();
    });
  }

  /** React has committed. */
  noteCommit(): void {
    this.#commits++;
  }

  /** A frame has been handed to a display. */
  frameBegan(): void {
    this.#restingSince = this.#clock.now();
    this.#framesOnTheBus++;
  }

  /** That frame has been sent, or has failed. */
  frameEnded(): void {
    this.#earnCredit();
    this.#framesOnTheBus--;
    if (this.holding) this.#review();
  }

  /** Lets through what is held back, and starts afresh. */
  release(): void {
    this.#credit = BURST;
    if (this.holding) this.#review();
  }

  get #rest(): number {
    return this.#framesOnTheBus > 0 ? REST_WHILE_SENDING : REST;
  }

  #earnCredit(): void {
    const now = this.#clock.now();
    this.#credit = Math.min(BURST, this.#credit + Math.max(0, now - this.#restingSince) / this.#rest);
    this.#restingSince = now;
  }

  #review(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#earnCredit();
    if (this.#credit < 1) {
      this.#cancelTimer = this.#clock.after(Math.ceil((1 - this.#credit) * this.#rest), () => this.#review());
      return;
    }
    const [tasks, commits] = [this.#waiting, this.#commits];
    this.#waiting = [];
    for (const task of tasks) task();
    if (commits === this.#commits) return;
    this.#credit--;
    this.#restingSince = this.#clock.now();
  }
}

/** One for the process, as React's queue is. It spares the host's own time, so it keeps real time on any display's clock. */
export const pacer: Pacer = new Pacer(systemClock);
