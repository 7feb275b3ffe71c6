/** Records to write, or with `undefined` to remove. */
export type Changes = ReadonlyMap<string, Uint8Array | undefined>;

/** Records in the order of their keys, in memory or on disk. */
export interface Storage {
  get(key: string): Uint8Array | undefined;
  /** From `from` up to, but without, `to`. */
  keys(from: string, to: string, limit?: number): string[];
  /** The last of those keys. */
  lastKey(from: string, to: string): string | undefined;
  /** All of the changes or none. Resolves when they would survive a power cut. */
  commit(changes: Changes): Promise<void>;
  /** The bytes in use. */
  size(): number;
  close(): Promise<void>;
}

/** The version of the records' layout, which is the record `format`. docs/storage.md describes it. */
export const FORMAT_VERSION = 1;
export const FORMAT_KEY = 'format';
/** A record that a new database has if it stands in for one that was lost. It holds the reason. */
export const LOSS_KEY = 'loss';

/** A key that sorts by its number. */
export const numberedKey = (prefix: string, number: number): string => prefix + String(number).padStart(14, '0');
export const numberOfKey = (key: string): number => Number(key.slice(-14));
/** Above every numbered key with this prefix. */
export const endOfPrefix = (prefix: string): string => `${prefix}~`;

export const encodeJson = (value: unknown): Uint8Array => new TextEncoder().encode(JSON.stringify(value));

export function readJson<Value>(records: Pick<Storage, 'get'>, key: string): Value | undefined {
  const bytes = records.get(key);
  return bytes && JSON.parse(new TextDecoder().decode(bytes));
}
