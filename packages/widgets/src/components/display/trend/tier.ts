import type { HistoryBucket } from '@blitkit/plant';

export const BUCKETS_IN_A_TIER = 2048;
const [START, END, FIRST, LAST, MIN, MAX, JOINED, FIELDS] = [0, 1, 2, 3, 4, 5, 6, 7];

/** A ring of the latest buckets of one length. */
export class Tier {
  readonly bucketLength: number;
  readonly #ring = new Float64Array(BUCKETS_IN_A_TIER * FIELDS);
  /** How many buckets it has ever had. */
  #count = 0;

  constructor(bucketLength: number) {
    this.bucketLength = bucketLength;
  }

  /** Its latest bucket, if a sample at this time would begin another. */
  closedBy(time: number): HistoryBucket | undefined {
    return this.#count > 0 && this.#isNew(time) ? this.#bucketAt(this.#count - 1) : undefined;
  }

  add(time: number, value: number, joined: boolean): void {
    const ring = this.#ring;
    const at = this.#offsetOf(this.#count - 1);
    if (this.#count === 0 || this.#isNew(time)) {
      ring.set([time, time, value, value, value, value, Number(joined)], this.#offsetOf(this.#count++));
      return;
    }
    ring[at + END] = time;
    ring[at + LAST] = value;
    ring[at + MIN] = Math.min(ring[at + MIN], value);
    ring[at + MAX] = Math.max(ring[at + MAX], value);
  }

  /** Whether it still has everything since a time. */
  reaches(time: number): boolean {
    return this.#count <= BUCKETS_IN_A_TIER || this.#startOf(this.#oldest) <= time;
  }

  /** The buckets that start within a period, and one more on each side for the lines that lead in and out. */
  read(from: number, to: number): HistoryBucket[] {
    const buckets: HistoryBucket[] = [];
    for (let index = this.#count - 1; index >= this.#oldest; index--) {
      if (index > this.#oldest && this.#startOf(index - 1) > to) continue;
      buckets.push(this.#bucketAt(index));
      if (this.#startOf(index) < from) break;
    }
    return buckets.reverse();
  }

  #isNew(time: number): boolean {
    return Math.floor(this.#startOf(this.#count - 1) / this.bucketLength) !== Math.floor(time / this.bucketLength);
  }

  #startOf(index: number): number {
    return this.#ring[this.#offsetOf(index) + START];
  }

  #bucketAt(index: number): HistoryBucket {
    const ring = this.#ring;
    const at = this.#offsetOf(index);
    return {
      start: ring[at + START],
      end: ring[at + END],
      first: ring[at + FIRST],
      last: ring[at + LAST],
      min: ring[at + MIN],
      max: ring[at + MAX],
      joined: ring[at + JOINED] === 1,
    };
  }

  get #oldest(): number {
    return Math.max(0, this.#count - BUCKETS_IN_A_TIER);
  }

  #offsetOf(index: number): number {
    return (index % BUCKETS_IN_A_TIER) * FIELDS;
  }
}
