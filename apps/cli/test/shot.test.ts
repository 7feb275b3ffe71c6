import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, expect, test } from 'vitest';
import { blitkitSync, nodeSync, node as startNode } from './processes.ts';

const folder = mkdtempSync(join(tmpdir(), 'blitkit shot '));
afterAll(() => rmSync(folder, { recursive: true }));

const node = (...args) => nodeSync('--import', 'tsx', ...args);
const shot = (...args) => blitkitSync('shot', ...args);
const LOAD_APP = `const { loadApp } = await import('./apps/cli/src/loading/load-app.ts');`;

function saved(name, text) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

const THERMOSTAT = `import { Button, Frame, Label, Row, createStore, useStore } from 'blitkit/widgets';

const store = createStore({ setpoint: 21 });

export default function Thermostat() {
  const setpoint = useStore(store, (state) => state.setpoint);
  return (
    <Frame title="Living room" padding={8} gap={8}>
      <Label>{setpoint} °C</Label>
      <Row gap={8}>
        <Button onPress={() => store.update((draft) => { draft.setpoint -= 1; })}>Cooler</Button>
        <Button onPress={() => store.update((draft) => { draft.setpoint += 1; })}>Warmer</Button>
      </Row>
    </Frame>
  );
}`;

test('shot renders a lone file in a folder with nothing else', () => {
  const out = join(folder, 'out/thermostat.png');
  const { status, stdout, stderr } = shot(saved('lone/thermostat.tsx', THERMOSTAT), out, '--json');
  expect([status, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout)).toMatchObject({ width: 480, height: 272 });
  const { data } = PNG.sync.read(readFileSync(out));
  expect(new Set(new Uint32Array(data.buffer, data.byteOffset, 480 * 272)).size).toBeGreaterThan(10);
});

test('an app keeps its imports, its import.meta and its options, uses the running React, and cannot hold the command open', () => {
  saved('app/node_modules/react/index.js', 'throw new Error("the wrong React");');
  saved('app/node_modules/delay/index.js', 'exports.delay = 500;');
  saved('app/parts/late.txt', '#00ff00');
  saved(
    'app/parts/colors.ts',
    `import { readFile } from 'node:fs/promises';
    export const late: string = await readFile(new URL('late.txt', import.meta.url), 'utf8');`,
  );
  const app = saved(
    'app/app.tsx',
    `import { useState } from 'react';
    import { delay } from 'delay';
    import { Box, useTimeout } from 'blitkit/widgets';
    import { late } from './parts/colors';
    export const options = { device: 'spidev:' + import.meta.dirname + '/absent', display: { panel: '320x240' } };
    setInterval(() => {}, 1000);
    export default () => {
      const [color, setColor] = useState('#ff0000');
      useTimeout(() => setColor(late), delay);
      return <Box flex={1} background={color} />;
    };`,
  );
  const out = join(folder, 'app.png');
  expect(shot(app, out, '--after', '500')).toMatchObject({ status: 0, stderr: '' });
  const { width, data } = PNG.sync.read(readFileSync(out));
  expect([width, ...data.subarray(0, 3)]).toEqual([320, 0, 255, 0]);
});

test('a component that throws is named, with a non-zero exit and no picture', () => {
  const out = join(folder, 'never.png');
  const { status, stderr } = shot(
    saved(
      'bare.tsx',
      `import { Box } from 'blitkit/widgets'; export default function Pump() { return <Box>On</Box>; }`,
    ),
    out,
  );
  expect([status, existsSync(out)]).toEqual([1, false]);
  expect(stderr).toMatch(
    /^blitkit: .*bare.tsx: Box \(in Pump\): the text "On" is outside a Label; write <Label>On<\/Label>\n$/,
  );
});

test('a file that is no app gets one message with the place and the cause', () => {
  const cases = [
    [join(folder, 'absent.tsx'), /absent.tsx: cannot be read: no such file/],
    [saved('scene.json', '{}'), /scene.json: an app is a .tsx/],
    [saved('syntax.tsx', '\nconst a = <b>;'), /syntax.tsx:2:\d+: /],
    [saved('import.tsx', 'import "./gone.ts";'), /import.tsx: Could not resolve ".\/gone.ts"/],
    [
      saved('entry.tsx', 'import "blitkit/widget";'),
      /entry.tsx: there is no module "blitkit\/widget"; there are blitkit\/widgets/,
    ],
    [saved('throws.tsx', 'throw new Error("no port");'), /throws.tsx: threw as it was loaded: no port/],
    [saved('nothing.tsx', 'export const App = () => null;'), /nothing.tsx: its default export is not a component/],
    [
      saved('options.tsx', 'export default () => null; export const options = 3;'),
      /options.tsx: its export "options" must be an object/,
    ],
  ];
  const script = `${LOAD_APP} console.log(JSON.stringify(await Promise.all(process.argv.slice(1).map((path) => loadApp(path).catch((error) => error.message)))));`;
  const { stdout } = node('--input-type=module', '-e', script, ...cases.map(([path]) => path));
  expect(JSON.parse(stdout)).toEqual(cases.map(([, message]) => expect.stringMatching(message)));
});

test.each(['SIGINT', 'SIGTERM'])('%s releases a held button, shows the exit screen and exits', async (signal) => {
  const app = saved(
    `${signal}.tsx`,
    `import { Box, Button, run } from 'blitkit/widgets';
    const app = await run(<Button onPressOut={() => console.log('released')} />, { exitScreen: <Box flex={1} background="#ff0000" /> });
    app.input({ type: 'pointer', phase: 'down', x: 5, y: 5 });
    setInterval(() => {}, 1000);
    console.log('ready');
    await app.closed;
    console.log(app.display.transport.picture().pixels[0].toString(16));
    export default Box;`,
  );
  const script = `${LOAD_APP} await loadApp(process.argv[1]);`;
  const { child, says, ended } = startNode(['--import', 'tsx', '--input-type=module', '-e', script, app]);
  await says('ready');
  child.kill(signal);
  expect(await ended).toEqual({ code: 0, output: 'ready\nreleased\nff0000\n' });
});

test('--simulate feeds the tags from the exported simulation, and needs one', () => {
  const app = saved(
    'simulated.tsx',
    `import { defineSimulation, defineTags } from 'blitkit/plant';
    import { Box, useTag } from 'blitkit/widgets';
    const tags = defineTags({ on: { type: 'boolean' } });
    export const simulation = defineSimulation(tags, { initial: { on: true } });
    export default () => <Box flex={1} background={useTag(tags.on).value ? '#00ff00' : '#ff0000'} />;`,
  );
  const out = join(folder, 'simulated.png');
  expect(shot(app, out, '--simulate')).toMatchObject({ status: 0, stderr: '' });
  expect(PNG.sync.read(readFileSync(out)).data.readUIntBE(0, 3)).toBe(0x00ff00);
  expect(shot(saved('plain.tsx', THERMOSTAT), out, '--simulate').stderr).toContain('needs it to export a simulation');
});
