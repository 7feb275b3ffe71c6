import { busMilliseconds } from 'blitkit/driver';
import { type CommittedFrame, formatOperation } from 'blitkit/scene';

const MOST_OPERATIONS = 4;

export function describeCost(bytes: number): string {
  return `${bytes.toLocaleString('en')} bytes, ${busMilliseconds(bytes).toFixed(2)} ms`;
}

/** A frame's cost, and its operations: all of a few, or the first of many. */
export function describeFrame({ index, bytes, operations }: CommittedFrame): string {
  const shown = operations.length > MOST_OPERATIONS ? operations.slice(0, MOST_OPERATIONS - 1) : operations;
  const lines = shown.map((operation) => formatOperation(operation));
  if (shown.length < operations.length) lines.push(`... and ${operations.length - shown.length} more`);
  return [`  frame ${index}: ${describeCost(bytes)}`, ...lines].join('\n      ');
}
