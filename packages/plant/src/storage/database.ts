import { type Clock, EventEmitter, messageOf } from '@blitkit/core';
import { WriteError } from '../tags/write-error.ts';
import { SECOND } from '../timing.ts';
import { encodeJson, numberedKey, type Storage } from './storage.ts';

interface DatabaseEvents {
  /** The last chance to add to a commit. */
  saving: undefined;
  /** A commit has ended, with the reason if it failed. */
  saved: string | undefined;
}

type Pending = Map<string, Uint8Array | undefined>;

/** While the disk fails, this many numbered records (history and journals) wait for it. */
const MOST_WAITING = 4096;
const NUMBERED = /\d{14}$/;

/** Gathers changes, and commits them together to spare the disk. Reads see the changes that are still waiting. */
export class Database extends EventEmitter<DatabaseEvents> {
  readonly storage: Storage;
  readonly #clock: Clock;
  #pending: Pending = new Map();
  /** What only `saveAll` commits. */
  readonly #deferred = new Map<string, Uint8Array>();
  #committing: Pending = new Map();
  #last: Promise<unknown> = Promise.resolve();
  #next: Promise<void> | undefined;
  #cancelSoon: (() => void) | undefined;
  #failing = false;
  #closed = false;

  constructor(storage: Storage, clock: Clock) {
    super();
    this.storage = storage;
    this.#clock = clock;
  }

  get(key: string): Uint8Array | undefined {
    if (this.#deferred.has(key)) return this.#deferred.get(key);
    if (this.#pending.has(key)) return this.#pending.get(key);
    return this.#committing.has(key) ? this.#committing.get(key) : this.storage.get(key);
  }

  put(key: string, bytes: Uint8Array | undefined): void {
    this.#deferred.delete(key);
    this.#pending.set(key, bytes);
  }

  /** For history, which is too large to write with every alarm. The bytes may go on changing until they are committed. */
  putDeferred(key: string, bytes: Uint8Array): void {
    this.#deferred.set(key, bytes);
  }

  putJson(key: string, value: unknown): void {
    this.put(key, encodeJson(value));
  }

  /** Removes the committed records of a numbered series that come before a number. */
  removeBefore(prefix: string, number: number): void {
    if (number > 0) for (const key of this.storage.keys(prefix, numberedKey(prefix, number))) this.put(key, undefined);
  }

  /** Saves within a second. A failing disk is left to the regular saves. */
  saveSoon(): void {
    if (!this.#failing && !this.#closed) this.#cancelSoon ??= this.#clock.after(SECOND, () => void this.save());
  }

  saveAll(): Promise<void> {
    for (const [key, bytes] of this.#deferred) this.put(key, bytes);
    return this.save();
  }

  /** Resolves when all but deferred changes are on disk. A failure is also an event, so the promise may be ignored. */
  save(): Promise<void> {
    if (!this.#next) {
      this.#next = this.#last.then(() => this.#commit());
      this.#last = this.#next.catch(() => {});
    }
    return this.#next;
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#cancelSoon?.();
    await this.saveAll().catch(() => {});
    await this.storage.close();
  }

  async #commit(): Promise<void> {
    this.#next = undefined;
    this.#cancelSoon?.();
    this.#cancelSoon = undefined;
    if (this.#pending.size === 0) return;
    this.emit('saving', undefined);
    this.#committing = this.#pending;
    this.#pending = new Map();
    let problem: string | undefined;
    try {
      await this.storage.commit(this.#committing);
    } catch (error) {
      problem = messageOf(error);
      this.#keepForLater();
    }
    this.#committing = new Map();
    this.#failing = problem !== undefined;
    if (!this.#closed) this.notify('saved', problem);
    if (problem !== undefined) throw new WriteError('notSaved', `it could not be saved: ${problem}`);
  }

  #keepForLater(): void {
    this.#pending = new Map([...this.#committing, ...this.#pending]);
    const numbered = [...this.#pending.keys()].filter((key) => NUMBERED.test(key));
    for (const key of numbered.slice(0, -MOST_WAITING)) this.#pending.delete(key);
  }
}
