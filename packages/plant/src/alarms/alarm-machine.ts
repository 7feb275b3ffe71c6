import type { JournalEvent } from '../journal/journal.ts';
import type { Session } from '../storage/session.ts';
import { readJson } from '../storage/storage.ts';
import { HOUR, SECOND } from '../timing.ts';
import type { Alarm, AlarmOptions, AlarmState } from './alarms.ts';
import type { Condition } from './condition.ts';

/** What outlasts a restart. Stamps are in panel time. */
interface StoredAlarm {
  /** The cause is there, once the delays have passed. */
  readonly active: boolean;
  readonly acknowledged: boolean;
  /** It has been raised since it was last reset. */
  readonly held: boolean;
  readonly occurrence: number;
  readonly stamp?: number;
  readonly shelvedUntil?: number;
  readonly detail?: string;
}

/** Told of each step. `byOperator` is false for what happens by itself. */
export type StepListener = (machine: AlarmMachine, event: JournalEvent | undefined, byOperator: boolean) => void;

const NORMAL: StoredAlarm = { active: false, acknowledged: true, held: false, occurrence: 0 };

/** One alarm's states. */
export class AlarmMachine {
  readonly name: string;
  readonly condition: Condition | undefined;
  silenced = false;
  readonly #options: Omit<AlarmOptions, 'tag'> & Partial<AlarmOptions>;
  readonly #onStep: StepListener;
  #stored = NORMAL;
  #session: Session | undefined;
  #unsubscribes: (() => void)[] = [];
  #cancelDelay: (() => void) | undefined;
  #cancelShelf: (() => void) | undefined;

  constructor(
    name: string,
    options: Omit<AlarmOptions, 'tag'> & Partial<AlarmOptions>,
    condition: Condition | undefined,
    onStep: StepListener,
  ) {
    this.name = name;
    this.condition = condition;
    this.#options = options;
    this.#onStep = onStep;
  }

  get state(): AlarmState {
    const { active, held, acknowledged, shelvedUntil } = this.#stored;
    if (shelvedUntil !== undefined) return 'shelved';
    if (active || held) return acknowledged ? 'acknowledged' : 'unacknowledged';
    return acknowledged ? 'normal' : 'returned';
  }

  snapshot(): Alarm {
    const { message, priority = 'medium', maxShelve = 8 * HOUR, tag } = this.#options;
    const { occurrence, stamp, active, held, shelvedUntil, detail } = this.#stored;
    const dateOf = (at: number | undefined): number | undefined =>
      at === undefined ? at : this.#session?.timeline.dateOf(at);
    const times = { time: dateOf(stamp), shelvedUntil: dateOf(shelvedUntil) };
    return {
      name: this.name,
      occurrence,
      message,
      priority,
      state: this.state,
      latched: held && !active,
      maxShelve,
      tag,
      detail,
      ...times,
    };
  }

  open(session: Session): void {
    this.#session = session;
    this.#stored = readJson(session.database, this.#key) ?? NORMAL;
    this.silenced = false;
    this.#watchShelf();
    this.#unsubscribes = this.condition?.tags.map((tag) => tag.subscribe(() => this.#evaluate())) ?? [];
    this.#evaluate();
  }

  close(): void {
    for (const stop of [...this.#unsubscribes.splice(0), this.#cancelDelay, this.#cancelShelf]) stop?.();
    this.#cancelDelay = undefined;
    this.#session = undefined;
    this.#stored = NORMAL;
  }

  /** The cause has come or gone. */
  setActive(active: boolean, detail?: string): void {
    if (active === this.#stored.active) return;
    const held = this.#stored.held || (active && Boolean(this.#options.latch));
    if (this.state === 'shelved') this.#step(undefined, { active, held });
    else if (active) this.#raise({ active, held, detail });
    else this.#step('returned', { active });
  }

  acknowledge(): boolean {
    return !this.#stored.acknowledged && this.#step('acknowledged', { acknowledged: true }, true);
  }

  reset(): boolean {
    const { active, held } = this.#stored;
    return held && !active && this.state === 'acknowledged' && this.#step('reset', { held: false }, true);
  }

  shelve(duration: number): boolean {
    if (!this.#session) return false;
    this.#step('shelved', { shelvedUntil: this.#session.timeline.now() + duration, acknowledged: true }, true);
    this.#watchShelf();
    return true;
  }

  unshelve(byOperator: boolean): boolean {
    if (this.state !== 'shelved') return false;
    this.#cancelShelf?.();
    this.#step('unshelved', { shelvedUntil: undefined }, byOperator);
    if (this.#stored.active || this.#stored.held) this.#raise({});
    return true;
  }

  get #key(): string {
    return `alarm/${this.name}`;
  }

  // A tag that is not good decides nothing: it clears no alarm, and a delay starts again when the tag is back.
  #evaluate(): void {
    const { active } = this.#stored;
    if (this.condition?.test(active) !== !active) {
      this.#cancelDelay?.();
      this.#cancelDelay = undefined;
      return;
    }
    const { notGood, onDelay = notGood ? 3 * SECOND : 0, offDelay = 0 } = this.#options;
    const delay = active ? offDelay : onDelay;
    if (delay === 0) this.setActive(!active);
    else
      this.#cancelDelay ??= this.#session?.clock.after(delay, () => {
        this.#cancelDelay = undefined;
        this.setActive(!active);
      });
  }

  #watchShelf(): void {
    const { shelvedUntil } = this.#stored;
    this.#cancelShelf?.();
    if (shelvedUntil === undefined || !this.#session) return;
    const { clock, timeline } = this.#session;
    this.#cancelShelf = clock.after(Math.max(0, shelvedUntil - timeline.now()), () => this.unshelve(false));
  }

  #raise(changes: Partial<StoredAlarm>): void {
    this.silenced = false;
    const [occurrence, stamp] = [this.#stored.occurrence + 1, this.#session?.timeline.now()];
    this.#step('raised', { ...changes, occurrence, stamp, acknowledged: false });
  }

  #step(event: JournalEvent | undefined, changes: Partial<StoredAlarm>, byOperator = false): boolean {
    if (!this.#session) return false;
    this.#stored = { ...this.#stored, ...changes };
    this.#session.database.putJson(this.#key, this.#stored);
    this.#session.database.saveSoon();
    this.#onStep(this, event, byOperator);
    return true;
  }
}
