import { resolve } from 'node:path';
import { type Clock, FUNCTION, numberBetween, POSITIVE, systemClock, type ValueRule } from '@blitkit/core';
import { checkOptions, configError, NAME, OBJECT } from '../check-options.ts';
import { DefinedPlant } from '../plant/define-plant.ts';
import type { Plant } from '../plant/plant.ts';
import { MINUTE } from '../timing.ts';
import { databasePath } from './database-file.ts';
import { openStorage } from './disk-storage.ts';
import { lockFolder } from './folder-lock.ts';
import { SCRYPT } from './pin-hash.ts';

/** The options of `openPlant`. */
export interface OpenPlantOptions {
  /** Where its database is kept. It is made if need be. */
  readonly folder: string;
  /** The milliseconds between saves of history, which is what a power cut can lose of it. Default 60,000. */
  readonly saveEvery?: number;
  /** Past this size the oldest history is dropped. Default 256. */
  readonly maxMegabytes?: number;
  /** For tests: the monotonic clock, and the milliseconds since 1970. */
  readonly clock?: Clock;
  readonly wallTime?: () => number;
}

/** A plant that is running on disk. */
export interface OpenPlant {
  /** Saves, and closes the database. */
  close(): Promise<void>;
}

const RULES: Readonly<Record<keyof OpenPlantOptions, ValueRule>> = {
  folder: NAME,
  saveEvery: POSITIVE,
  maxMegabytes: numberBetween(1, 2 ** 20),
  clock: OBJECT,
  wallTime: FUNCTION,
};

/** Loads a plant's stores, and starts its alarms, history and journals. A disk that fails is an alarm, not an error. */
export async function openPlant(plant: Plant, options: OpenPlantOptions): Promise<OpenPlant> {
  if (!(plant instanceof DefinedPlant)) throw configError('openPlant', 'it needs what definePlant returns');
  checkOptions('openPlant', options, RULES, ['folder']);
  const { saveEvery = MINUTE, maxMegabytes = 256, clock = systemClock, wallTime = Date.now } = options;
  const folder = resolve(options.folder);
  const unlock = await lockFolder(folder);
  const storage = await openStorage(databasePath(folder)).catch((error: unknown) => {
    unlock();
    throw error;
  });
  try {
    plant.open({ storage, clock, hasher: SCRYPT, wallTime, saveEvery, maxBytes: maxMegabytes * 2 ** 20 });
  } catch (error) {
    await storage.close().finally(unlock);
    throw error;
  }
  let closing: Promise<void> | undefined;
  return { close: () => (closing ??= plant.close().finally(unlock)) };
}
