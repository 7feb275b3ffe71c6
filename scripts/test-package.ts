// Comes to the package as a new user would: installs it outside the checkout, in each way that the README gives, and uses it.
import assert from 'node:assert/strict';
import { type SpawnSyncOptions, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';

const root: string = fileURLToPath(new URL('..', import.meta.url));
const scratch: string = mkdtempSync(join(tmpdir(), 'blitkit-package-'));
const ENTRIES: readonly string[] = ['driver', 'driver/node', 'scene', 'scene/node', 'widgets', 'testing'];

// Nothing of the checkout's own tools may help.
const env: NodeJS.ProcessEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_PATH|NODE_OPTIONS|INIT_CWD|npm_(package|lifecycle|config_local_prefix))/.test(name),
  ),
);
env.PATH = env.PATH?.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

function sh(cwd: string, command: string, ...args: string[]): string {
  const options: SpawnSyncOptions = { cwd, env, encoding: 'utf8', timeout: 900_000, maxBuffer: 2 ** 26 };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  assert.equal(status, 0, `${command} ${args.join(' ')} failed in ${cwd}:\n${stdout}${stderr}`);
  return String(stdout);
}

async function step(name: string, work: () => unknown): Promise<void> {
  await work();
  console.log(`ok  ${name}`);
}

function emptyProject(name: string): string {
  const folder = join(scratch, name);
  mkdirSync(folder);
  return folder;
}

function assertShowsAScreen(path: string): void {
  const { width, height, data } = PNG.sync.read(readFileSync(path));
  assert.deepEqual([width, height], [480, 272]);
  assert.ok(new Set(new Uint32Array(Uint8Array.from(data).buffer)).size > 10, `${path} has no anti-aliased text`);
}

function assertInstalled(project: string): void {
  const imports = ENTRIES.map((entry) => `if (!Object.keys(await import('blitkit/${entry}')).length) process.exit(1);`);
  sh(project, process.execPath, '--input-type=module', '--eval', imports.join('\n'));
  const shipped = [
    'fonts/Latin6x10.pfi',
    'fonts/Latin6x10.pbm',
    'packages/driver/firmware/blitkit_bridge/blitkit_bridge.ino',
    'docs/hardware.md',
  ];
  for (const path of shipped) assert.ok(existsSync(join(project, 'node_modules/blitkit', path)), `${path} is missing`);
  assert.match(sh(project, 'npx', '--no', '--', 'blitkit', '--version'), /^\d+\.\d+\.\d+/);
  cpSync(join(root, 'apps/demo/src/thermostat.tsx'), join(project, 'app.tsx'));
  sh(project, 'npx', '--no', 'blitkit', 'shot', 'app.tsx', 'out.png');
  assertShowsAScreen(join(project, 'out.png'));
}

/** Starts a program, waits until it prints something, and then stops it. Returns its exit code. */
async function whileRunning(
  args: string[],
  cwd: string,
  ready: RegExp,
  use: (output: string) => unknown,
): Promise<unknown> {
  const child = spawn(process.execPath, args, { cwd, env, timeout: 120_000 });
  const closed = once(child, 'close');
  let output = '';
  try {
    await new Promise((resolve, reject) => {
      const listen = (data: Buffer): void => {
        output += data;
        if (ready.test(output)) resolve(undefined);
      };
      child.stdout.on('data', listen);
      child.stderr.on('data', listen);
      void closed.then(() => reject(new Error(`${args.join(' ')} ended early:\n${output}`)));
    });
    await use(output);
  } finally {
    child.kill('SIGTERM');
  }
  return (await closed)[0];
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

await step('the tarball installs, and renders an app', () => {
  sh(app, 'npm', 'install', tarball);
  assertInstalled(app);
});

await step('a git URL installs, and renders an app, with no C++ compiler', () => {
  const project = emptyProject('from-git');
  Object.assign(env, { CC: 'false', CXX: 'false' });
  sh(project, 'npm', 'install', `git+${pathToFileURL(checkout)}`);
  for (const name of ['CC', 'CXX']) delete env[name];
  assert.ok(!existsSync(join(project, 'node_modules/spi-device/build/Release/spi.node')), 'the addon was compiled');
  assertInstalled(project);
});

await step("the starter's types and tests hold, and so do the types of every entry", () => {
  sh(app, 'npx', '--no', 'blitkit', 'init');
  sh(app, 'npm', 'install');
  const lines = ENTRIES.map((entry, n) => `export * as entry${n} from 'blitkit/${entry}';`);
  const wrong = "import { Planner } from 'blitkit/scene';\n// @ts-expect-error\nnew Planner({ format: 'rgb555' });";
  writeFileSync(join(app, 'src/entries.ts'), `${lines.join('\n')}\n${wrong}\n`);
  assert.match(sh(app, 'npm', 'test'), /2 passed/);
});

await step('its gallery serves and builds', async () => {
  const command = join(app, 'node_modules/blitkit/bin/blitkit.js');
  await whileRunning([command, 'gallery', 'src'], app, /http:\/\/localhost:\d+/, async (output) => {
    const page = await fetch(/http:\/\/localhost:\d+/.exec(output)?.[0] ?? '');
    assert.match(await page.text(), /<script type="module"/);
  });
  sh(app, process.execPath, command, 'gallery', 'src', '--build', 'site');
  assert.ok(existsSync(join(app, 'site/index.html')));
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
  const confined = [permission, `--allow-fs-read=${scratch}/*`, `--allow-fs-write=${pictures}/*`];
  const picture = join(pictures, 'panel.png');
  const code = await whileRunning([...confined, 'main.mjs', '--png', picture], deployed, /running on emulator/, () =>
    assertShowsAScreen(picture),
  );
  assert.equal(code, 0);
  sh(deployed, process.execPath, '--eval', "require('serialport')");
});

rmSync(scratch, { recursive: true, force: true });
