import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { BlitkitError } from '@blitkit/core';
import type { ReadFace, ReadIconFile } from './faces.ts';

export { openDevice, openInput } from '@blitkit/driver/node';

function locate(file: string): string {
  const here = createRequire(import.meta.url);
  try {
    return here.resolve(file);
  } catch {
    // In a bundled app under pnpm, blitkit's dependencies can be seen only from blitkit's own folder.
    return createRequire(here.resolve('blitkit/package.json')).resolve(file);
  }
}

function readFont(what: string, packageName: string, file: string): Uint8Array {
  try {
    return readFileSync(locate(`${packageName}/${file}`));
  } catch (cause) {
    throw new BlitkitError(`${what} cannot be read; install ${packageName} where the app runs`, { cause });
  }
}

/** Makes the default typeface readable. */
export async function loadDefaultFaces(): Promise<ReadFace> {
  return (subset, weight) =>
    readFont('the default font', '@fontsource/inter', `files/inter-${subset}-${weight}-normal.woff`);
}

/** Makes the icon font readable. */
export async function loadIconFiles(): Promise<ReadIconFile> {
  const paths = { font: 'fonts/materialdesignicons-webfont.woff', names: 'css/materialdesignicons.min.css' };
  return (file) => readFont('the icon font', '@mdi/font', paths[file]);
}

/** Resolves once the promises that can settle now have done so. */
export function nextTask(): Promise<void> {
  // This one is not replaced by a test's fake timers.
  return setImmediate();
}

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const LONGEST_CLOSE_MS = 5000;
const closers = new Set<() => Promise<void>>();

async function stop(signal: NodeJS.Signals): Promise<void> {
  const closing = [...closers].map((close) => close());
  // A second signal now ends the process at once.
  for (const name of SIGNALS) process.off(name, stop);
  const handledByApp = process.listenerCount(signal) > 0;
  await Promise.race([
    Promise.allSettled(closing),
    new Promise((resolve) => setTimeout(resolve, LONGEST_CLOSE_MS).unref()),
  ]);
  // Code that awaits `closed` gets its turn first.
  await nextTask();
  if (!handledByApp) process.exit();
}

/** On Ctrl-C or SIGTERM, closes and then exits, unless the app listens for the signal itself. Returns a function that undoes this. */
export function closeOnSignals(close: () => Promise<void>): () => void {
  if (closers.size === 0) for (const name of SIGNALS) process.prependListener(name, stop);
  closers.add(close);
  return () => {
    closers.delete(close);
    if (closers.size === 0) for (const name of SIGNALS) process.off(name, stop);
  };
}
