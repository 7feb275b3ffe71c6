import { BlitkitError, NOT_NEGATIVE, requireProp } from '@blitkit/core';
import { type CommittedFrame, formatOperation, formatOperations } from '@blitkit/scene';
import { type AttributedFrame, type ComponentCost, costsByComponent, formatCosts, summarise } from './summary.ts';

/** What an action sent to the chip. */
export interface Update {
  readonly frames: readonly CommittedFrame[];
  /** A line for each component that changed, with its operations and bytes: give it to `toMatchSnapshot`. */
  readonly summary: string;
  /** The full form: one operation a line, with an empty line between frames. */
  readonly operations: string;
  /** What each component cost, dearest first. */
  readonly components: readonly ComponentCost[];
  readonly bytes: number;
  readonly transactions: number;
  /** Throws, naming the components and operations that spent them, if the update took more bytes than this. */
  assertBudget(bytes: number): void;
}

export function updateOf(all: readonly AttributedFrame[]): Update {
  const sent = all.filter(({ frame }) => frame.bytes > 0);
  const frames = sent.map(({ frame }) => frame);
  const bytes = frames.reduce((sum, frame) => sum + frame.bytes, 0);
  const transactions = frames.reduce((sum, frame) => sum + frame.transactions, 0);
  const inOrder = costsByComponent(sent);
  const components = inOrder.toSorted((a, b) => b.bytes - a.bytes);
  return {
    frames,
    summary: summarise(inOrder, { bytes, transactions, frames: frames.length }),
    operations: frames.map((frame) => formatOperations(frame.operations)).join('\n\n'),
    components,
    bytes,
    transactions,
    assertBudget(budget: number): void {
      requireProp('a budget', budget === Infinity ? 0 : budget, NOT_NEGATIVE);
      if (bytes <= budget) return;
      const lines = frames.flatMap(({ operations, operationBytes }) =>
        operations.map(
          (operation, index) => `${String(operationBytes[index]).padStart(7)}  ${formatOperation(operation)}`,
        ),
      );
      throw new BlitkitError(
        `the update took ${bytes} bytes, over its budget of ${budget}:\n${lines.join('\n')}\nspent by:\n${formatCosts(components)}`,
      );
    },
  };
}
