import { BOOLEAN, COUNT, EventEmitter, FUNCTION, messageOf, requireProp, TEXT, type ValueRule } from '@blitkit/core';
import { type Draft, freeze, produce } from 'immer';
import type { Access } from '../access/access.ts';
import { checkOptions, configError, NAME, OBJECT } from '../check-options.ts';
import type { StoredJournal } from '../journal/journal.ts';
import type { Database } from '../storage/database.ts';
import { encodeJson, readJson } from '../storage/storage.ts';
import { WriteError } from '../tags/write-error.ts';
import { differences, unstorable } from './differences.ts';

/** A persistent store's declaration. */
export interface StoreOptions<State> {
  /** Its state on a new panel: anything that JSON can hold. */
  readonly initial: State;
  /** Of the state's shape. Default 1. */
  readonly version?: number;
  /** For each version after the first, how to reach it from the one before. */
  readonly migrations?: Readonly<Record<number, (older: never) => unknown>>;
  /** Return the reason to refuse a state. */
  readonly validate?: (state: NoInfer<State>) => string | undefined;
  /** What the journal calls it. Default: its name. */
  readonly label?: string;
  /** The role that may change it. */
  readonly requires?: string;
  /** False keeps its changes out of the journal. */
  readonly journal?: boolean;
}

/**
 * Settings or recipes that outlast a restart. `useStore` reads one. A change is in force at once, and its promise
 * resolves when it is on disk. A change that is refused throws.
 */
export interface PersistentStore<State> {
  readonly name: string;
  /** The state now, which is the initial one until the plant is open. It is frozen. */
  get(): State;
  /** Changes the state through an immer draft. */
  update(recipe: (draft: Draft<State>) => void): Promise<void>;
  set(state: State): Promise<void>;
  /** Calls back after each change. Returns a function that stops it. */
  subscribe(listener: (state: State) => void): () => void;
}

/** Whatever its state. */
export type AnyStore = Pick<PersistentStore<unknown>, 'name' | 'get'>;

export interface StoredState {
  readonly version: number;
  readonly state: unknown;
}

interface StoreServices {
  readonly database: Database;
  readonly access: Access;
  readonly journal: StoredJournal;
}

export const STORE_PREFIX = 'store/';
const ANYTHING: ValueRule = { expected: 'a state', accepts: () => true };
const RULES = {
  initial: ANYTHING,
  version: COUNT,
  migrations: OBJECT,
  validate: FUNCTION,
  label: TEXT,
  requires: NAME,
  journal: BOOLEAN,
};
const MOST_BYTES = 4 * 2 ** 20;
/** A change of more places is journalled as these and a count of the rest. */
const MOST_ENTRIES = 50;

export class StoredStore<State> implements PersistentStore<State> {
  readonly name: string;
  readonly subject: string;
  readonly options: StoreOptions<State>;
  readonly #version: number;
  readonly #events = new EventEmitter<{ change: State }>();
  #state: State;
  #plant: StoreServices | undefined;

  constructor(name: string, options: StoreOptions<State>) {
    this.name = name;
    this.subject = `store "${name}"`;
    checkOptions(this.subject, options, RULES, ['initial']);
    this.options = options;
    this.#version = options.version ?? 1;
    for (let version = 2; version <= this.#version; version++)
      if (!FUNCTION.accepts(options.migrations?.[version]))
        throw configError(
          this.subject,
          `migrations[${version}] is missing, so version ${version - 1} could not be read`,
        );
    const problem = this.#problemOf(options.initial);
    if (problem) throw configError(this.subject, `its initial state is refused: ${problem}`);
    this.#state = freeze(options.initial, true);
  }

  readonly get = (): State => this.#state;
  readonly subscribe = (listener: (state: State) => void): (() => void) => this.#events.on('change', listener);

  update(recipe: (draft: Draft<State>) => void): Promise<void> {
    return this.set(produce(this.#state, (draft) => void recipe(draft)));
  }

  set(state: State): Promise<void> {
    if (!this.#plant)
      throw configError(this.subject, 'it is not open; list it in a plant, and open or simulate that first');
    const { database, access } = this.#plant;
    const refusal = access.refusal(this.options.requires);
    if (refusal) throw refusal;
    if (state === this.#state) return database.save();
    const problem = this.#problemOf(state);
    if (problem) throw configError(this.subject, problem);
    const bytes = encodeJson({ version: this.#version, state });
    if (bytes.length > MOST_BYTES) throw new WriteError('outOfRange', `${this.subject} would be larger than 4 MB`);
    database.put(STORE_PREFIX + this.name, bytes);
    if (this.options.journal !== false) this.#record(state, this.#plant);
    this.#become(state);
    return database.save();
  }

  /** What is stored, in today's version. It changes nothing, so a failure leaves the data as it was. */
  load(database: Database): State {
    const stored = readJson<StoredState>(database, STORE_PREFIX + this.name);
    if (!stored) return this.options.initial;
    if (stored.version > this.#version)
      throw configError(
        this.subject,
        `it was saved as version ${stored.version}, and this app knows only ${this.#version}`,
      );
    let { state } = stored;
    for (let version = stored.version + 1; version <= this.#version; version++)
      try {
        state = this.options.migrations?.[version](state as never);
      } catch (error) {
        throw configError(this.subject, `migrations[${version}] threw: ${messageOf(error)}`);
      }
    const problem = this.#problemOf(state as State);
    if (problem) throw configError(this.subject, `what was saved as version ${stored.version} is refused: ${problem}`);
    return state as State;
  }

  open(plant: StoreServices, state: State): void {
    const key = STORE_PREFIX + this.name;
    const stored = readJson<StoredState>(plant.database, key);
    if (stored && stored.version < this.#version) {
      plant.database.putJson(`${key}@${stored.version}`, stored);
      plant.database.putJson(key, { version: this.#version, state });
    }
    this.#plant = plant;
    this.#become(state);
  }

  close(): void {
    this.#plant = undefined;
  }

  #problemOf(state: State): string | undefined {
    const problem = unstorable(state);
    return problem ? `${problem}, which cannot be stored` : this.options.validate?.(state) || undefined;
  }

  #become(state: State): void {
    this.#state = freeze(state, true);
    this.#events.notify('change', state);
  }

  #record(state: State, { access, journal }: StoreServices): void {
    const entry = {
      event: 'stored',
      name: this.name,
      label: this.options.label ?? this.name,
      by: access.role?.name,
    } as const;
    const changes = differences(this.#state, state);
    for (const change of changes.slice(0, MOST_ENTRIES)) journal.add({ ...entry, ...change });
    if (changes.length > MOST_ENTRIES) journal.add({ ...entry, path: `+${changes.length - MOST_ENTRIES}` });
  }
}

/** Declares a persistent store. List it in a plant's `stores`. */
export function defineStore<State>(name: string, options: StoreOptions<State>): PersistentStore<State> {
  requireProp("a store's name", name, {
    expected: 'letters, digits, - and _',
    accepts: (text) => /^[\w-]{1,64}$/.test(String(text)),
  });
  return new StoredStore(name, options);
}
