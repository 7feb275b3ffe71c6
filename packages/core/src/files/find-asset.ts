import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, format, join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ownEntry } from './own-package.ts';

function inNodeModules(folder: string, specifier: string): string | undefined {
  for (let at = realpathSync(folder); ; at = dirname(at)) {
    const path = join(at, 'node_modules', specifier);
    if (existsSync(path)) return path;
    if (at === dirname(at)) return undefined;
  }
}

/**
 * The path of an asset. `new URL('some-package/a.png', import.meta.url)` points below the module's own folder, where
 * there is no such file; so the end of a missing path is tried as a path into an installed package.
 */
export function findAsset(asset: string | URL): string {
  if (typeof asset === 'string') return asset;
  const path = fileURLToPath(asset);
  if (existsSync(path)) return path;
  let specifier = basename(path);
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    specifier = `${basename(folder)}/${specifier}`;
    // A single file may import blitkit without having it installed.
    const own = specifier.startsWith('blitkit/fonts/') && ownEntry(specifier);
    const found = own || (existsSync(dirname(folder)) && inNodeModules(dirname(folder), specifier));
    if (found) return found;
  }
  return path;
}

/** The file of the same name with another extension. Files from Windows differ in case, which counts only if several match. */
export function findBeside(path: string, extension: string): string {
  const { dir, name } = parse(path);
  const wanted = `${name}.${extension}`;
  const files = existsSync(dir || '.') ? readdirSync(dir || '.') : [];
  const alike = files.filter((file) => file.toLowerCase() === wanted.toLowerCase());
  const base = alike.find((file) => file === wanted) ?? alike.find((file) => file.startsWith(name)) ?? alike[0];
  return format({ dir, base: base ?? wanted });
}
