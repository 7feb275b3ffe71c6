import { BlitkitError, splitLines } from '@blitkit/core';
import { decodeUtf8OrLatin1, withoutByteOrderMark } from '../bitmap/bytes.ts';
import { quote } from '../model/messages.ts';

/** A line of a BDF file: its first word, and all that follows. */
export interface Statement {
  readonly keyword: string;
  readonly rest: string;
}

/** Walks the statements of a BDF file, past blank lines and comments, and words errors about the current one. */
export class BdfLines {
  readonly #lines: readonly string[];
  readonly #source: string;
  #line = 0;

  constructor(bytes: Uint8Array, source: string) {
    this.#lines = splitLines(decodeUtf8OrLatin1(withoutByteOrderMark(bytes)));
    this.#source = source;
  }

  next(): Statement {
    while (this.#line < this.#lines.length) {
      const text = this.#lines[this.#line++].trim();
      const [keyword] = text.split(/\s/, 1);
      if (keyword !== '' && !keyword.startsWith('COMMENT') && !keyword.startsWith('#'))
        return { keyword, rest: text.slice(keyword.length).trim() };
    }
    return this.fail('the file is cut off before ENDFONT');
  }

  /** The first `count` values of a statement, each a whole number no further than `limit` from 0. */
  numbers({ keyword, rest }: Statement, count: number, limit: number): number[] {
    // Some editors write whole numbers with a point.
    const words = rest.split(/\s+/, count);
    if (words.length < count || words.some((word) => !/^[+-]?\d+(\.\d+)?$/.test(word)))
      this.fail(`${keyword} needs ${count === 1 ? 'a whole number' : `${count} whole numbers`}, not ${quote(rest)}`);
    const values = words.map((word) => Math.trunc(Number(word)) || 0);
    if (values.some((value) => Math.abs(value) > limit))
      this.fail(`${keyword} ${quote(rest)} is over the limit of ${limit}`);
    return values;
  }

  fail(cause: string): never {
    throw new BlitkitError(`${this.#source}:${this.#line}: ${cause}`);
  }
}

/** Whether a file starts as a BDF file does. */
export function isBdfFont(bytes: Uint8Array): boolean {
  const start = decodeUtf8OrLatin1(withoutByteOrderMark(bytes.subarray(0, 65_536)));
  return /^[ \t]*STARTFONT\b/m.test(start);
}
