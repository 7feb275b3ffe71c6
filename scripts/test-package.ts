// Comes to the package as a new user would: installs it outside the checkout, in each way that the README gives, and uses it.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { encode as encodeJpeg } from 'jpeg-js';
import { PNG } from 'pngjs';
import { CHROMIUM, launchChromium } from '../apps/gallery/test/chromium.ts';
import { canRun } from '../test/programs.ts';
import { env, LONGEST_WAIT, sh, whileRunning } from './package-test/programs.ts';

const root: string = fileURLToPath(new URL('..', import.meta.url));
const scratch: string = mkdtempSync(join(tmpdir(), 'blitkit-package-'));
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const ENTRIES: readonly string[] = Object.keys(manifest.exports)
  .filter((name) => manifest.exports[name].endsWith('.js'))
  .map((name) => `blitkit${name.slice(1)}`);
const COMMAND = 'node_modules/blitkit/bin/blitkit.js';
const FONT = '@fontsource/noto-sans-arabic';
const ONE_PIXEL_WEBP = 'UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==';

async function step(name: string, work: () => unknown): Promise<void> {
  const start = performance.now();
  await work();
  console.log(`ok  ${name} (${Math.round((performance.now() - start) / 1000)} s)`);
}

function emptyProject(name: string): string {
  const folder = join(scratch, name);
  mkdirSync(folder);
  return folder;
}

const blitkit = (project: string, ...args: string[]): string => sh(project, 'npx', '--no', '--', 'blitkit', ...args);
const pixelsOf = (path: string): Buffer => (existsSync(path) ? PNG.sync.read(readFileSync(path)).data : Buffer.of());

function assertShowsAScreen(path: string): void {
  const { width, height, data } = PNG.sync.read(readFileSync(path));
  assert.deepEqual([width, height], [480, 272]);
  assert.ok(new Set(new Uint32Array(Uint8Array.from(data).buffer)).size > 10, `${path} has no anti-aliased text`);
}

