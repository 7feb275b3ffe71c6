import { COUNT, requireProp, TEXT } from '@blitkit/core';
import { createStore } from '../../../store/store.ts';
import type { ColorProp } from '../../../theme/theme.ts';
import { resolveColor } from '../../../theme/theme-context.tsx';
import { themes } from '../../../theme/themes.ts';

/** One message of a log. */
export interface LogEntry {
  /** Counts up, and is never used again. */
  readonly id: number;
  readonly text: string;
  readonly color?: ColorProp;
}

/** The latest messages, for a Log. It can be written to from anywhere, whether or not a Log is showing. */
export interface LogBuffer {
  /** Adds a message, and drops the oldest if the buffer is full. Only its first 1,000 characters are kept. */
  add(text: string, color?: ColorProp): void;
  clear(): void;
  /** Oldest first. */
  entries(): readonly LogEntry[];
  /** Calls back after each change. Returns a function that stops it. */
  subscribe(listener: () => void): () => void;
}

const LONGEST_TEXT = 1000;

/** Makes a buffer that keeps the latest `capacity` messages, 500 by default. */
export function createLog({ capacity = 500 }: { capacity?: number } = {}): LogBuffer {
  requireProp('capacity', capacity, COUNT);
  const changes = createStore(0);
  const kept: LogEntry[] = [];
  let copy: readonly LogEntry[] | undefined;
  const changed = (): void => {
    copy = undefined;
    changes.set(changes.get() + 1);
  };
  return {
    add(text: string, color?: ColorProp): void {
      requireProp("a log's text", text, TEXT);
      // Refused here, a bad colour cannot stay in the buffer and fail every render.
      if (color !== undefined) resolveColor(themes.dark, color, "a log's colour");
      const short =
        text.length > LONGEST_TEXT ? [...text.slice(0, 2 * LONGEST_TEXT)].slice(0, LONGEST_TEXT).join('') : text;
      if (kept.push({ id: changes.get(), text: short.trimEnd().normalize(), color }) > capacity) kept.shift();
      changed();
    },
    clear(): void {
      kept.length = 0;
      changed();
    },
    entries(): readonly LogEntry[] {
      copy ??= [...kept];
      return copy;
    },
    subscribe: changes.subscribe,
  };
}
