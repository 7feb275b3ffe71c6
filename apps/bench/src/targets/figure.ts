/** One measured figure, and the most that it should be. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly limit: number;
}
