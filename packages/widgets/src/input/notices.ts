import { EventEmitter } from '@blitkit/core';

/** A failure that its control cannot show. */
export interface Notice {
  /** What was being written. */
  readonly name: string | undefined;
  readonly reason: string;
}

const MOST_WAITING = 20;

/** The failures that the operator has still to see, oldest first. Beyond a bound, the oldest that waits is dropped. */
export class Notices {
  readonly #events = new EventEmitter<{ change: undefined }>();
  #waiting: readonly Notice[] = [];

  readonly subscribe = (listener: () => void): (() => void) => this.#events.on('change', listener);
  readonly list = (): readonly Notice[] => this.#waiting;

  post(name: string | undefined, reason: string): void {
    if (this.#waiting.some((notice) => notice.name === name && notice.reason === reason)) return;
    const all = [...this.#waiting, { name, reason }];
    this.#set(all.length > MOST_WAITING ? all.toSpliced(1, 1) : all);
  }

  dismiss(notice: Notice): void {
    this.#set(this.#waiting.filter((other) => other !== notice));
  }

  #set(waiting: readonly Notice[]): void {
    this.#waiting = waiting;
    this.#events.notify('change', undefined);
  }
}
