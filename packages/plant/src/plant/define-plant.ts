import { type Clock, COUNT, POSITIVE, type ValueRule } from '@blitkit/core';
import type { PinHasher } from '../access/access.ts';
import { RoleAccess } from '../access/role-access.ts';
import { AlarmSet } from '../alarms/alarm-set.ts';
import { checkOptions, configError, NAME, OBJECT } from '../check-options.ts';
import { RecordedHistory } from '../history/recorded-history.ts';
import { StoredJournal } from '../journal/journal.ts';
import { Database } from '../storage/database.ts';
import type { Session } from '../storage/session.ts';
import { LOSS_KEY, readJson, type Storage } from '../storage/storage.ts';
import { Timeline } from '../storage/timeline.ts';
import { StoredStore } from '../stores/persistent-store.ts';
import { TAG } from '../tags/base-tag.ts';
import type { TagSupervisor } from '../tags/source.ts';
import { SourceTag } from '../tags/source-tag.ts';
import type { Tag, Tags } from '../tags/tag.ts';
import { WriteError } from '../tags/write-error.ts';
import { DAY, every, HOUR, MINUTE, SECOND } from '../timing.ts';
import type { Plant, PlantOptions } from './plant.ts';

/** Where and when a plant runs. */
export interface Environment {
  readonly storage: Storage;
  readonly clock: Clock;
  readonly hasher: PinHasher;
  readonly wallTime: () => number;
  readonly saveEvery: number;
  readonly maxBytes: number;
  /** Nothing from before it was opened carries over. */
  readonly simulated?: boolean;
}

const STORES: ValueRule = {
  expected: 'an array of what defineStore returns',
  accepts: (stores) => Array.isArray(stores) && stores.every((store) => store instanceof StoredStore),
};
const RULES: Readonly<Record<keyof PlantOptions, ValueRule>> = {
  tags: OBJECT,
  alarms: OBJECT,
  alarmRoles: OBJECT,
  history: OBJECT,
  stores: STORES,
  roles: OBJECT,
  logOutAfter: POSITIVE,
  journals: OBJECT,
};

function checkDistinct(kind: string, items: readonly { readonly name: string }[]): void {
  const seen = new Map<string, unknown>();
  for (const item of items) {
    if ((seen.get(item.name) ?? item) !== item) throw configError(`${kind} "${item.name}"`, 'two have this name');
    seen.set(item.name, item);
  }
}

export class DefinedPlant<Group extends Tags = Tags> implements Plant<Group> {
  readonly tags: Group;
  readonly alarms: AlarmSet;
  readonly history: RecordedHistory;
  readonly journals: { readonly alarms: StoredJournal; readonly changes: StoredJournal };
  readonly access: RoleAccess;
  readonly #stores: readonly StoredStore<unknown>[];
  #session: Session | undefined;
  #stops: (() => void)[] = [];

