import { BlitkitError } from '@blitkit/core';
import { type CommittedFrame, formatOperation, formatOperations } from '@blitkit/scene';

/** What an action sent to the chip. */
export interface Update {
  readonly frames: readonly CommittedFrame[];
  /** One operation a line, with an empty line between frames: give it to `toMatchSnapshot`. */
  readonly operations: string;
  readonly bytes: number;
  readonly transactions: number;
  /** Throws, listing each operation with its cost, if the update took more bytes than this. */
  assertBudget(bytes: number): void;
}

export function updateOf(all: readonly CommittedFrame[]): Update {
  const frames = all.filter((frame) => frame.bytes > 0);
  const bytes = frames.reduce((sum, frame) => sum + frame.bytes, 0);
  return {
    frames,
    operations: frames.map((frame) => formatOperations(frame.operations)).join('\n\n'),
    bytes,
    transactions: frames.reduce((sum, frame) => sum + frame.transactions, 0),
    assertBudget(budget: number): void {
      if (bytes <= budget) return;
      const lines = frames.flatMap(({ operations, operationBytes }) =>
        operations.map(
          (operation, index) => `${String(operationBytes[index]).padStart(7)}  ${formatOperation(operation)}`,
        ),
      );
      throw new BlitkitError(`the update took ${bytes} bytes, over its budget of ${budget}:\n${lines.join('\n')}`);
    },
  };
}
