import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { BlitkitError } from '@blitkit/core';
import type { ReadIconFile } from './faces.ts';

export { openDevice, openInput } from '@blitkit/driver/node';
export { closeOnProcessEnd } from './process-end.ts';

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
