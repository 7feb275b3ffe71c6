export type { Access, Role, RoleOptions } from './access/access.ts';
export type {
  Alarm,
  AlarmOccurrence,
  AlarmOptions,
  AlarmPriority,
  AlarmRoles,
  AlarmState,
  Alarms,
} from './alarms/alarms.ts';
export type { HistoryBucket, HistoryReader } from './history/history-reader.ts';
export type { RecordingOptions } from './history/recorded-history.ts';
export type { Journal, JournalEntry, JournalEvent } from './journal/journal.ts';
export { type CommonLinkOptions, connectLink, type Link, type LinkOptions, type LinkStatus } from './links/link.ts';
export type { LinkConnection, LinkDriver, LinkFeed } from './links/link-driver.ts';
export { definePlant } from './plant/define-plant.ts';
export type { Plant, PlantOptions } from './plant/plant.ts';
export { defineSimulation } from './simulation/define-simulation.ts';
export type { Model, Simulation, SimulationOptions, SimulationRun } from './simulation/simulation.ts';
export type { Observable } from './storage/observable.ts';
export { defineStore, type PersistentStore, type StoreOptions } from './stores/persistent-store.ts';
export { defineTags } from './tags/define-tags.ts';
export { deriveTag } from './tags/derived-tag.ts';
export type { WriteKind } from './tags/source.ts';
export type {
  Hold,
  Quality,
  Tag,
  TagDescription,
  TagLimits,
  TagOptions,
  TagState,
  Tags,
  TagValue,
  TagValues,
} from './tags/tag.ts';
export type { Conversion, CustomUnit, DisplayUnits } from './tags/units.ts';
export { writeAll } from './tags/write-all.ts';
export { WriteError, type WriteErrorCode, type WriteErrorDetails } from './tags/write-error.ts';
