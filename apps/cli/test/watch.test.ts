import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { blitkit, PATIENT, scratchFolders } from './processes.ts';

const folderWith = scratchFolders();

// Its colour is its state: red is the version, green the component's count, and blue the store's.
const app = (version: number, body = '') => `import { useState } from 'react';
import { Box, createStore, useControl, useStore } from 'blitkit/widgets';
import { motor } from './machine.ts';
import { Part } from './part.tsx';

const store = createStore({ taps: 0 });
export const options = { display: { format: 'rgb888' }, closeTimeout: 60_000, input: { debounce: 0, guardTime: 0 } };
export default () => {
  const [count, setCount] = useState(0);
  const { taps } = useStore(store);
  const control = useControl({
    onPress: () => (setCount(count + 1), store.set({ taps: taps + 1 })),
    onPressIn: () => motor.set(true),
    onPressOut: () => motor.set(false),
  });
  ${body}
  const color = '#' + [${version}, count, taps].map((n) => n.toString(16).padStart(2, '0')).join('');
  return <Box flexGrow={1} control={control} background={color}><Part /></Box>;
};
export function start(app) {
  console.log('start ${version}');
  motor.attach(app);
  return () => console.log('stop ${version}');
}`;

const MACHINE = `import { createInterface } from 'node:readline';
import { setTimeout as wait } from 'node:timers/promises';
console.log('machine loaded');
let app;
createInterface({ input: process.stdin }).on('line', (phase) => {
  if (phase === 'throw') throw new Error('a bug in a timer');
  app.input({ type: 'pointer', phase, x: 99, y: 99 });
});
export const motor = {
  attach: (to) => { app = to; },
  set: (on) => wait(on ? 0 : 50).then(() => console.log('motor', on)),
};`;
const part = (props: string) => `import { Box } from 'blitkit/widgets';\nexport const Part = () => <Box ${props} />;`;

function watching(files) {
  const folder = folderWith(files);
  const png = join(folder, 'panel.png');
  const running = blitkit('run', join(folder, 'app.tsx'), '--watch', '--png', png);
  const colors = () => {
    const { data = Buffer.alloc(0) } = existsSync(png) ? PNG.sync.read(readFileSync(png)) : {};
    return new Set(Array.from({ length: data.length / 4 }, (_, i) => data.readUIntBE(4 * i, 3)));
  };
  const isFault = (rgb: number) => rgb === 0xff5555 || rgb === 0xff5552;
  return {
    ...running,
    save: (name: string, text: string | Buffer) => writeFileSync(join(folder, name), text),
    order: (...lines: string[]) => running.child.stdin.write(`${lines.join('\n')}\n`),
    shows: (...expected: number[]) => expect.poll(colors, PATIENT).toEqual(new Set(expected)),
    showsFault: () => expect.poll(() => [...colors()].some(isFault), PATIENT).toBe(true),
  };
}

test('run --watch keeps state, releases presses first, and shows each kind of error until it is mended', async () => {
  const { says, output, save, order, shows, showsFault, child, ended } = watching({
    'app.tsx': app(1),
    'machine.ts': MACHINE,
    'part.tsx': part(''),
  });
  await says('start 1');
  order('down', 'up');
  await shows(0x010101);
  await says('motor false');
  order('down');
  await says('motor false\nmotor true');
  save('app.tsx', app(2));
  await says('motor true\nmotor false\n');
  await says('start 2');
  expect(output().replace(/^blitkit.*\n/gm, '')).toMatch(/motor true\nmotor false\nstop 1\nstart 2/);
  order('up');
  await shows(0x020101);

  for (const [version, [name, text, message]] of [
    ['app.tsx', app(0, 'const = 1;'), 'app.tsx:16:9: Expected identifier'],
    ['part.tsx', `${part('')}\nthrow new Error('a bug at the top');`, 'part.tsx:3: '],
    ['part.tsx', `import './later.ts';\n${part('')}`, 'Could not resolve "./later.ts"'],
    [undefined, '', 'a bug in a timer'],
  ].entries()) {
    if (name) save(name, text);
    else order('throw');
    await says(message);
    await showsFault();
    // Presses do nothing behind an error.
    order('down', 'up');
    if (name === 'part.tsx') save(...(text.includes('later') ? ['later.ts', 'export {};'] : [name, part('')]));
    save('app.tsx', app(3 + version));
    await shows(((3 + version) << 16) + 0x0101);
  }

  // A component that throws is mounted anew, and the store still stands.
  save('app.tsx', app(7, "if (taps) throw new Error('a bug in the page');"));
  await says('app.tsx:16: ');
  await showsFault();
  save('app.tsx', app(8));
  await shows(0x080001);
  save('part.tsx', part('width={9} height={9} background="#0000ff"'));
  await shows(0x080001, 0x0000ff);

  child.kill('SIGINT');
  expect((await ended).code).toBe(0);
  expect(output().match(/machine loaded/g)).toHaveLength(1);
  expect(
    output()
      .match(/^st(art|op)/gm)
      .join(''),
  ).toMatch(/^(startstop)+$/);
}, 300_000);

test('run --watch outlasts an app that is broken from the start, and follows its assets and its theme', async () => {
  const logo = (red: number) =>
    PNG.sync.write(Object.assign(new PNG({ width: 1, height: 1 }), { data: [red, 0, 0, 255] }));
  const source = (theme: string) => `import { Image, loadImage, themes } from 'blitkit/widgets';
    const logo = await loadImage(new URL('./logo.png', import.meta.url));
    export const options = { display: { format: 'rgb888' }, theme: { ...themes.dark, colors: { ...themes.dark.colors, background: '${theme}' } } };
    export default function App() { return <Image src={logo} />; }`;
  const { says, save, shows, showsFault } = watching({ 'app.tsx': source('#000001') });
  await says('logo.png: cannot be read');
  await showsFault();
  save('logo.png', logo(1));
  await shows(0x010000, 0x000001);
  save('logo.png', logo(2));
  await shows(0x020000, 0x000001);
  save('app.tsx', source('#000002'));
  await shows(0x020000, 0x000002);
}, 300_000);

test('run --watch undoes all that start did, also one that threw, and keeps a plant', async () => {
  const source = (version: number, last = '') => `import { definePlant, defineStore, defineTags } from 'blitkit/plant';
    import { openPlant } from 'blitkit/plant/node';
    import { Box, useStore } from 'blitkit/widgets';
    const tags = defineTags({ level: {} });
    const starts = defineStore('starts', { initial: 0 });
    const plant = definePlant({ tags, stores: [starts] });
    export const options = { display: { format: 'rgb888' }, closeTimeout: 60_000 };
    export default function App() { return <Box flexGrow={1} background={'#0${version}000' + useStore(starts)} />; }
    export async function start(app) {
      const storage = await openPlant(plant, { folder: import.meta.dirname + '/data' });
      app.onClose(() => storage.close().then(() => console.log('closed ${version}')));
      await starts.set(starts.get() + 1);
      ${last}
      return () => console.log('stop ${version}');
    }`;
  const { says, output, save, shows, showsFault, child, ended } = watching({ 'app.tsx': source(1) });
  await shows(0x010001);
  save('app.tsx', source(2, "throw new Error('no such controller');"));
  await says('app.tsx:13: start threw: no such controller');
  await showsFault();
  save('app.tsx', source(3));
  await shows(0x030003);
  child.kill('SIGTERM');
  await ended;
  expect(
    output()
      .match(/^(stop|closed) \d/gm)
      .join(),
  ).toMatch(/^stop 1,closed 1,closed 2,(stop 3,closed 3|closed 3,stop 3)$/);
}, 300_000);
