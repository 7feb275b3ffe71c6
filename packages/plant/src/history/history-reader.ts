/** The samples of one stretch of time, boiled down to what a chart needs. */
export interface HistoryBucket {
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

/** Any history that can be read by range. A `Trend` takes one. */
export interface HistoryReader {
  /** The time of the latest sample. */
  readonly time: number | undefined;
  /** The latest value of a series, unless that is in a gap. */
  latest(key: string): number | undefined;
  /**
   * A period of one series, oldest first, in buckets no longer than `detail` ms if it has them so fine, with a bucket
   * beyond each end for the lines that lead in and out.
   */
  read(key: string, from: number, to: number, detail: number): readonly HistoryBucket[];
  /** Calls back after each change. Returns a function that stops it. */
  subscribe(listener: () => void): () => void;
}