function assertLinksStayInside(folder: string): void {
  const docs = readdirSync(join(folder, 'docs')).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : []));
  for (const page of ['README.md', ...docs]) {
    const prose = readFileSync(join(folder, page), 'utf8').replace(/^```[\s\S]*?^```/gm, '');
    for (const [, link] of prose.matchAll(/\]\((?!https?:)([^)#]+)/g)) {
      const target = join(folder, dirname(page), link);
      assert.ok(existsSync(target) && !relative(folder, target).startsWith('..'), `${page} links to ${link}`);
    }
  }
}

function addFeatures(project: string): void {
  const folder = join(project, 'features');
  cpSync(join(root, 'scripts/package-test/features'), folder, { recursive: true });
  const data = Buffer.from(Array.from({ length: 32 * 32 * 4 }, (_, i) => (i * (i % 4)) >> 4));
  writeFileSync(join(folder, 'photo.jpg'), encodeJpeg({ width: 32, height: 32, data }).data);
  writeFileSync(join(folder, 'dot.webp'), Buffer.from(ONE_PIXEL_WEBP, 'base64'));
}

/** Installs blitkit, and checks that it draws what the checkout draws. */
function install(project: string, source: string): void {
  sh(project, 'npm', 'install', source, `${FONT}@${manifest.devDependencies[FONT]}`);
  // This one can be loaded only by vitest.
  const entries = ENTRIES.filter((entry) => entry !== 'blitkit/vitest');
  const imports = entries.map((entry) => `if (!Object.keys(await import('${entry}')).length) process.exit(1);`);
  sh(project, process.execPath, '--input-type=module', '--eval', imports.join('\n'));
  const installed = join(project, 'node_modules/blitkit');
  const sketch = 'packages/driver/firmware/blitkit_bridge/blitkit_bridge.ino';
  for (const path of ['fonts/Latin6x10.pfi', 'fonts/Latin6x10.pbm', sketch])
    assert.ok(existsSync(join(installed, path)), `${path} is missing`);
  assertLinksStayInside(installed);
  assert.match(blitkit(project, '--version'), /^\d+\.\d+\.\d+/);

  addFeatures(project);
  const [features, shot, expected] = ['features/app.tsx', 'features.png', 'expected.png'].map((name) =>
    join(project, name),
  );
  blitkit(project, 'shot', features, shot);
  assertShowsAScreen(shot);
  sh(root, process.execPath, '--import', 'tsx', 'apps/cli/src/main.ts', 'shot', features, expected);
  assert.ok(pixelsOf(shot).equals(pixelsOf(expected)), `${shot} differs from ${expected}`);
}

/** Builds the app with all the features, moves it away from any node_modules, and runs it twice. */
async function assertFeaturesBuild(project: string): Promise<void> {
  blitkit(project, 'build', 'features/app.tsx', '--out', 'features-dist');
  const deployed = mkdtempSync(join(scratch, 'deployed-'));
  cpSync(join(project, 'features-dist'), deployed, { recursive: true });
  const licences = readFileSync(join(deployed, 'THIRD-PARTY-LICENSES.txt'), 'utf8');
  for (const name of [FONT, 'lmdb', 'harfbuzzjs', 'react'])
    assert.ok(licences.includes(`\n${name} `), `${name}'s licence`);
  const spy = pathToFileURL(join(project, 'features/pixel-module-spy.mjs')).href;
  for (const count of [1, 2]) {
    const picture = join(deployed, `panel-${count}.png`);
    const args = ['--import', spy, 'main.mjs', '--png', picture, '--', 'data'];
    const code = await whileRunning(deployed, args, async ({ says, until }) => {
      assert.equal(await says(/start number \d+/), `start number ${count}`);
      await says(/the pixel module is in use/);
      await until('the picture of shot', () => pixelsOf(picture).equals(pixelsOf(join(project, 'features.png'))));
    });
    assert.equal(code, 0);
  }
}

/** The working tree as a repository of its own, so that what is tested need not be committed yet. */
function snapshot(): string {
  const copy = emptyProject('checkout');
  for (const path of sh(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0'))
    if (path && existsSync(join(root, path))) {
      mkdirSync(dirname(join(copy, path)), { recursive: true });
      cpSync(join(root, path), join(copy, path));
    }
  sh(copy, 'git', 'init', '--quiet');
  sh(copy, 'git', 'add', '--all');
  sh(
    copy,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '--message=Snapshot',
  );
  return copy;
}

const checkout: string = snapshot();
const app: string = emptyProject('from tarball');
let tarball = '';

await step('npm pack works on a fresh clone', () => {
  sh(checkout, 'npm', 'pack', '--pack-destination', scratch);
  tarball = join(scratch, readdirSync(scratch).find((name) => name.endsWith('.tgz')) ?? '');
});

await step('the tarball installs, and draws what the checkout draws', () => install(app, tarball));

await step('a build of that draws the same, and keeps its database', () => assertFeaturesBuild(app));

await step("the starter's types and tests hold, and so do the types of every entry", () => {
  blitkit(app, 'init');
  sh(app, 'npm', 'install');
  const lines = ENTRIES.map((entry, n) => `export * as entry${n} from '${entry}';`);
  const wrong = "import { Planner } from 'blitkit/scene';\n// @ts-expect-error\nnew Planner({ format: 'rgb555' });";
  writeFileSync(join(app, 'src/entries.ts'), `${lines.join('\n')}\nimport '../features/app.tsx';\n${wrong}\n`);
  // A loaded machine may need longer than vitest's five seconds.
  assert.match(sh(app, 'npm', 'test', '--', '--testTimeout', String(LONGEST_WAIT)), /Tests +2 passed/);
  sh(app, 'npm', 'run', 'shot');
  assertShowsAScreen(join(app, 'app.png'));
});

await step('its gallery serves the stories, and builds', async () => {
  await whileRunning(app, [COMMAND, 'gallery', 'src', 'features', '--port', '0'], async ({ says, until }) => {
    const url = await says(/http:\/\/localhost:\d+(?=\D)/);
    assert.match(await (await fetch(url)).text(), /<script type="module"/);
    if (!canRun('the stories in a browser', !CHROMIUM && 'Chromium')) return;
    const browser = await launchChromium();
    try {
      for (const [story, picture] of [
        ['features--all', 'features.png'],
        ['boiler--dark', 'app.png'],
      ]) {
        const page = await browser.newPage();
        await page.goto(`${url}/#/${story}`, { timeout: LONGEST_WAIT });
        const canvas = page.getByRole('application', { name: 'Panel' }).locator('canvas');
        // The starter's simulation moves its reading, at the top.
        const lower = (pixels: Buffer): Buffer => pixels.subarray(story === 'boiler--dark' ? 480 * 4 * 95 : 0);
        await until(`${story} to look like ${picture}`, async () => {
          const shown = await canvas.evaluate((it: HTMLCanvasElement) => it.toDataURL()).catch(() => undefined);
          const pixels = shown && PNG.sync.read(Buffer.from(shown.split(',')[1], 'base64')).data;
          return pixels && lower(pixels).equals(lower(pixelsOf(join(app, picture))));
        });
        await page.close();
      }
    } finally {
      await browser.close();
    }
  });
  blitkit(app, 'gallery', 'src', 'features', '--build', 'site');
  assert.ok(existsSync(join(app, 'site/index.html')));
});

await step('run --watch follows a saved file, an error and its mending', async () => {
  const file = join(app, 'src/screen.tsx');
  const source = readFileSync(file, 'utf8');
  const picture = join(app, 'watched.png');
  const args = [COMMAND, 'run', 'src/app.tsx', '--watch', '--png', picture, '--plc', 'simulated'];
  const code = await whileRunning(app, args, async ({ says, until }) => {
    await says(/running on emulator/);
    writeFileSync(file, `throw new Error('a bug');\n${source}`);
    await says(/screen\.tsx:1: .*a bug/);
    writeFileSync(file, source.replace("'dark'", "'light'"));
    await until('the light theme', () => pixelsOf(picture)[480 * 4 * 250 + 400] > 200);
  });
  assert.equal(code, 0);
  writeFileSync(file, source);
});

await step('its build runs under plain node, far from any node_modules, and may write only its picture', async () => {
  sh(app, 'npm', 'run', 'build');
  const [deployed, pictures] = [emptyProject('deployed'), emptyProject('pictures')];
  cpSync(join(app, 'dist'), deployed, { recursive: true });
  assert.ok(
    !readFileSync(join(deployed, 'main.mjs'), 'utf8').includes('react.development.js"('),
    'React is the development build',
  );
  // Unlike file modes, Node's permissions bind root too.
  const permission = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const network = process.allowedNodeEnvironmentFlags.has('--allow-net') ? ['--allow-net'] : [];
  const confined = [permission, ...network, `--allow-fs-read=${scratch}/*`, `--allow-fs-write=${pictures}/*`];
  const picture = join(pictures, 'panel.png');
  const args = [...confined, 'main.mjs', '--png', picture, '--plc', 'simulated'];
  const code = await whileRunning(deployed, args, async ({ says }) => {
    await says(/running on emulator/);
    await says(/: connected/);
    assertShowsAScreen(picture);
  });
  assert.equal(code, 0);
  sh(deployed, process.execPath, '--eval', "require('serialport')");
});

await step('a git URL installs with no C++ compiler, draws the same, and builds', async () => {
  const project = emptyProject('from-git');
  Object.assign(env, { CC: 'false', CXX: 'false' });
  install(project, `git+${pathToFileURL(checkout)}`);
  assert.ok(!existsSync(join(project, 'node_modules/spi-device/build/Release/spi.node')), 'the addon was compiled');
  await assertFeaturesBuild(project);
});

rmSync(scratch, { recursive: true, force: true });
