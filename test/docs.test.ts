import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];

const proseOf = (page) => read(page).replace(/^```[\s\S]*?^```/gm, '');
const linksOf = (page) => [...proseOf(page).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link);
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** Each example is preceded by blank lines, so that an error has the line number of its page. */
const examplesOf = (page) =>
  [...read(page).matchAll(/^```(tsx?)\n([\s\S]*?)^```/gm)].map(({ 1: language, 2: code, index, input }) => {
    const line = input.slice(0, index).split('\n').length;
    return { file: `${basename(page)}.${line}.${language}`, code, padded: '\n'.repeat(line) + code };
  });

test('every example has the right types', () => {
  mkdirSync(join(ROOT, 'out'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, 'out/examples-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const examples = PAGES.flatMap(examplesOf);
  expect(examples.length).toBeGreaterThan(20);
  for (const { file, padded } of examples) writeFileSync(join(folder, file), padded);
  const config = { extends: '../../tsconfig.json', compilerOptions: { noUnusedLocals: false }, include: ['.'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const { status, stdout } = spawnSync(join(ROOT, 'node_modules/.bin/tsc'), ['--project', folder], {
    encoding: 'utf8',
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

test("the README's example is the one that is pictured and played", () => {
  expect(read('apps/demo/src/thermostat.tsx')).toContain(examplesOf('README.md')[0].code);
});

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const broken = linksOf(page).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the README lists every page', () => {
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(PAGES.slice(1)));
});
