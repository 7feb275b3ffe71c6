import type { Buffer } from 'node:buffer';
import type { RootDatabase } from 'lmdb';
import type { Changes, Storage } from '../storage/storage.ts';
import { packRecord, unpackRecord } from './records.ts';

interface Statistics {
  readonly pageSize: number;
  readonly treeBranchPageCount: number;
  readonly treeLeafPageCount: number;
  readonly overflowPages: number;
}

/** Without `overlappingSync`, a commit resolves only once it has been flushed. */
export const LMDB_OPTIONS = {
  noSubdir: true,
  encoding: 'binary',
  overlappingSync: false,
  eventTurnBatching: false,
} as const;

/** One database file. Check it first: lmdb trusts what it reads, and a damaged file can end the process. */
export class LmdbStorage implements Storage {
  readonly #database: RootDatabase<Buffer, string>;
  /** Why nothing may be written. */
  #problem: string | undefined;

  private constructor(database: RootDatabase<Buffer, string>, problem: string | undefined) {
    this.#database = database;
    this.#problem = problem;
  }

  /** With `readOnlyBecause`, each commit fails with that reason. */
  static async open(path: string, readOnlyBecause?: string): Promise<LmdbStorage> {
    const { open } = await import('lmdb');
    return new LmdbStorage(open({ path, readOnly: readOnlyBecause !== undefined, ...LMDB_OPTIONS }), readOnlyBecause);
  }

  get(key: string): Uint8Array | undefined {
    const record = this.#database.getBinary(key);
    const bytes = record && unpackRecord(key, record);
    if (record && !bytes) this.#problem = `the record "${key}" is damaged; restart the panel to set the file aside`;
    return bytes;
  }

  keys(start: string, end: string, limit?: number): string[] {
    return [...this.#database.getKeys({ start, end, limit })];
  }

  lastKey(from: string, to: string): string | undefined {
    const keys = this.#database.getKeys({ start: to, reverse: true, limit: 2 });
    return [...keys].find((key) => key >= from && key < to);
  }

  async commit(changes: Changes): Promise<void> {
    const copies = [...changes].map(([key, bytes]) => [key, bytes?.slice()] as const);
    const records = new Map<string, Buffer | undefined>();
    for (const [key, bytes] of copies) records.set(key, bytes && (await packRecord(key, bytes)));
    await this.commitRecords(records);
  }

  /** The same for records as they are on disk. */
  async commitRecords(records: ReadonlyMap<string, Buffer | undefined>): Promise<void> {
    if (this.#problem) throw new Error(this.#problem);
    // An export that was killed still counts as reading, and no page would ever be used again.
    this.#database.readerCheck();
    try {
      await this.#database.batch(() => {
        for (const [key, record] of records)
          void (record ? this.#database.put(key, record) : this.#database.remove(key));
      });
    } catch (error) {
      // The cause is a second rejection, which would end the process if nobody took it.
      await (error as { commitError?: Promise<never> }).commitError;
      throw error;
    }
  }

  size(): number {
    const { pageSize, treeBranchPageCount, treeLeafPageCount, overflowPages } = this.#database.getStats() as Statistics;
    return pageSize * (treeBranchPageCount + treeLeafPageCount + overflowPages);
  }

  close(): Promise<void> {
    return this.#database.close();
  }
}