  constructor(options: PlantOptions<Group>) {
    checkOptions('the plant', options, RULES, ['tags']);
    const { tags, alarms = {}, alarmRoles = {}, history = { tags: [] }, roles = {}, journals = {} } = options;
    checkOptions('alarmRoles', alarmRoles, { acknowledge: NAME, shelve: NAME, reset: NAME });
    checkOptions('journals', journals, { entries: COUNT, keep: POSITIVE });
    for (const [name, tag] of Object.entries(tags))
      if (!TAG.accepts(tag)) throw configError(`tag "${name}"`, 'it is not from defineTags or deriveTag');
    const { entries = 10_000, keep = 365 * DAY } = journals;
    this.tags = tags;
    this.journals = {
      alarms: new StoredJournal('alarms', entries, keep),
      changes: new StoredJournal('changes', entries, keep),
    };
    this.access = new RoleAccess(roles, options.logOutAfter ?? 5 * MINUTE, this.journals.changes);
    this.alarms = new AlarmSet(alarms, alarmRoles, this.access, this.journals.alarms);
    this.history = new RecordedHistory(history);
    this.#stores = (options.stores ?? []) as readonly StoredStore<unknown>[];
    checkDistinct('tag', [...Object.values(tags), ...this.history.tags]);
    checkDistinct('store', this.#stores);
    for (const [action, role] of Object.entries(alarmRoles)) if (role) this.access.find(role, `alarmRoles.${action}`);
    for (const { subject, options: store } of this.#stores)
      if (store.requires) this.access.find(store.requires, subject);
    this.#supervise(Object.values(tags));
  }

  get isOpen(): boolean {
    return this.#session !== undefined;
  }

  now(): number {
    const timeline = this.#session?.timeline;
    return timeline ? timeline.dateOf(timeline.now()) : Date.now();
  }

  save(): Promise<void> {
    return this.#session?.database.saveAll() ?? Promise.reject(new WriteError('notSaved', 'the plant is not open'));
  }

  /** If it throws, nothing has been changed. */
  open({ storage, clock, hasher, wallTime, saveEvery, maxBytes, simulated }: Environment): void {
    if (this.isOpen) throw configError('the plant', 'it is open or being simulated already');
    const database = new Database(storage, clock);
    const states = this.#stores.map((store) => store.load(database));
    const session: Session = { clock, database, timeline: new Timeline(database, clock, wallTime) };
    const { access, alarms, history, journals } = this;
    const loss = readJson<string>(database, LOSS_KEY);
    this.#session = session;
    for (const journal of Object.values(journals)) journal.open(session, !simulated);
    journals.changes.add({ event: 'started', name: 'panel', label: 'Panel' });
    access.open(session, hasher, loss !== undefined);
    for (const [index, store] of this.#stores.entries())
      store.open({ database, access, journal: journals.changes }, states[index]);
    history.open(session);
    alarms.open(session);
    if (loss !== undefined) {
      alarms.setPanelAlarm('storageDamaged', true, loss);
      alarms.setPanelAlarm('storageDamaged', false);
      database.put(LOSS_KEY, undefined);
    }
    const watchPins = (): void => alarms.setPanelAlarm('initialPins', access.pinsWereReset);
    watchPins();
    this.#stops = [
      access.subscribe(watchPins),
      database.on('saved', (problem) => {
        alarms.setPanelAlarm('storageFailed', problem !== undefined, problem);
        if (problem === undefined && storage.size() > maxBytes) history.shrink();
      }),
      every(clock, saveEvery, () => void database.saveAll()),
      every(clock, HOUR, () => {
        for (const part of [history, ...Object.values(journals)]) part.prune();
      }),
    ];
    if (simulated) return;
    this.#followWallClock(session);
    this.#stops.push(every(clock, SECOND, () => this.#followWallClock(session)));
  }

  /** Stops at once, and resolves when all is saved that can be. */
  async close(): Promise<void> {
    const session = this.#session;
    this.#session = undefined;
    for (const stop of this.#stops.splice(0)) stop();
    for (const part of [this.alarms, this.history, ...this.#stores, this.access, ...Object.values(this.journals)])
      part.close();
    await session?.database.close();
  }

  #followWallClock({ timeline, database }: Session): void {
    this.alarms.setPanelAlarm('clockNotSet', !timeline.wallClockIsSet);
    if (!timeline.followWallClock()) return;
    for (const part of [this.alarms, this.history, ...Object.values(this.journals)]) part.changed();
    this.history.prune();
    database.saveSoon();
  }

  #supervise(tags: readonly Tag[]): void {
    const { access, journals } = this;
    const supervisor: TagSupervisor = {
      refusal: (tag) => access.refusal(tag.requires),
      record({ name, label, unit, value: from }, to) {
        const by = access.role?.name;
        return (failure) =>
          journals.changes.add({ event: 'written', name, label, unit, from, to, by, failure: failure?.code });
      },
    };
    const own = tags.filter((tag) => tag instanceof SourceTag);
    const guarded = own.filter(({ requires, subject }) => requires && access.find(requires, subject));
    for (const tag of own) tag.supervisor = supervisor;
    access.subscribe(() => {
      for (const tag of guarded) tag.changed();
    });
  }
}

/** Declares a plant. `openPlant` runs it on disk, and a simulation in memory. */
export function definePlant<Group extends Tags>(options: PlantOptions<Group>): Plant<Group> {
  return new DefinedPlant(options);
}
