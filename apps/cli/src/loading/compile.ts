import { realpath } from 'node:fs/promises';
import { extname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BlitkitError } from '@blitkit/core';
import { ownCode, ownEntry, readUserFile } from '@blitkit/core/node';
import type { BuildFailure, Loader, Message } from 'esbuild';

export const SOURCE = /\.[cm]?[jt]sx?$/;
export const LARGEST_SOURCE_MB = 16;
/** These come from the running copy of blitkit, whatever lies beside the app, so that there is one React. */
export const OWN_MODULES = /^(blitkit|react)(\/|$)/;

/** Marks a plugin's own call of `resolve`, which comes back to it. */
export const ASKING_ESBUILD = 'asking esbuild';
const OWN_FOLDERS: readonly string[] = ['packages', 'fonts', 'apps/cli/src'].map((path) => ownCode(path) + sep);

/** Whether a file is one of blitkit's own modules. */
export function isOwnCode(path: string): boolean {
  return OWN_FOLDERS.some((folder) => path.startsWith(folder) && !path.includes('node_modules', folder.length));
}

/** Gives an ES module the `require` that packages written for CommonJS expect. `from` is an expression. */
export function requireBanner(from: string): string {
  return `import { createRequire as $createRequire$ } from 'node:module'; const require = $createRequire$(${from});`;
}

/** The file of one of `OWN_MODULES`. Throws if there is none of that name. */
export function ownModuleFile(name: string): string {
  const file = name.startsWith('react') ? fileURLToPath(import.meta.resolve(name)) : ownEntry(name);
  if (!file) throw new BlitkitError(`there is no module "${name}"`);
  return file;
}

/** The real path of an app file, once it is known to be readable source. */
export async function findAppFile(path: string): Promise<string> {
  await readUserFile(path, LARGEST_SOURCE_MB);
  if (!SOURCE.test(path)) throw new BlitkitError(`${path}: an app is a .tsx, .jsx, .ts or .js file`);
  return realpath(path);
}

export function sourceLoader(path: string): Loader {
  const extension = extname(path);
  return extension === '.tsx' ? 'tsx' : extension.endsWith('ts') ? 'ts' : 'jsx';
}

/** A file's path for a message: from the working folder, if it lies inside. */
export function shownPath(path: string): string {
  const file = relative('.', path);
  return file.startsWith('..') ? join(process.cwd(), file) : file;
}

/** Words esbuild's errors for the user. `isPlaced` says whether a message's line is one of the text that the user wrote. */
export function compileError(error: unknown, isPlaced: (message: Message) => boolean): unknown {
  const describe = (message: Message): string => {
    const { text, location } = message;
    if (!location) return text;
    const place = isPlaced(message) ? `:${location.line}:${location.column + 1}` : '';
    return `${shownPath(location.file)}${place}: ${text}`;
  };
  const { errors } = error as Partial<BuildFailure>;
  return errors ? new BlitkitError(errors.slice(0, 5).map(describe).join('\n'), { cause: error }) : error;
}
