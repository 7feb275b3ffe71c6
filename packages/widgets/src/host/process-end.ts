import { setImmediate } from 'node:timers/promises';
import { messageOf } from '@blitkit/core';

/** Closes an app, within its own time limits. The error is what ends the process, if any. */
type Close = (error?: Error) => Promise<unknown>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const closers = new Set<Close>();
/** The calls of `closeAll` under way. A terminal and npm each send a signal, and the second must not cut closing short. */
let closing = 0;
let listening = false;
let crashed = false;

function updateListeners(): void {
  const wanted = closers.size > 0 || closing > 0;
  if (wanted === listening) return;
  listening = wanted;
  const change = wanted ? 'prependListener' : 'off';
  for (const name of SIGNALS) process[change](name, onSignal);
  // Node raises an unhandled rejection as this event too, unless the program has chosen otherwise.
  process[change]('uncaughtException', onUncaught);
}

async function closeAll(error?: Error): Promise<void> {
  closing++;
  await Promise.allSettled([...closers].map((close) => close(error)));
  // Code that awaits `closed` gets its turn first.
  await setImmediate();
  closing--;
  updateListeners();
}

async function onSignal(signal: NodeJS.Signals): Promise<void> {
  const handledByProgram = process.listenerCount(signal) > 1;
  // A program that listens for SIGHUP uses it to reload its settings.
  if (handledByProgram && signal === 'SIGHUP') return;
  await closeAll();
  if (!handledByProgram) process.exit(crashed ? 1 : undefined);
}

async function onUncaught(error: unknown): Promise<void> {
  if (process.listenerCount('uncaughtException') > 1) return;
  // After a hang-up every print fails, and printing that failure would never end.
  if (crashed && (error as NodeJS.ErrnoException | undefined)?.syscall === 'write') return;
  crashed = true;
  console.error(error);
  await closeAll(error instanceof Error ? error : new Error(messageOf(error)));
  process.exit(1);
}

/**
 * Closes and then exits on SIGINT, SIGTERM, SIGHUP, an uncaught exception and an unhandled rejection. A program with
 * a listener of its own decides for itself when to exit. Returns a function that undoes this.
 */
export function closeOnProcessEnd(close: Close): () => void {
  closers.add(close);
  updateListeners();
  return () => {
    closers.delete(close);
    updateListeners();
  };
}
