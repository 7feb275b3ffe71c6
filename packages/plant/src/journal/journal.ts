import { ChangeCounter, type Observable } from '../storage/observable.ts';
import type { Session } from '../storage/session.ts';
import { endOfPrefix, numberedKey, numberOfKey, readJson } from '../storage/storage.ts';
import type { TagValue } from '../tags/tag.ts';
import type { WriteErrorCode } from '../tags/write-error.ts';

/** What a journal tells of. The first six are the alarms'. */
export type JournalEvent =
  | 'raised'
  | 'returned'
  | 'acknowledged'
  | 'shelved'
  | 'unshelved'
  | 'reset'
  | 'written'
  | 'stored'
  | 'loggedIn'
  | 'loggedOut'
  | 'wrongPin'
  | 'pinChanged'
  | 'started';

/** One thing that happened. */
export interface JournalEntry {
  /** Counts up, and is never used again. */
  readonly id: number;
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly event: JournalEvent;
  /** The name of the alarm, tag, store or role, and its label at the time. */
  readonly name: string;
  readonly label: string;
  /** The role that was logged in, if an operator did it. */
  readonly by?: string;
  /** The place in a store, such as `recipes.2.temperature`. */
  readonly path?: string;
  /** Values in the stored unit. For an alarm that is raised, `to` is its tag's value. */
  readonly from?: TagValue;
  readonly to?: TagValue;
  readonly unit?: string;
  readonly priority?: 'high' | 'medium' | 'low';
  /** How a write failed. */
  readonly failure?: WriteErrorCode;
  /** More for an engineer, such as why the disk failed. */
  readonly detail?: string;
}

/** Entries, the newest first. They are read on demand, so a `List` can take it as its `items`. */
export interface Journal extends Observable {
  readonly length: number;
  at(index: number): JournalEntry | undefined;
}

export type NewEntry = Omit<JournalEntry, 'id' | 'time'>;
export type StoredEntry = NewEntry & { readonly stamp: number };
export type JournalName = 'alarms' | 'changes';

export const journalPrefix = (name: JournalName): string => `journal/${name}/`;

const MOST_EARLY_ENTRIES = 100;
const LONGEST_TEXT = 200;

const shortened = <Value>(value: Value): Value | string =>
  typeof value === 'string' && value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}...` : value;

export class StoredJournal extends ChangeCounter implements Journal {
  readonly #prefix: string;
  readonly #capacity: number;
  readonly #keep: number;
  #session: Session | undefined;
  /** From before the plant was opened. */
  #early: NewEntry[] = [];
  #first = 0;
  #next = 0;

  constructor(name: JournalName, capacity: number, keep: number) {
    super();
    this.#prefix = journalPrefix(name);
    this.#capacity = capacity;
    this.#keep = keep;
  }

  get length(): number {
    return this.#next - this.#first;
  }

  at(index: number): JournalEntry | undefined {
    const id = index < 0 ? this.#first - 1 - index : this.#next - 1 - index;
    const stored = id >= this.#first && id < this.#next ? this.#read(id) : undefined;
    if (!stored || !this.#session) return undefined;
    const { stamp, ...entry } = stored;
    return { id, time: this.#session.timeline.dateOf(stamp), ...entry };
  }

  add(entry: NewEntry): void {
    if (!this.#session) {
      this.#early = [...this.#early, entry].slice(-MOST_EARLY_ENTRIES);
      return;
    }
    const { database, timeline } = this.#session;
    const stored: StoredEntry = {
      ...entry,
      from: shortened(entry.from),
      to: shortened(entry.to),
      stamp: timeline.now(),
    };
    database.putJson(numberedKey(this.#prefix, this.#next++), stored);
    if (this.length > this.#capacity) database.put(numberedKey(this.#prefix, this.#first++), undefined);
    database.saveSoon();
    this.changed();
  }

  open(session: Session, keepEarly: boolean): void {
    const { storage } = session.database;
    const range = [this.#prefix, endOfPrefix(this.#prefix)] as const;
    const [[first], last] = [storage.keys(...range, 1), storage.lastKey(...range)];
    this.#session = session;
    this.#next = last ? numberOfKey(last) + 1 : 0;
    this.#first = Math.max(first ? numberOfKey(first) : 0, this.#next - this.#capacity);
    for (const entry of this.#early.splice(0)) if (keepEarly) this.add(entry);
    this.prune();
  }

  /** Drops what is too old, but for the last entry, which carries the count on. */
  prune(): void {
    if (!this.#session) return;
    const { database, timeline } = this.#session;
    while (this.length > 1 && (this.#read(this.#first)?.stamp ?? 0) < timeline.now() - this.#keep) this.#first++;
    database.removeBefore(this.#prefix, this.#first);
    this.changed();
  }

  close(): void {
    this.#session = undefined;
    this.#first = this.#next;
    this.changed();
  }

  #read(id: number): StoredEntry | undefined {
    return this.#session && readJson(this.#session.database, numberedKey(this.#prefix, id));
  }
}
