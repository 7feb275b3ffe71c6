import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { BlitkitError } from '@blitkit/core';
import { ownFolder, writeUserFile } from '@blitkit/core/node';
import { installedFrom, readManifest, starterManifest } from './manifest.ts';

const TEMPLATES: string = join(ownFolder(), 'apps/cli/starter');

/** Each template's name in an app. npm would not pack a .gitignore, and tools would obey a tsconfig.json. */
const FILES: Readonly<Record<string, string>> = {
  'src/app.tsx': 'src/app.tsx',
  'src/boiler.ts': 'src/boiler.ts',
  'src/screen.tsx': 'src/screen.tsx',
  'src/app.stories.tsx': 'src/app.stories.tsx',
  'src/app.test.tsx': 'src/app.test.tsx',
  'hmi.service': 'hmi.service',
  'README.md': 'README.md',
  'tsconfig.template.json': 'tsconfig.json',
  gitignore: '.gitignore',
};
/** A folder may have these already; they are then left as they are. */
const DISPENSABLE: readonly string[] = ['README.md', '.gitignore', '.npmrc'];

/** Writes the starter, or nothing if one of its files is in the way. Returns the paths that it wrote. */
export async function writeStarter(folder: string): Promise<string[]> {
  const files = new Map<string, Uint8Array | string>();
  for (const [template, name] of Object.entries(FILES)) files.set(name, await readFile(join(TEMPLATES, template)));
  const source = await installedFrom();
  // A link to a checkout would bring a second React with it; this makes npm install a copy.
  if (!source) files.set('.npmrc', 'install-links=true\n');
  const present = [...files.keys()].filter((name) => existsSync(join(folder, name)));
  const inTheWay = present.filter((name) => !DISPENSABLE.includes(name));
  if (inTheWay.length > 0)
    throw new BlitkitError(`${folder} already has ${inTheWay.join(', ')}; nothing was written. Name another folder`);
  for (const name of present) files.delete(name);

  const manifest = starterManifest(folder, (await readManifest(folder)) ?? {}, source ?? `file:${ownFolder()}`);
  files.set('package.json', `${JSON.stringify(manifest, undefined, 2)}\n`);
  for (const [name, content] of files) await writeUserFile(join(folder, name), content);
  return [...files.keys()].map((name) => join(folder, name));
}
