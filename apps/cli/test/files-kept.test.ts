import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { filesUnder, installBuild, withStaging } from '../src/building/out-folder.ts';
import { writeStarter } from '../src/init/starter.ts';
import { program } from '../src/program.ts';
import { blitkit, node, scratchFolders } from './processes.ts';

const folderWith = scratchFolders();
const png = (width: number, height: number) => PNG.sync.write(new PNG({ width, height }));
const FRAMES = '"frames":[{"main":{"background":"#102030","children":[]}}]';
const FILES = {
  'scene.json': `{${FRAMES}}`,
  'pictured.json': `{"images":{"a":"art/0.png"},${FRAMES}}`,
  'art/0.png': png(480, 272),
  'photos/0.png': png(4, 3),
  'logo.pbm': 'P1\n1 1\n1\n',
  'notes.txt': 'mine',
  'data/plant.mdb': 'a database',
  'package.json': '{"name":"plc","version":"1.0.0"}',
};
const contents = (folder: string) => filesUnder(folder).map((name) => [name, readFileSync(join(folder, name), 'hex')]);
afterEach(() => vi.restoreAllMocks());

/** Runs a command here. A word with a dot or a slash in it is a path in the folder. */
function command(folder: string, line: string) {
  for (const method of ['log', 'error']) vi.spyOn(console, method).mockImplementation(() => {});
  const words = line.split(' ').map((word) => (/[./]/.test(word) ? join(folder, word) : word));
  return program.parseAsync(words, { from: 'user' });
}

test.each([
  ['play scene.json --trace scene.json', 'would replace the input'],
  ['play scene.json --trace link.spi', 'would replace the input'],
  ['play scene.json --trace notes.txt', 'is not a trace'],
  ['play pictured.json --frames art/', 'would replace the input'],
  ['play scene.json --frames photos/', 'is not a picture of a panel'],
  ['font convert Ascii4x6 logo.pfi', 'logo.pbm: is not the image of an earlier'],
  ['doctor --device emulator --png notes.txt', 'is not a PNG'],
  ['export data/ --out data/plant.mdb', 'is not a CSV file'],
  ['calibrate --device emulator --out package.json', 'is not a calibration'],
])('%s is refused, and writes nothing', async (line, message) => {
  const folder = folderWith(FILES);
  symlinkSync('scene.json', join(folder, 'link.spi'));
  const before = contents(folder);
  await expect(command(folder, line)).rejects.toThrow(message);
  expect(contents(folder)).toEqual(before);
});

test('a command replaces its own earlier output', async () => {
  const folder = folderWith(FILES);
  const play = 'play scene.json --trace out.txt --frames out/';
  const [first, second] = ['font convert Ascii4x6 a.pfi', 'font convert Ascii7x11 a.pfi'];
  for (const line of [play, play, 'replay out.txt --frames out/', first, second]) await command(folder, line);
  expect(readFileSync(join(folder, 'a.pfi'), 'latin1')).toContain('7x11');
  await expect(command(folder, 'replay out.txt --frames photos/')).rejects.toThrow('is not a picture of a panel');
});

test('shot does not replace a picture that the app shows', async () => {
  const folder = folderWith({
    'logo.png': png(4, 3),
    'app.tsx': `import { Image, loadImage } from 'blitkit/widgets';
      const logo = await loadImage(new URL('./logo.png', import.meta.url));
      export default () => <Image src={logo} />;`,
  });
  const { code, output } = await blitkit('shot', join(folder, 'app.tsx'), join(folder, 'logo.png')).ended;
  expect([code, output]).toEqual([1, expect.stringContaining('would replace the input')]);
  expect(readFileSync(join(folder, 'logo.png'))).toEqual(png(4, 3));
});

test.each([
  ['with a package.json', { 'package.json': FILES['package.json'] }],
  ['without one', {}],
])('init leaves a CommonJS project working, %s', async (_, files) => {
  const folder = folderWith({ ...files, 'lib/plc.js': 'console.log(typeof require);' });
  await writeStarter(folder);
  expect(await node([join(folder, 'lib/plc.js')]).ended).toEqual({ code: 0, output: 'function\n' });
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  expect(manifest.private).toBe('package.json' in files ? undefined : true);
});

describe("a build's folder", () => {
  const build = (out: string, ...names: string[]) =>
    withStaging(out, async (staging) => {
      mkdirSync(join(staging, 'assets'));
      for (const name of ['main.mjs', ...names]) writeFileSync(join(staging, name), 'built');
      installBuild(staging, out);
    });

  test("loses the last build's files, and none of the user's", async () => {
    const out = folderWith();
    await build(out, 'assets/old.png');
    writeFileSync(join(out, 'assets/recipes.json'), '[]');
    await build(out, 'assets/new.png');
    expect(filesUnder(out).sort()).toEqual(['assets/new.png', 'assets/recipes.json', 'main.mjs', 'package.json']);
    const before = contents(out);
    await expect(build(out, 'assets/recipes.json')).rejects.toThrow('assets/recipes.json, which no build made');
    expect(contents(out)).toEqual(before);
  });

  test('is rid of what a killed build left', async () => {
    const { child, ended } = node(['--eval', '']);
    await ended;
    const out = folderWith({ [`.building-${child.pid}-abc123/main.mjs`]: 'half' });
    await build(out);
    expect(readdirSync(out).sort()).toEqual(['main.mjs', 'package.json']);
  });
});
