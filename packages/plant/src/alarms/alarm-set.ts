import { POSITIVE, requireProp } from '@blitkit/core';
import type { Access } from '../access/access.ts';
import { configError } from '../check-options.ts';
import type { StoredJournal } from '../journal/journal.ts';
import { ChangeCounter } from '../storage/observable.ts';
import type { Session } from '../storage/session.ts';
import { WriteError } from '../tags/write-error.ts';
import { AlarmMachine, type StepListener } from './alarm-machine.ts';
import type { Alarm, AlarmOccurrence, AlarmOptions, AlarmRoles, AlarmState, Alarms } from './alarms.ts';
import { conditionOf } from './condition.ts';

/** The alarms that every plant has. Their names begin with `panel.`, and go on as their words do. */
const PANEL_ALARMS = {
  storageFailed: { message: 'Data cannot be saved', priority: 'high' },
  storageDamaged: { message: 'Stored data was damaged', priority: 'high', latch: true },
  initialPins: { message: 'PINs were reset', priority: 'high' },
  clockNotSet: { message: 'The clock is not set', priority: 'low' },
} as const;

const STATE_RANK: Readonly<Record<AlarmState, number>> = {
  unacknowledged: 0,
  returned: 0,
  acknowledged: 1,
  shelved: 2,
  normal: 3,
};
const PRIORITY_RANK = { high: 0, medium: 1, low: 2 } as const;

function byUrgency(a: Alarm, b: Alarm): number {
  return (
    STATE_RANK[a.state] - STATE_RANK[b.state] ||
    PRIORITY_RANK[a.priority] - PRIORITY_RANK[b.priority] ||
    Number(a.state === 'returned') - Number(b.state === 'returned') ||
    (b.time ?? 0) - (a.time ?? 0)
  );
}

export class AlarmSet extends ChangeCounter implements Alarms {
  readonly requires: AlarmRoles;
  readonly #machines = new Map<string, AlarmMachine>();
  readonly #access: Access;
  #list: readonly Alarm[] | undefined;

  constructor(
    alarms: Readonly<Record<string, AlarmOptions>>,
    requires: AlarmRoles,
    access: Access,
    journal: StoredJournal,
  ) {
    super();
    this.requires = requires;
    this.#access = access;
    const onStep: StepListener = (machine, event, byOperator) => {
      const { name, message: label, priority, tag, detail } = machine.snapshot();
      const cause = event === 'raised' && { detail, ...(tag?.quality === 'good' && { to: tag.value, unit: tag.unit }) };
      if (event)
        journal.add({ event, name, label, priority, by: byOperator ? access.role?.name : undefined, ...cause });
      this.changed();
    };
    for (const [name, options] of Object.entries(alarms)) {
      if (name.startsWith('panel.')) throw configError(`alarm "${name}"`, 'names that begin with "panel." are taken');
      this.#machines.set(name, new AlarmMachine(name, options, conditionOf(name, options), onStep));
    }
    for (const [name, options] of Object.entries(PANEL_ALARMS))
      this.#machines.set(`panel.${name}`, new AlarmMachine(`panel.${name}`, options, undefined, onStep));
  }

  get list(): readonly Alarm[] {
    this.#list ??= [...this.#machines.values()]
      .filter(({ state }) => state !== 'normal')
      .map((machine) => machine.snapshot())
      .sort(byUrgency);
    return this.#list;
  }

  get horn(): boolean {
    return [...this.#machines.values()].some(({ state, silenced }) => state === 'unacknowledged' && !silenced);
  }

  get(name: string): Alarm {
    return this.#machine(name).snapshot();
  }

  acknowledge(alarm: AlarmOccurrence): boolean {
    return this.#seen(alarm, 'acknowledge')?.acknowledge() ?? false;
  }

  shelve(alarm: AlarmOccurrence, duration: number): boolean {
    requireProp('the time to shelve for', duration, POSITIVE);
    const { maxShelve } = this.get(alarm.name);
    if (duration > maxShelve)
      throw new WriteError('outOfRange', `alarm "${alarm.name}" may be shelved for at most ${maxShelve} ms`);
    return this.#seen(alarm, 'shelve')?.shelve(duration) ?? false;
  }

  unshelve(alarm: AlarmOccurrence): boolean {
    return this.#seen(alarm, 'shelve')?.unshelve(true) ?? false;
  }

  reset(alarm: AlarmOccurrence): boolean {
    return this.#seen(alarm, 'reset')?.reset() ?? false;
  }

  silence(): void {
    for (const machine of this.#machines.values()) machine.silenced = true;
    this.changed();
  }

  onHorn(listener: (sounding: boolean) => void): () => void {
    let sounding = this.horn;
    listener(sounding);
    return this.subscribe(() => {
      if (sounding === this.horn) return;
      sounding = !sounding;
      listener(sounding);
    });
  }

  setPanelAlarm(name: keyof typeof PANEL_ALARMS, active: boolean, detail?: string): void {
    this.#machine(`panel.${name}`).setActive(active, detail);
  }

  /** Whatever the roles, for the end of a simulation's past. */
  acknowledgeEverything(): void {
    for (const machine of this.#machines.values()) machine.acknowledge();
  }

  open(session: Session): void {
    for (const machine of this.#machines.values()) machine.open(session);
    this.changed();
  }

  close(): void {
    for (const machine of this.#machines.values()) machine.close();
    this.changed();
  }

  override changed(): void {
    this.#list = undefined;
    super.changed();
  }

  #machine(name: string): AlarmMachine {
    const machine = this.#machines.get(name);
    if (!machine) throw configError('alarms', `there is no alarm "${name}"`);
    return machine;
  }

  #seen({ name, occurrence }: AlarmOccurrence, action: keyof AlarmRoles): AlarmMachine | undefined {
    const refusal = this.#access.refusal(this.requires[action]);
    if (refusal) throw refusal;
    return this.get(name).occurrence === occurrence ? this.#machine(name) : undefined;
  }
}
