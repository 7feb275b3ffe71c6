import { existsSync } from 'node:fs';
import { messageOf } from '@blitkit/core';
import { MemoryStorage } from '../storage/memory-storage.ts';
import { type Changes, encodeJson, LOSS_KEY, type Storage } from '../storage/storage.ts';
import { FormatError, openForReading, openForWriting } from './database-file.ts';

/** Stands in while the disk cannot be written: it gives what there is to read, and tries again at each commit. */
class WaitingStorage implements Storage {
  #current: Storage;
  #retry: (() => Promise<Storage>) | undefined;

  constructor(current: Storage, retry: () => Promise<Storage>) {
    this.#current = current;
    this.#retry = retry;
  }

  readonly get: Storage['get'] = (key) => this.#current.get(key);
  readonly keys: Storage['keys'] = (from, to, limit) => this.#current.keys(from, to, limit);
  readonly lastKey: Storage['lastKey'] = (from, to) => this.#current.lastKey(from, to);
  readonly size: Storage['size'] = () => this.#current.size();
  readonly close: Storage['close'] = () => this.#current.close();

  async commit(changes: Changes): Promise<void> {
    if (this.#retry) this.#current = await this.#retry();
    this.#retry = undefined;
    await this.#current.commit(changes);
  }
}

/** The database at a path, or as much of it as the disk allows. It fails only for a format that it does not know. */
export async function openStorage(path: string): Promise<Storage> {
  const unlessFormat = (error: unknown): string => {
    if (error instanceof FormatError) throw error;
    return `${path}: ${messageOf(error)}`;
  };
  const writable = await openForWriting(path).catch(unlessFormat);
  if (typeof writable !== 'string') return writable;
  const empty = new MemoryStorage();
  if (!existsSync(path))
    return new WaitingStorage(empty, async () => {
      // It may be a disk that has been mounted late, whose settings the initial ones must not replace.
      if (existsSync(path)) throw new Error(`${path} has appeared; restart the panel to use it`);
      return openForWriting(path);
    });
  const untilRestart = `${writable}; mend that, and restart the panel`;
  const readable = await openForReading(path, untilRestart).catch(unlessFormat);
  if (typeof readable !== 'string') return readable;
  await empty.commit(new Map([[LOSS_KEY, encodeJson(readable)]]));
  return new WaitingStorage(empty, () => Promise.reject(new Error(untilRestart)));
}
