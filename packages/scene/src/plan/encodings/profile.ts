import type { Rect } from '@blitkit/core';
import { SCRATCH } from '../../pixels/heap.ts';
import type { ShadowBuffer } from '../shadow-buffer.ts';

// Each list of flags has a part of the heap's scratch area, where it stays until the next pixel loop.
const LONGEST_SIDE = 2048;
const RIGHT_ROWS = SCRATCH;
const RIGHT_COLUMNS = SCRATCH + LONGEST_SIDE;
const REPEATED_ROWS = SCRATCH + 2 * LONGEST_SIDE;
const REPEATED_COLUMNS = SCRATCH + 3 * LONGEST_SIDE;

/** Which lines of an area are simple, with a 1 for each. */
export interface Profile {
  readonly rightColumns: Uint8Array;
  /** Like the one before, in the target. */
  readonly repeatedRows: Uint8Array;
  readonly repeatedColumns: Uint8Array;
  readonly wrongPixels: number;
  /** Pixels that differ from their left neighbour, in rows that are not repeats. */
  readonly edges: number;
}

/** A 1 for each row of an area that is right already. */
export function findRightRows({ target, current }: ShadowBuffer, { x, y, width, height }: Rect): Uint8Array {
  target.kernels.equalRows(target.addressOf(x, y), current.addressOf(x, y), target.stride, width, height, RIGHT_ROWS);
  return target.heap.views[1].subarray(RIGHT_ROWS, RIGHT_ROWS + height);
}

/** Call it straight after `findRightRows`, and give it those rows. */
export function profileOf(
  { target, current }: ShadowBuffer,
  { x, y, width, height }: Rect,
  rightRows: Uint8Array,
): Profile {
  const { kernels, stride, pixelBytes } = target;
  const bytes = target.heap.views[1];
  const first = target.addressOf(x, y);
  const wrongPixels = kernels.equalColumns(
    first,
    current.addressOf(x, y),
    stride,
    width,
    height,
    rightRows.byteOffset,
    RIGHT_COLUMNS,
  );
  bytes[REPEATED_ROWS] = 0;
  kernels.equalRows(first + stride, first, stride, width, height - 1, REPEATED_ROWS + 1);
  bytes[REPEATED_COLUMNS] = 0;
  const edges = kernels.equalColumns(
    first + pixelBytes,
    first,
    stride,
    width - 1,
    height,
    REPEATED_ROWS,
    REPEATED_COLUMNS + 1,
  );
  return {
    rightColumns: bytes.subarray(RIGHT_COLUMNS, RIGHT_COLUMNS + width),
    repeatedRows: bytes.subarray(REPEATED_ROWS, REPEATED_ROWS + height),
    repeatedColumns: bytes.subarray(REPEATED_COLUMNS, REPEATED_COLUMNS + width),
    wrongPixels,
    edges,
  };
}
