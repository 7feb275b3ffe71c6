import type { Access, RoleOptions } from '../access/access.ts';
import type { AlarmOptions, AlarmRoles, Alarms } from '../alarms/alarms.ts';
import type { HistoryReader } from '../history/history-reader.ts';
import type { RecordingOptions } from '../history/recorded-history.ts';
import type { Journal } from '../journal/journal.ts';
import type { AnyStore } from '../stores/persistent-store.ts';
import type { Tags } from '../tags/tag.ts';

/** All that a panel keeps about its machine. Times are milliseconds. */
export interface PlantOptions<Group extends Tags = Tags> {
  readonly tags: Group;
  readonly alarms?: Readonly<Record<string, AlarmOptions>>;
  /** The roles that acknowledging, shelving and resetting need. Default: none. */
  readonly alarmRoles?: AlarmRoles;
  readonly history?: RecordingOptions;
  readonly stores?: readonly AnyStore[];
  /** From the lowest to the highest. */
  readonly roles?: Readonly<Record<string, RoleOptions>>;
  /** Without input. Default 5 minutes. */
  readonly logOutAfter?: number;
  /** The bounds of each journal. Default: 10,000 entries and 365 days. */
  readonly journals?: { readonly entries?: number; readonly keep?: number };
}

/** Tags with their alarms, history, journals and roles. It does nothing until it is opened or simulated. */
export interface Plant<Group extends Tags = Tags> {
  readonly tags: Group;
  readonly alarms: Alarms;
  readonly history: HistoryReader;
  /** What the alarms did, and who changed what. */
  readonly journals: { readonly alarms: Journal; readonly changes: Journal };
  readonly access: Access;
  /** Whether it is open or being simulated. Until then, no alarm is known. Listeners of `alarms` hear of a change. */
  readonly isOpen: boolean;
  /** The time that records get, in milliseconds since 1970. In a simulation it is the simulation's. */
  now(): number;
  /** Resolves when all that has happened so far is on disk. */
  save(): Promise<void>;
}
