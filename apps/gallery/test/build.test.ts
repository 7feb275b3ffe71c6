import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { buildGallery, serveGallery } from '../src/index.ts';
import { DEPENDENCIES } from '../src/server/serve.ts';
import { writeSite } from '../src/server/write-site.ts';
import { makeProject, ROOT, write } from './helpers.ts';

let project: string;
let stories: string;
let out: string;
beforeEach(() => {
  ({ project, stories } = makeProject());
  out = join(project, 'site');
});
afterEach(() => rmSync(project, { recursive: true, force: true }));

const site = (...assets: string[]) => [
  { path: 'index.html', data: `<p>${assets}</p>` },
  ...assets.map((name) => ({ path: `gallery-assets/${name}`, data: name })),
];
const listing = () => readdirSync(out, { recursive: true }).sort();

test("a new build removes the last one's files, and none of the user's", async () => {
  write(join(out, 'CNAME'), 'mine');
  await writeSite(out, site('old one.js', 'kept.js'));
  write(join(out, 'gallery-assets/mine.js'), 'mine');
  await writeSite(out, site('new.js', 'kept.js'));
  expect(listing()).toEqual([
    'CNAME',
    'gallery-assets',
    ...['kept.js', 'mine.js', 'new.js'].map((name) => join('gallery-assets', name)),
    'index.html',
  ]);
});

test('what an interrupted build left goes with the next', async () => {
  write(join(out, 'gallery-assets/.building'), 'gallery-assets/whole.js\ngallery-assets/half.js');
  for (const name of ['whole.js', 'half.js.0a1b2c3d.partial', 'mine.js']) write(join(out, 'gallery-assets', name), '');
  await writeSite(out, site('new.js'));
  expect(readdirSync(join(out, 'gallery-assets')).sort()).toEqual(['mine.js', 'new.js']);
});

test("a user's own index.html is not replaced", async () => {
  write(join(out, 'index.html'), 'mine');
  await expect(buildGallery([stories], out)).rejects.toThrow(/index\.html is not a gallery's/);
  expect(listing()).toEqual(['index.html']);
});

test('a write that fails leaves the last build whole', async () => {
  await writeSite(out, site('old.js'));
  mkdirSync(join(out, 'gallery-assets/blocked.js'));
  const before = [listing(), readFileSync(join(out, 'index.html'), 'utf8')];
  await expect(writeSite(out, site('new.js', 'blocked.js'))).rejects.toThrow(/blocked\.js: cannot be written/);
  expect([listing(), readFileSync(join(out, 'index.html'), 'utf8')]).toEqual(before);
});

test.each([
  ['a syntax error', 'export default {;', /bad\.stories\.tsx/],
  ["Node's side of blitkit", "import 'blitkit/driver/node';", /blitkit\/driver\/node needs Node/],
])('a story with %s fails the build, which writes nothing', async (_what, source, message) => {
  write(join(stories, 'bad.stories.tsx'), source);
  await expect(buildGallery([stories], out)).rejects.toThrow(message);
  expect(existsSync(out)).toBe(false);
});

test('a wrong folder is named', async () => {
  await expect(serveGallery([out])).rejects.toThrow(`${out}: no such folder`);
  await expect(serveGallery([join(stories, 'caption.ts')])).rejects.toThrow(/caption\.ts: not a folder/);
  mkdirSync(out);
  await expect(buildGallery([out], out)).rejects.toThrow(/holds no \*\.stories\.tsx file/);
});

test("the page needs none of Node's modules, and no package that an installed gallery would not bundle", async () => {
  const { metafile } = await build({
    entryPoints: [join(ROOT, 'apps/gallery/src/page/main.tsx')],
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    plugins: [
      {
        name: 'packages',
        setup: ({ onResolve }) =>
          onResolve({ filter: /^[^./#]/ }, ({ path }) => (/^@?blitkit\//.test(path) ? undefined : { external: true })),
      },
    ],
  });
  const imported = Object.values(metafile.outputs).flatMap(({ imports }) => imports.map(({ path }) => path));
  expect([...new Set([...imported, 'react/jsx-dev-runtime'])].sort()).toEqual(DEPENDENCIES.toSorted());
});
