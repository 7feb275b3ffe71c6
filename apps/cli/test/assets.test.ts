import { cpSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { canRun } from '../../../test/programs.ts';
import { buildGallery, serveGallery } from '../../gallery/src/index.ts';
import { CHROMIUM, launchChromium } from '../../gallery/test/chromium.ts';
import { buildApp } from '../src/building/build-app.ts';
import { blitkit, node, PATIENT, ROOT, scratchFolders } from './processes.ts';

const folderWith = scratchFolders();
const png = (width: number) => PNG.sync.write(new PNG({ width, height: 1 }));
const INTER = createRequire(import.meta.url).resolve('@fontsource/inter/files/inter-latin-400-normal.woff2');
const LOADED = 'loaded: 3 5 7 11 A Hilfe';

/** An app that names a file in each way, and says what it has found in them. */
function project() {
  const folder = folderWith({
    'src/my logo.png': png(3),
    'src/icons/pump.png': png(7),
    'src/OFL.txt': "The font's own licence",
    'help.txt': 'Hilfe',
    'node_modules/@acme/brand/package.json': '{"name":"@acme/brand","version":"2.0.0","license":"MIT","exports":{}}',
    'node_modules/@acme/brand/LICENSE': "Acme's licence",
    'node_modules/@acme/brand/art/mark.png': png(5),
    'node_modules/@acme/brand/art/face.woff2': readFileSync(INTER),
    'node_modules/@acme/brand/art/unused.png': png(9),
    'src/app.tsx': `
      import { Image, Label, loadFont, loadImage, readAsset } from 'blitkit/widgets';
      const icon = (name) => loadImage(new URL(\`./icons/\${name}.png\`, import.meta.url));
      const logo = await loadImage(new URL('./my logo.png', import.meta.url));
      const mark = await loadImage(new URL('@acme/brand/art/mark.png', import.meta.url));
      const small = await loadFont(new URL('./small.pfi', import.meta.url));
      const face = await loadFont(new URL('@acme/brand/art/face.woff2', import.meta.url), { size: 16 });
      const help = new TextDecoder().decode(await readAsset(new URL('../help.txt', import.meta.url)));
      export const found = ['loaded:', logo.width, mark.width, (await icon('pump')).width, small.height, face.has(65) && 'A', help].join(' ');
      console.log(found);
      export default () => <><Image src={logo} /><Label font={face}>{help}</Label></>;`,
    'src/app.stories.tsx': `
      import App from './app.tsx';
      export default { title: 'Assets', component: App };
      export const All = {};`,
  });
  for (const ending of ['pfi', 'pbm'])
    cpSync(join(ROOT, `fonts/Ascii7x11.${ending}`), join(folder, `src/small.${ending}`));
  return { folder, app: join(folder, 'src/app.tsx') };
}

test('assets load under the commands', async () => {
  const { folder, app } = project();
  expect(await blitkit('shot', app, join(folder, 'out.png')).ended).toEqual({
    code: 0,
    output: expect.stringContaining(LOADED),
  });
});

test('assets load in vitest', async () => {
  expect((await import(project().app)).found).toBe(LOADED);
});

test('a build carries its assets and their licences, and nothing else of their packages', async () => {
  const { folder, app } = project();
  expect((await buildApp(app, join(folder, 'dist'))).warnings).toEqual([]);
  const deployed = join(folderWith(), 'hmi');
  renameSync(join(folder, 'dist'), deployed);
  rmSync(folder, { recursive: true });
  const { says } = node([join(deployed, 'main.mjs')]);
  await says(LOADED);
  await says('running on emulator');
  expect(readdirSync(deployed, { recursive: true }).join()).not.toContain('unused.png');
  const licences = readFileSync(join(deployed, 'THIRD-PARTY-LICENSES.txt'), 'utf8');
  for (const words of [
    "@acme/brand 2.0.0 (MIT)\n\nAcme's licence",
    "The font's own",
    '\nreact ',
    '\n@fontsource/inter ',
  ])
    expect(licences).toContain(words);
});

test('a build warns of each path that it cannot follow', async () => {
  const folder = folderWith({
    'app.tsx': `import { loadImage } from 'blitkit/widgets';
      export const missing = () => loadImage(new URL('./missing.png', import.meta.url));
      export const computed = (name) => loadImage(new URL(name, import.meta.url));
      export const relative = () => loadImage('logo.png');
      export const absolute = () => loadImage('/var/lib/hmi/logo.png');
      // loadImage('comment.png')
      export default () => null;`,
  });
  expect((await buildApp(join(folder, 'app.tsx'), join(folder, 'dist'))).warnings).toEqual([
    expect.stringContaining('app.tsx:2: there is no file ./missing.png'),
    expect.stringContaining('app.tsx:3: this path is worked out as the app runs'),
    expect.stringContaining('app.tsx:4: this path depends on the folder'),
  ]);
});

test('a build of an app with a plant keeps its database, and speaks Modbus and MQTT', async () => {
  const folder = folderWith({
    'app.tsx': `
      import { createServer } from 'node:net';
      import { definePlant, defineSimulation, defineTags } from 'blitkit/plant';
      import { connectModbus, connectMqtt, openPlant, serveModbus } from 'blitkit/plant/node';
      const tags = defineTags({ level: {}, flow: {} });
      const registers = { level: { holding: 0, type: 'uint16' } };
      export default () => null;
      export async function start(_, { args: [folder] }) {
        const plant = definePlant({ tags });
        // The second time, another process checks the file first.
        for (const time of [1, 2]) await (await openPlant(plant, { folder })).close();
        const server = await serveModbus(defineSimulation(tags, { initial: { level: 42, flow: 0 } }), registers);
        tags.level.subscribe(() => console.log('level', tags.level.value));
        connectModbus(server.url, tags, registers);
        const broker = createServer((socket) => socket.once('data', (bytes) => console.log('hello', bytes.includes('MQTT'))));
        broker.listen(0, '127.0.0.1', () => connectMqtt('mqtt://127.0.0.1:' + broker.address().port, tags, { flow: { topic: 'flow' } }));
      }`,
  });
  const { packages, warnings } = await buildApp(join(folder, 'app.tsx'), join(folder, 'dist'));
  expect([packages, warnings]).toEqual([expect.arrayContaining(['lmdb']), []]);
  const { says, output } = node([join(folder, 'dist/main.mjs'), '--', join(folder, 'data')], { NODE_PATH: '' });
  await says('level 42');
  await says('hello true');
  expect(output()).not.toMatch(/warning|threw/i);
  expect(readdirSync(join(folder, 'data'))).not.toEqual([]);
});

test.runIf(canRun('the test of assets in the gallery', !CHROMIUM && 'Chromium'))(
  'assets load in the gallery, served and built',
  async () => {
    const { folder } = project();
    const [served, browser] = await Promise.all([serveGallery([join(folder, 'src')], { port: 0 }), launchChromium()]);
    const site = createServer(({ url }, response) => {
      const path = url === '/' ? 'index.html' : decodeURIComponent(url);
      const type = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }[/html$|\.\w+$/.exec(path)[0]];
      try {
        response
          .setHeader('content-type', type ?? 'application/octet-stream')
          .end(readFileSync(join(folder, 'site', path)));
      } catch {
        response.writeHead(404).end();
      }
    });
    onTestFinished(async () => void (await Promise.all([browser.close(), served.close(), site.close()])));
    await buildGallery([join(folder, 'src')], join(folder, 'site'));
    const licences = readFileSync(join(folder, 'site/gallery-assets/THIRD-PARTY-LICENSES.txt'), 'utf8');
    for (const text of ["Acme's licence", "The font's own licence", '\nreact ', 'SIL Open Font License'])
      expect(licences).toContain(text);
    await new Promise((resolve) => site.listen(0, '127.0.0.1', resolve));
    for (const url of [served.urls[0], `http://127.0.0.1:${site.address().port}/`]) {
      const [page, said] = [await browser.newPage(), []];
      page.on('console', (message) => said.push(message.text()));
      await page.goto(url, { timeout: PATIENT.timeout });
      await expect.poll(() => said, PATIENT).toContain(LOADED);
    }
  },
  300_000,
);
