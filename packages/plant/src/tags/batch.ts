let depth = 0;
const waiting = new Set<() => void>();

/** Runs now, or once when the batch ends. */
export function afterBatch(notify: () => void): void {
  if (depth === 0) notify();
  else waiting.add(notify);
}

/** Holds listeners back until all of `change` is done, so that none sees half of a report. */
export function batch(change: () => void): void {
  depth++;
  try {
    change();
  } finally {
    if (--depth === 0)
      for (const notify of waiting) {
        waiting.delete(notify);
        notify();
      }
  }
}
