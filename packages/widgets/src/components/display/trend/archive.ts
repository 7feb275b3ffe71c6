import type { HistoryBucket } from '@blitkit/plant';

type OpenBucket = { -readonly [Field in keyof HistoryBucket]: HistoryBucket[Field] };

const SAMPLES_IN_A_CHUNK = 1024;
const CHUNK_BYTES = SAMPLES_IN_A_CHUNK * 16;

/** One series in full detail, as times and values. A NaN value breaks the line. It grows as samples come. */
export class Archive {
  readonly #chunks: Float64Array[] = [];
  #count = 0;
  #trimmed = false;

  /** Takes one of the finest buckets, which is most often a single sample. */
  add({ start, end, first, last, min, max, joined }: HistoryBucket): void {
    if (!joined) this.#push(start, Number.NaN);
    this.#push(start, first);
    if (min < Math.min(first, last)) this.#push(start, min);
    if (max > Math.max(first, last)) this.#push(start, max);
    if (end !== start || last !== first || min !== max) this.#push(end, last);
  }

  /** Drops what is older than a time, and whatever else it takes to keep within so many bytes. */
  trim(oldest: number, bytes: number): void {
    const chunks = this.#chunks;
    while (chunks.length > 1 && (chunks[1][0] < oldest || chunks.length * CHUNK_BYTES > bytes)) {
      chunks.shift();
      this.#count -= SAMPLES_IN_A_CHUNK;
      this.#trimmed = true;
    }
  }

  /** Whether it still has everything since a time. */
  reaches(time: number): boolean {
    return !this.#trimmed || this.#timeAt(0) <= time;
  }

  /** A period in buckets of one length, with one more on each side. `newer` is what it has not been given yet. */
  read(from: number, to: number, length: number, newer: readonly HistoryBucket[]): HistoryBucket[] {
    const slotOf = (time: number): number => Math.floor(time / length);
    const lastBefore = Math.max(0, this.#firstFrom(from) - 1);
    const buckets: OpenBucket[] = [];
    let bucket: OpenBucket | undefined;
    let joined = true;
    for (let index = this.#firstFrom(slotOf(this.#timeAt(lastBefore)) * length); index < this.#count; index++) {
      const time = this.#timeAt(index);
      const value = this.#fieldAt(index, 1);
      if (Number.isNaN(value)) {
        joined = false;
        continue;
      }
      if (bucket && slotOf(bucket.start) === slotOf(time)) {
        bucket.end = time;
        bucket.last = value;
        bucket.min = Math.min(bucket.min, value);
        bucket.max = Math.max(bucket.max, value);
      } else {
        if (bucket && bucket.start > to) return buckets;
        bucket = { start: time, end: time, first: value, last: value, min: value, max: value, joined };
        buckets.push(bucket);
      }
      joined = true;
    }
    return [...buckets, ...newer];
  }

  #push(time: number, value: number): void {
    const at = (this.#count++ % SAMPLES_IN_A_CHUNK) * 2;
    if (at === 0) this.#chunks.push(new Float64Array(SAMPLES_IN_A_CHUNK * 2));
    const chunk = this.#chunks[this.#chunks.length - 1];
    chunk[at] = time;
    chunk[at + 1] = value;
  }

  #fieldAt(index: number, field: 0 | 1): number {
    return this.#chunks[Math.floor(index / SAMPLES_IN_A_CHUNK)][(index % SAMPLES_IN_A_CHUNK) * 2 + field];
  }

  #timeAt(index: number): number {
    return this.#fieldAt(index, 0);
  }

  /** The index of the first sample at or after a time. */
  #firstFrom(time: number): number {
    let [low, high] = [0, this.#count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#timeAt(middle) < time) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
