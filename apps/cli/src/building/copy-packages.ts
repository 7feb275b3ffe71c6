import { existsSync } from 'node:fs';
import { cp, readFile, realpath } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { ownFolder, ownManifest } from '@blitkit/core/node';

/** The files that the widgets read at run time, with their licences. */
const TYPEFACES: Readonly<Record<string, RegExp>> = {
  '@fontsource/inter': /^(package\.json|LICENSE|files|inter-.*-[56]00-normal\.woff)$/,
  '@mdi/font': /^(package\.json|LICENSE|css|fonts|.*\.min\.css|.*\.woff)$/,
};

async function findPackage(name: string, from: string): Promise<string | undefined> {
  const folders = createRequire(join(from, 'package.json')).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name)).find((folder) => existsSync(join(folder, 'package.json')));
  return found && realpath(found);
}

/** Copies a package, with those that it depends on nested inside it. Returns false if it is not installed. */
async function copyPackage(name: string, from: string, into: string, above: readonly string[] = []): Promise<boolean> {
  const source = await findPackage(name, from);
  if (!source) return false;
  if (above.includes(source)) return true;
  const target = join(into, 'node_modules', name);
  const wanted = (path: string): boolean =>
    path === source || (TYPEFACES[name]?.test(basename(path)) ?? basename(path) !== 'node_modules');
  await cp(source, target, { recursive: true, dereference: true, filter: (path) => wanted(path) && existsSync(path) });
  const { dependencies, optionalDependencies } = JSON.parse(await readFile(join(source, 'package.json'), 'utf8'));
  for (const dependency of Object.keys({ ...dependencies, ...optionalDependencies }))
    await copyPackage(dependency, source, target, [...above, source]);
  return true;
}

/**
 * Copies what cannot be bundled: the typefaces, blitkit's packages for hardware where they are installed, and the
 * app's own native packages, each given with the folder that imports it. Returns the names of the native ones.
 */
export async function copyPackages(into: string, appPackages: ReadonlyMap<string, string>): Promise<string[]> {
  for (const name of Object.keys(TYPEFACES)) await copyPackage(name, ownFolder(), into);
  const own = Object.keys(ownManifest().optionalDependencies).map((name) => [name, ownFolder()] as const);
  const copied: string[] = [];
  for (const [name, from] of new Map([...own, ...appPackages]))
    if (await copyPackage(name, from, into)) copied.push(name);
  return copied;
}
