/** One measured figure, and the most that it should be if it has a target. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly limit?: number;
}

/** A figure of the checkout, and its ratio to that of an earlier version if one was measured. */
export function compared(name: string, [now, earlier]: readonly number[], limit: number): Figure[] {
  const ratio = earlier === undefined ? [] : [{ name: `${name}, over the release's`, value: now / earlier, limit }];
  return [{ name, value: now }, ...ratio];
}
