/** The samples of one stretch of time, reduced to what a chart needs. */
export interface Bucket {
  /** The times of its first sample and its last. */
  readonly start: number;
  readonly end: number;
  readonly first: number;
  readonly last: number;
  readonly min: number;
  readonly max: number;
  /** Whether a line leads to it from the bucket before. */
  readonly joined: boolean;
}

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

  add(time: number, value: number, joined: boolean): void {
    const ring = this.#ring;
    const at = this.#offsetOf(this.#count - 1);
    const slotOf = (moment: number): number => Math.floor(moment / this.bucketLength);
    if (this.#count === 0 || slotOf(ring[at + START]) !== slotOf(time)) {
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
    return this.#count <= BUCKETS_IN_A_TIER || this.#ring[this.#offsetOf(this.#oldest) + START] <= time;
  }

  /** The buckets that start within a period, and one more on each side for the lines that lead in and out. */
  read(from: number, to: number): Bucket[] {
    const ring = this.#ring;
    const buckets: Bucket[] = [];
    for (let index = this.#count - 1; index >= this.#oldest; index--) {
      const at = this.#offsetOf(index);
      if (index > this.#oldest && ring[this.#offsetOf(index - 1) + START] > to) continue;
      buckets.push({
        start: ring[at + START],
        end: ring[at + END],
        first: ring[at + FIRST],
        last: ring[at + LAST],
        min: ring[at + MIN],
        max: ring[at + MAX],
        joined: ring[at + JOINED] === 1,
      });
      if (ring[at + START] < from) break;
    }
    return buckets.reverse();
  }

  get #oldest(): number {
    return Math.max(0, this.#count - BUCKETS_IN_A_TIER);
  }

  #offsetOf(index: number): number {
    return (index % BUCKETS_IN_A_TIER) * FIELDS;
  }
}
