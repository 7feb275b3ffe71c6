import { Buffer } from 'node:buffer';
import { constants, existsSync } from 'node:fs';
import { access, link, mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { BlitkitError } from '@blitkit/core';
import { CATALOGUE_KEY } from '../history/chunks.ts';
import { encodeJson, FORMAT_KEY, FORMAT_VERSION, LOSS_KEY, readJson, type Storage } from '../storage/storage.ts';
import { findDamage, wholeRecords } from './inspect.ts';
import { LmdbStorage } from './lmdb-storage.ts';

/** It was written by a later release. */
export class FormatError extends BlitkitError {}

export const databasePath = (folder: string): string => join(folder, 'plant.mdb');

/** What is rescued from a damaged file, the most precious first. */
const RESCUED = ['store/', 'role/', 'time/', 'alarm/', 'journal/alarms/', 'journal/changes/', CATALOGUE_KEY];
const RESCUE_BATCH = 1000;
/** At least what lmdb makes it. */
const LOCK_BYTES = 16_384;

const lockPath = (path: string): string => `${path}-lock`;

/** lmdb would make it sparse and map it, and on a full disk the first touch of that ends the process. */
async function makeLockFile(path: string): Promise<void> {
  const partial = `${lockPath(path)}.partial`;
  await writeFile(partial, Buffer.alloc(LOCK_BYTES));
  await rename(partial, lockPath(path));
}

async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}

async function rescue(damaged: string, storage: LmdbStorage): Promise<void> {
  const batch = new Map<string, Buffer>();
  let catalogued = false;
  for await (const [key, record] of wholeRecords(damaged, RESCUED)) {
    catalogued ||= key === CATALOGUE_KEY;
    // Without its catalogue, history would be given to the wrong tags.
    if (key.startsWith(CATALOGUE_KEY) && !catalogued) break;
    if (batch.set(key, record).size < RESCUE_BATCH) continue;
    await storage.commitRecords(batch);
    batch.clear();
  }
  await storage.commitRecords(batch);
}

/** Makes a database under another name, so that one which is cut short is never taken for the real one. */
async function prepare(path: string, fill: (storage: LmdbStorage) => Promise<void>): Promise<void> {
  await rm(path, { force: true });
  await makeLockFile(path);
  const storage = await LmdbStorage.open(path);
  try {
    await storage.commit(new Map([[FORMAT_KEY, encodeJson(FORMAT_VERSION)]]));
    await fill(storage);
  } finally {
    await storage.close();
  }
}

function unusedName(path: string): string {
  for (let number = 1; ; number++) {
    const name = path.replace(/\.mdb$/, `.damaged-${number}.mdb`);
    if (!existsSync(name)) return name;
  }
}

/** Makes the database. With `damage`, the old one is set aside, and the new one has what could be read of it. */
async function create(path: string, damage?: string): Promise<void> {
  const [fresh, aside] = [`${path}.new`, unusedName(path)];
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  await prepare(fresh, async (storage) => {
    if (damage === undefined) return;
    await storage.commit(new Map([[LOSS_KEY, encodeJson(`${damage}. The file is kept as ${basename(aside)}`)]]));
    // A disk that fills up meanwhile leaves what has been rescued so far.
    await rescue(path, storage).catch(() => {});
  });
  // With a second name there is no moment without a database. Not every file system gives one.
  if (damage !== undefined) await link(path, aside).catch(() => rename(path, aside));
  await rename(lockPath(fresh), lockPath(path));
  await rename(fresh, path);
  await syncFolder(dirname(path));
}

async function openKnownFormat(path: string, readOnlyBecause?: string): Promise<Storage> {
  const storage = await LmdbStorage.open(path, readOnlyBecause);
  const version = readJson<number>(storage, FORMAT_KEY);
  if (version === FORMAT_VERSION) return storage;
  await storage.close();
  throw new FormatError(`${path}: its format is ${version ?? 'unknown'}, and this blitkit reads ${FORMAT_VERSION}`);
}

/** Opens a database to write it, making it or replacing a damaged one if need be. */
export async function openForWriting(path: string): Promise<Storage> {
  if (!existsSync(path)) await create(path);
  else {
    await access(path, constants.W_OK);
    if (!existsSync(lockPath(path))) await makeLockFile(path);
    const damage = await findDamage(path);
    if (damage !== undefined) await create(path, damage);
  }
  return openKnownFormat(path);
}

/** Opens a database without changing it. Commits fail with the reason given. */
export async function openForReading(path: string, reason: string): Promise<Storage> {
  const damage = await findDamage(path);
  if (damage !== undefined) throw new Error(`it is damaged: ${damage}`);
  return openKnownFormat(path, reason);
}
