/** A long run. It resolves with what it measured, and throws if that is wrong. */
export interface Soak {
  readonly name: string;
  readonly count: number;
  run(count: number, progress: (done: number) => void): Promise<string>;
}
