import { TEXT, type ValueRule } from '@blitkit/core';
import { checkOptions, configError } from '../check-options.ts';
import type { JournalEvent, StoredJournal } from '../journal/journal.ts';
import { ChangeCounter } from '../storage/observable.ts';
import type { Session } from '../storage/session.ts';
import { readJson } from '../storage/storage.ts';
import { WriteError } from '../tags/write-error.ts';
import { MINUTE, SECOND } from '../timing.ts';
import type { Access, PinHasher, Role, RoleOptions } from './access.ts';

interface StoredRole {
  /** Without one, the initial PIN is in force. */
  readonly hash?: string;
  readonly wrongTries?: number;
  /** The initial PIN came back because the database was lost. */
  readonly reset?: boolean;
}

const SHORTEST_PIN = 4;
const PIN: ValueRule = {
  expected: `a string of ${SHORTEST_PIN} to 12 digits`,
  accepts: (pin) => typeof pin === 'string' && /^\d{4,12}$/.test(pin),
};
const FREE_TRIES = 3;

const keyOf = (role: string): string => `role/${role}`;
const delayAfter = (wrongTries = 0): number =>
  wrongTries < FREE_TRIES ? 0 : Math.min(30 * SECOND * 2 ** (wrongTries - FREE_TRIES), 15 * MINUTE);

export class RoleAccess extends ChangeCounter implements Access {
  readonly roles: readonly Role[];
  readonly logOutAfter: number;
  readonly shortestPin: number = SHORTEST_PIN;
  role: Role | undefined;
  readonly #options: Readonly<Record<string, RoleOptions>>;
  readonly #journal: StoredJournal;
  /** On the monotonic clock, so that setting the time shortens no delay. */
  readonly #blockedUntil = new Map<string, number>();
  #session: (Session & { readonly hasher: PinHasher }) | undefined;

  constructor(roles: Readonly<Record<string, RoleOptions>>, logOutAfter: number, journal: StoredJournal) {
    super();
    this.roles = Object.entries(roles).map(([name, options]) => {
      checkOptions(`role "${name}"`, options, { label: TEXT, initialPin: PIN });
      // An object lists such names first, whatever their place.
      if (/^\d+$/.test(name)) throw configError(`role "${name}"`, 'a number cannot be its name');
      return { name, label: options.label ?? name };
    });
    const highest = this.roles.at(-1)?.name;
    if (highest !== undefined && roles[highest].initialPin === undefined)
      throw configError(`role "${highest}"`, 'the highest role needs an initialPin, or nobody could log in');
    this.#options = roles;
    this.logOutAfter = logOutAfter;
    this.#journal = journal;
  }

  /** Whether any initial PIN is back because the database was lost. */
  get pinsWereReset(): boolean {
    return this.roles.some(({ name }) => this.#stored(name).reset);
  }

  /** The role of this name. `subject` is who asks for it. */
  find(name: string, subject = 'access'): Role {
    const role = this.roles.find((each) => each.name === name);
    if (role) return role;
    const known = this.roles.map((each) => each.name).join(', ');
    throw configError(subject, `there is no role "${name}"; ${known ? `use one of ${known}` : 'the plant has none'}`);
  }

  can(requires: string | undefined): boolean {
    if (requires === undefined) return true;
    return this.roles.indexOf(this.find(requires)) <= (this.role ? this.roles.indexOf(this.role) : -1);
  }

  refusal(requires: string | undefined): WriteError | undefined {
    if (requires === undefined || this.can(requires)) return undefined;
    return new WriteError('needsRole', `this needs the role "${requires}"`, { role: this.find(requires).label });
  }

  waitFor(role: string): number {
    const until = this.#blockedUntil.get(this.find(role).name);
    return until === undefined || !this.#session ? 0 : Math.max(0, until - this.#session.clock.now());
  }

  async logIn(name: string, pin: string): Promise<'ok' | 'wrong' | 'wait'> {
    const [role, session] = [this.find(name), this.#session];
    if (!session || this.waitFor(name) > 0) return 'wait';
    // The try is on disk before its result shows, so pulling the plug gains nothing.
    const { hash, wrongTries = 0 } = this.#stored(name);
    await this.#update(name, { wrongTries: wrongTries + 1 }).catch(() => {});
    const right =
      PIN.accepts(pin) && (hash ? await session.hasher.verify(pin, hash) : pin === this.#options[name].initialPin);
    if (this.#session !== session) return 'wait';
    if (!right) {
      this.#record('wrongPin', role);
      return 'wrong';
    }
    void this.#update(name, { wrongTries: 0 });
    this.assume(name);
    return 'ok';
  }

  /** Logs in without a PIN, for a simulation. */
  assume(name: string): void {
    this.role = this.find(name);
    this.#record('loggedIn', this.role);
  }

  logOut(): void {
    const { role } = this;
    if (!role) return;
    this.role = undefined;
    this.#record('loggedOut', role, role.name);
  }

  async changePin(name: string, pin: string): Promise<void> {
    const [role, session, by] = [this.find(name), this.#session, this.role?.name];
    if (!session || !this.can(name)) throw this.refusal(name);
    if (!PIN.accepts(pin)) throw new WriteError('outOfRange', `a PIN is ${PIN.expected}`);
    const next = await session.hasher.hash(pin);
    if (this.#session !== session) throw new WriteError('notSaved', 'the plant has been closed');
    const { hash, reset } = this.#stored(name);
    await this.#update(name, { hash: next, reset: false, wrongTries: 0 }).catch((error: unknown) => {
      void this.#update(name, { hash, reset });
      throw error;
    });
    this.#record('pinChanged', role, by);
  }

  open(session: Session, hasher: PinHasher, lost: boolean): void {
    this.#session = { ...session, hasher };
    for (const { name } of this.roles) {
      const gone = lost && this.#options[name].initialPin && !session.database.get(keyOf(name));
      if (gone) session.database.putJson(keyOf(name), { reset: true });
      // A restart begins the delay again.
      this.#block(name);
    }
    this.changed();
  }

  close(): void {
    this.#session = undefined;
    this.role = undefined;
    this.changed();
  }

  #stored(name: string): StoredRole {
    return (this.#session && readJson<StoredRole>(this.#session.database, keyOf(name))) ?? {};
  }

  #block(name: string): void {
    this.#blockedUntil.set(name, (this.#session?.clock.now() ?? 0) + delayAfter(this.#stored(name).wrongTries));
  }

  #update(name: string, changes: StoredRole): Promise<void> {
    const database = this.#session?.database;
    database?.putJson(keyOf(name), { ...this.#stored(name), ...changes });
    this.#block(name);
    return database?.save() ?? Promise.resolve();
  }

  #record(event: JournalEvent, role: Role, by: string | undefined = this.role?.name): void {
    this.#journal.add({ event, ...role, by });
    this.changed();
  }
}
