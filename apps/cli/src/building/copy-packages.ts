import { existsSync } from 'node:fs';
import { cp, readFile, realpath } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { ownFolder } from '@blitkit/core/node';

/** The files that the widgets read at run time, with their licences. */
const TYPEFACES: Readonly<Record<string, RegExp>> = {
  '@mdi/font': /^(package\.json|LICENSE|css|fonts|.*\.min\.css|.*\.woff)$/,
};

/** `--device` may ask any app for these. */
const DEVICE_PACKAGES: readonly string[] = ['koffi', 'serialport', 'spi-device'];

async function findPackage(name: string, from: string): Promise<string | undefined> {
  const folders = createRequire(join(from, 'package.json')).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name)).find((folder) => existsSync(join(folder, 'package.json')));
  return found && realpath(found);
}

/** Copies a package, with those that it depends on nested inside it. Gives their folders; none if it is not installed. */
async function copyPackage(name: string, from: string, into: string, above: readonly string[] = []): Promise<string[]> {
  const source = await findPackage(name, from);
  if (!source || above.includes(source)) return [];
  const target = join(into, 'node_modules', name);
  const wanted = (path: string): boolean =>
    path === source || (TYPEFACES[name]?.test(basename(path)) ?? basename(path) !== 'node_modules');
  await cp(source, target, { recursive: true, dereference: true, filter: (path) => wanted(path) && existsSync(path) });
  const { dependencies, optionalDependencies } = JSON.parse(await readFile(join(source, 'package.json'), 'utf8'));
  const folders = [source];
  for (const dependency of Object.keys({ ...dependencies, ...optionalDependencies }))
    folders.push(...(await copyPackage(dependency, source, target, [...above, source])));
  return folders;
}

/**
 * Copies what cannot be bundled: the typefaces that the code names, blitkit's packages for hardware where they are
 * installed, and the native packages that the code imports, each given with the folder that imports it.
 */
export async function copyPackages(
  into: string,
  imported: ReadonlyMap<string, string>,
  code: string,
): Promise<{ native: string[]; folders: string[] }> {
  const [native, folders]: string[][] = [[], []];
  for (const name of Object.keys(TYPEFACES))
    if (code.includes(`"${name}`)) folders.push(...(await copyPackage(name, ownFolder(), into)));
  for (const [name, from] of new Map([...DEVICE_PACKAGES.map((name) => [name, ownFolder()] as const), ...imported])) {
    const copied = await copyPackage(name, from, into);
    if (copied.length > 0) native.push(name);
    folders.push(...copied);
  }
  return { native, folders };
}
