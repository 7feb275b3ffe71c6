/** The bridge shows its stored picture after this much silence, and the time that a packet takes on the line. */
export const SILENCE_MS = 3000;
const EVERY_MS = 500;

/** Speaks to the bridge at a steady pace, and notices when this process has stalled for too long to have done so. */
export class SignsOfLife {
  readonly #timer: NodeJS.Timeout;
  #tickedAt = performance.now();
  #stalls = 0;
  #stallsAnswered = 0;
  #waiting = false;

  /** `speak` never rejects. */
  constructor(speak: () => Promise<unknown>) {
    this.#timer = setInterval(async () => {
      if (this.#isLate) this.#stalls++;
      this.#tickedAt = performance.now();
      if (this.#waiting) return;
      const stalls = this.#stalls;
      this.#waiting = true;
      await speak();
      this.#waiting = false;
      this.#stallsAnswered = stalls;
    }, EVERY_MS).unref();
  }

  /** Whether there was a stall, and the bridge has not been spoken to since. */
  get missed(): boolean {
    return this.#isLate || this.#stallsAnswered !== this.#stalls;
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  get #isLate(): boolean {
    return performance.now() - this.#tickedAt > SILENCE_MS - EVERY_MS;
  }
}
