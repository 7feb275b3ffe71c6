import { numberedKey, type Storage } from '../storage/storage.ts';
import { HOUR } from '../timing.ts';

// A series is kept at several levels, each with slots eight times as long as the last, and each for the whole time.
// A chunk is a run of slots; a slot is its first, last, lowest and highest value, or NaN if it is empty.

export const SLOTS = 256;
export const FIELDS = 4;
export const CATALOGUE_KEY = 'history';
const LEVEL_FACTOR = 8;

/** What has ever been recorded. A series' place in the list is in the keys of its chunks. */
export interface Catalogue {
  readonly series: readonly { readonly name: string; readonly label: string; readonly unit?: string }[];
  readonly intervals: readonly number[];
  /** The panel time before which all has been dropped. */
  readonly floor: number;
}

/** The length of a slot at each level. */
export function levelsOf(interval: number): number[] {
  return interval >= HOUR ? [interval] : [interval, ...levelsOf(interval * LEVEL_FACTOR)];
}

export const chunkPrefix = (series: number, interval: number, level: number): string =>
  `history/${series}/${interval}/${level}/`;

export const emptyChunk = (): Float64Array => new Float64Array(SLOTS * FIELDS).fill(Number.NaN);

export function readChunk(records: Pick<Storage, 'get'>, prefix: string, index: number): Float64Array | undefined {
  const bytes = records.get(numberedKey(prefix, index));
  // The copy is aligned, and is the caller's own.
  return bytes && new Float64Array(new Uint8Array(bytes).buffer);
}
