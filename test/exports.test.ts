import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import tsconfig from '../tsconfig.json' with { type: 'json' };

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const { paths } = tsconfig.compilerOptions;
const ENTRIES = Object.entries(paths)
  .map(([name, [path]]) => [name, path])
  .filter(([name]) => name.startsWith('blitkit/'));

function resolved(name, importer) {
  if (paths[name]) return join(ROOT, paths[name][0]);
  return name.startsWith('#') ? createRequire(importer).resolve(name) : join(dirname(importer), name);
}

/** What a file exports, types included, each with the text of the file that declares it. */
function exportsOf(path) {
  const source = readFileSync(path, 'utf8');
  const own = [...source.matchAll(/^export (?:async )?(const|function\*?|class|interface|type) (\w+)/gm)];
  const listsOf = (keyword) =>
    [...source.matchAll(new RegExp(`^${keyword} (?:type )?(\\*|\\{[^}]*\\})(?: from '(.+)')?;`, 'gm'))].map(
      ([, list, from]) => ({ names: list.match(/\w+/g), from }),
    );
  const passedOn = listsOf('export').flatMap(({ names, from }) => {
    const origins = from
      ? [{ from }]
      : listsOf('import').filter((each) => each.names?.some((name) => name !== 'type' && names.includes(name)));
    return origins
      .flatMap((origin) => exportsOf(resolved(origin.from, path)))
      .filter(({ name }) => !names || names.includes(name));
  });
  // A function's overloads are one export.
  const declared = new Map(
    own.map(([, kind, name]) => [`${kind} ${name}`, { name, isType: /interface|type/.test(kind), source }]),
  );
  return [...declared.values(), ...passedOn];
}

test('the package and the checkout have the same entries', () => {
  const compiled = ENTRIES.map(([name, path]) => [name.replace('blitkit', '.'), `./dist/${path.slice(2, -3)}.js`]);
  expect(Object.entries(manifest.exports).filter(([, path]) => path.endsWith('.js'))).toEqual(compiled);
});

describe.each(ENTRIES.filter(([name]) => !name.endsWith('/internal')))('%s', (entry, path) => {
  const exported = exportsOf(join(ROOT, path));

  // Every name is a promise: add to a list with care, and never take from one.
  test('exports what its list says', async () => {
    const values = exported.filter(({ isType }) => !isType).map(({ name }) => name);
    expect(Object.keys(await import(join(ROOT, path))).sort()).toEqual(values.sort());
    const list = exported.map(({ name, isType }) => `${isType ? 'type ' : ''}${name}\n`).sort();
    await expect(list.join('')).toMatchFileSnapshot(`exports/${entry.replaceAll('/', '-')}.txt`);
  });

  test('has a doc comment on each export', () => {
    const bare = exported.filter(({ name, source }) => !new RegExp(`\\*/\\nexport [\\w* ]+ ${name}\\b`).test(source));
    expect(bare.map(({ name }) => name)).toEqual([]);
  });
});
