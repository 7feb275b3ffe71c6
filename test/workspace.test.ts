import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const FOLDERS = [
  'fonts',
  ...['packages', 'apps'].flatMap((group) => readdirSync(join(ROOT, group)).map((name) => `${group}/${name}`)),
];
const IMPORT = /^(?:(?:import|export|\})[^'\n]* from |import )'([^'.#][^']*)';$|\bimport\('([^'.#][^']*)'\)/gm;

const manifestOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
const declaredBy = (manifest) => ({ ...manifest.dependencies, ...manifest.optionalDependencies });

/** The packages that a folder's source imports. The demos and stories name blitkit's as users do. */
function importsOf(folder) {
  const source = join(ROOT, folder, 'src');
  const files = readdirSync(source, { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  const names = files
    .flatMap((name) => [...readFileSync(join(source, name), 'utf8').matchAll(IMPORT)])
    .map(([, imported, loaded]) =>
      (imported ?? loaded).replace(
        /^blitkit\/(testing|locales)?/,
        (_, testing) => `@blitkit/${testing ? 'widgets' : ''}`,
      ),
    )
    .filter((name) => !name.startsWith('node:'))
    .map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0]);
  return [...new Set(names)];
}

test.each(FOLDERS)('%s declares what it imports, and the root installs it for users', (folder) => {
  const manifest = manifestOf(folder);
  const declared = declaredBy(manifest);
  const known = { ...declared, ...manifest.peerDependencies, ...manifest.devDependencies, [manifest.name]: true };
  expect(importsOf(folder).filter((name) => !known[name])).toEqual([]);
  expect(declared).not.toHaveProperty('blitkit');
  const outside = Object.keys(declared).filter((name) => !name.startsWith('@blitkit/'));
  const root = declaredBy(manifestOf('.'));
  expect(outside.filter((name) => !root[name])).toEqual([]);
});
