import { closeSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { BlitkitError } from '@blitkit/core';
import { recordReads } from '@blitkit/core/node';

/** A kind of file that a command writes. */
export interface OutputKind {
  /** Completes "is not ...". */
  readonly name: string;
  /** Whether a file that is there already is an earlier one of this kind, by its path and its first bytes. */
  isEarlier(path: string, start: Buffer): boolean;
}

const START_BYTES = 4096;

function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    // If that is no mere absence, writing will say what is wrong.
    return undefined;
  }
}

function startOf(path: string): Buffer {
  try {
    const [descriptor, start] = [openSync(path, 'r'), Buffer.alloc(START_BYTES)];
    const length = readSync(descriptor, start);
    closeSync(descriptor);
    return start.subarray(0, length);
  } catch {
    return Buffer.alloc(0);
  }
}

/** Keeps a command from writing over a file that it has read, or one of another kind. Make it before reading anything. */
export class Outputs {
  readonly #inputs = recordReads();

  /** Throws if writing this file would destroy something. Call it once the inputs are read. */
  check(path: string, kind: OutputKind): void {
    const status = statusOf(path);
    if (!status?.isFile() || status.size === 0) return;
    const isSame = (other?: Stats): boolean => other?.ino === status.ino && other.dev === status.dev;
    if ([...this.#inputs].some((input) => isSame(statusOf(input))))
      throw new BlitkitError(`${path}: the output would replace the input`);
    if (!kind.isEarlier(path, startOf(path)))
      throw new BlitkitError(`${path}: is not ${kind.name}, and would be lost; remove it, or choose another name`);
  }
}
