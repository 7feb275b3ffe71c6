import type { Clock } from '@blitkit/core';

/** Holds back each contact's release for a while, so that a bounce, which closes it again, can take the release back. */
export class Debounce {
  readonly #clock: Clock;
  readonly #delay: number;
  readonly #waiting = new Map<string, { release: () => void; cancel: () => void }>();

  constructor(clock: Clock, delay: number) {
    this.#clock = clock;
    this.#delay = delay;
  }

  opened(contact: string, release: () => void): void {
    if (this.#delay === 0) release();
    else if (!this.#waiting.has(contact))
      this.#waiting.set(contact, { release, cancel: this.#clock.after(this.#delay, () => this.finish(contact)) });
  }

  /** True if this was a bounce. */
  closed(contact: string): boolean {
    this.#waiting.get(contact)?.cancel();
    return this.#waiting.delete(contact);
  }

  /** Lets a waiting release through now. */
  finish(contact: string): void {
    const waiting = this.#waiting.get(contact);
    this.closed(contact);
    waiting?.release();
  }

  /** Drops every waiting release. */
  clear(): void {
    for (const contact of this.#waiting.keys()) this.closed(contact);
  }
}
