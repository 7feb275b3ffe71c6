import type { Rect } from '@blitkit/core';

const MOST_PER_GENERATION = 2048;

/** Where some pixels were painted last, and how often they have been. They may have been painted over since. */
export interface HistoryEntry {
  readonly area: Rect;
  readonly times: number;
}

/** What a layer has shown lately, by hash. */
export class PaintHistory {
  #recent = new Map<number, HistoryEntry>();
  #older = new Map<number, HistoryEntry>();

  find(hash: number): HistoryEntry | undefined {
    return this.#recent.get(hash) ?? this.#older.get(hash);
  }

  note(hash: number, area: Rect, times = this.find(hash)?.times ?? 0): void {
    if (this.#recent.size >= MOST_PER_GENERATION) [this.#older, this.#recent] = [this.#recent, new Map()];
    this.#recent.set(hash, { area, times });
  }
}
