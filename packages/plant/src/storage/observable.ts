import { EventEmitter } from '@blitkit/core';

/** Something that a component can follow. */
export interface Observable {
  /** Grows with each change. */
  readonly version: number;
  /** Calls back after each change. Returns a function that stops it. */
  subscribe(listener: () => void): () => void;
}

export class ChangeCounter implements Observable {
  version = 0;
  readonly #events = new EventEmitter<{ change: undefined }>();
  readonly subscribe = (listener: () => void): (() => void) => this.#events.on('change', listener);

  changed(): void {
    this.version++;
    this.#events.notify('change', undefined);
  }
}
