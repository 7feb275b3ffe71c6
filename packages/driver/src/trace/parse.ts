import { BlitkitError, decodeText, splitLines } from '@blitkit/core';
import { fromHex } from './hex.ts';

/** One line of a trace: a transaction or a pause. Lines count from 1. */
export type TraceEntry =
  | { readonly kind: 'transaction'; readonly line: number; readonly sent: Uint8Array; readonly answer?: Uint8Array }
  | { readonly kind: 'wait'; readonly line: number; readonly micros: number };

/** The lines from one `# frame N` to the next. */
export interface TraceFrame {
  readonly index: number;
  readonly entries: readonly TraceEntry[];
}

/** Recorded SPI traffic. */
export interface Trace {
  /** What comes before the first frame mark. */
  readonly startUp: readonly TraceEntry[];
  /** A trace with no marks has one frame, which holds all of it. */
  readonly frames: readonly TraceFrame[];
}

/** Well above the chip's whole address space. */
const MAX_TRANSACTION_BYTES = 2 ** 20;
export const MAX_WAIT_MICROS = 1e12;
const FRAME_MARK = /^#\s*frame\s+(\d+)\s*(#|$)/i;

type Fail = (cause: string) => never;

const quote = (text: string): string => JSON.stringify(text.length > 24 ? `${text.slice(0, 24)}...` : text);

function parseBytes(text: string, what: string, fail: Fail): Uint8Array {
  const groups = text.trim().split(/\s+/);
  for (const group of groups) {
    const stray = /[^0-9a-f]/iu.exec(group);
    if (stray)
      fail(`${quote(stray[0])} in ${quote(group)} is no hex digit; a line holds hex bytes, "wait N" or a # comment`);
    if (group.length % 2 !== 0) fail(`${what} has an odd number of hex digits; is the line cut off?`);
  }
  const digits = groups.join('');
  if (digits.length === 0) fail(`${what} is missing`);
  if (digits.length > 2 * MAX_TRANSACTION_BYTES)
    fail(`${what} is longer than the limit of ${MAX_TRANSACTION_BYTES} bytes`);
  return fromHex(digits);
}

function parseEntry(text: string, line: number, fail: Fail): TraceEntry {
  if (/^wait/i.test(text)) {
    const micros = Number(/^wait\s+(\d+(\.\d+)?)$/i.exec(text)?.[1]);
    if (!(micros <= MAX_WAIT_MICROS)) fail(`${quote(text)}: "wait" takes a number of microseconds, from 0 to 10^12`);
    return { kind: 'wait', line, micros };
  }
  const arrow = text.indexOf('>');
  const sent = parseBytes(arrow < 0 ? text : text.slice(0, arrow), 'the transaction', fail);
  if (arrow < 0) return { kind: 'transaction', line, sent };
  return { kind: 'transaction', line, sent, answer: parseBytes(text.slice(arrow + 1), 'the answer', fail) };
}

/** Reads a trace. An error names `source` and the line. */
export function parseTrace(content: string | Uint8Array, source = 'trace'): Trace {
  const startUp: TraceEntry[] = [];
  const frames: TraceFrame[] = [];
  let entries = startUp;
  let hasTransactions = false;
  let line = 0;
  const fail: Fail = (cause) => {
    throw new BlitkitError(`${source}:${line}: ${cause}`);
  };
  for (const untrimmed of splitLines(typeof content === 'string' ? content : decodeText(content))) {
    line++;
    const mark = FRAME_MARK.exec(untrimmed.trim());
    const text = untrimmed.split('#', 1)[0].trim();
    if (mark) {
      const [index, previous] = [Number(mark[1]), frames.at(-1)?.index ?? -1];
      if (!Number.isSafeInteger(index)) fail(`the frame number ${quote(mark[1])} is too large`);
      if (index <= previous) fail(`frame ${index} follows frame ${previous}; frame numbers must rise`);
      entries = [];
      frames.push({ index, entries });
    } else if (text) {
      const entry = parseEntry(text, line, fail);
      hasTransactions ||= entry.kind === 'transaction';
      entries.push(entry);
    }
  }
  if (!hasTransactions) throw new BlitkitError(`${source}: holds no transactions`);
  return frames.length > 0 ? { startUp, frames } : { startUp: [], frames: [{ index: 0, entries: startUp }] };
}
