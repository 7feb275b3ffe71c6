import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeText } from '@blitkit/core';
import { builtInFont, PANELS } from 'blitkit/driver';
import { loadImage, loadSceneFile } from 'blitkit/scene/node';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectResultOrNamedError, mutationsOf } from '../../../core/test/mutations.ts';
import { TINY } from '../../../driver/test/epson/bench.ts';
import { parseJson } from '../../src/files/json.ts';
import { encodePng } from '../images/encode.ts';

const INTER = createRequire(import.meta.url).resolve('@fontsource/inter/files/inter-latin-400-normal.woff');
const frame = (...children) => ({ main: { background: '#101820', children } });
const FRAMES = [frame()];
const EVERY_NODE = frame(
  {
    type: 'group',
    key: 'g',
    x: 1,
    clip: { width: 9, height: 9 },
    children: [{ type: 'rect', x: 0, y: 0, width: 5, height: 5, radius: 2, fill: '#ff0000' }],
  },
  { type: 'line', x1: 0, y1: 0, x2: 9, y2: -3, color: '#ffffff' },
  { type: 'text', x: 0, y: 0, text: 'é', font: 'body', color: '#ffffff' },
  { type: 'image', x: 0, y: 0, image: 'logo', dither: true },
  { type: 'mask', x: 0, y: 0, mask: 'logo', color: '#00ff00' },
  { type: 'image', x: 0, y: 0, image: 'logo', width: 9, crop: { x: 0, y: 0, width: 1, height: 1 }, rotation: 30 },
  { type: 'mask', x: 0, y: 0, mask: 'logo', color: '#00ff00', rotation: -45, pivot: [0, 1], opacity: 0.5 },
  {
    type: 'path',
    d: 'M0 0h9v9z',
    scale: [2, 1],
    fill: { type: 'radial', dither: true, stops: [{ offset: 0, color: '#ffffff', opacity: 0.5 }] },
    stroke: '#ff0000',
    dash: [2, 1],
  },
  { type: 'circle', cx: 5.5, cy: 5, radius: 4, stroke: '#ffffff' },
  { type: 'arc', cx: 5, cy: 5, radius: 4, thickness: 1, startAngle: 0, endAngle: 90, color: '#ffffff' },
  {
    type: 'polyline',
    points: [
      [0, 0],
      [5, 1e1],
    ],
    color: '#ffffff',
  },
);
const WHOLE = {
  version: 1,
  display: { panel: '320x240', format: 'indexed', rotation: 90 },
  fonts: { body: 'Latin6x10' },
  images: { logo: 'my art/LOGO.PNG' },
  frames: [EVERY_NODE],
};

let folder = '';
let path = '';
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'blitkit scenes '));
  path = join(folder, 'scene.json');
  await mkdir(join(folder, 'my art'));
  await writeFile(
    join(folder, 'my art/LOGO.PNG'),
    encodePng({ width: 2, height: 1, colorType: 6, depth: 8, samples: (x) => [1, 2, 3, x] }),
  );
  await writeFile(join(folder, 'my art/tiny.pfi'), TINY.index);
  await writeFile(join(folder, 'my art/tiny.pbm'), TINY.image);
});
afterAll(() => rm(folder, { recursive: true }));

async function load(content) {
  await writeFile(
    path,
    typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
  );
  return loadSceneFile(path);
}

test('a file with every kind of node loads, with its assets', async () => {
  const { display, fonts, images, frames } = await load(WHOLE);
  expect([display, frames]).toEqual([WHOLE.display, WHOLE.frames]);
  expect(fonts.body).toBe(builtInFont('Latin6x10'));
  expect([...images.logo.rgba]).toEqual([1, 2, 3, 0, 1, 2, 3, 1]);
  expect(await loadImage(join(folder, 'my art/LOGO.PNG'))).toEqual(images.logo);
});

test('only frames are needed', async () => {
  const display = { panel: '480x272', format: 'rgb565', rotation: 0 };
  expect(await load({ frames: FRAMES })).toEqual({ display, fonts: {}, images: {}, frames: FRAMES });
});

test('a byte order mark, line endings and UTF-16 change nothing', async () => {
  const text = `\ufeff\n${JSON.stringify(WHOLE, null, 1)}\n\n`;
  for (const saved of [text, text.replaceAll('\n', '\r'), Buffer.from(text.replaceAll('\n', '\r\n'), 'utf16le')])
    expect((await load(saved)).frames).toEqual(WHOLE.frames);
});

test('fonts are paths, paths with options, or lists that fall back', async () => {
  const outline = { path: INTER, size: 20, antialias: false, lineHeight: 30, tabularNumbers: true };
  const { fonts } = await load({
    fonts: { tiny: 'my art\\tiny.pfi', outline, both: ['my art/tiny.pfi', 'Latin6x10'] },
    frames: FRAMES,
  });
  expect([fonts.tiny.name, fonts.outline.height, new Set(fonts.outline.glyph(65).coverage)]).toEqual([
    'Tiny',
    30,
    new Set([0, 255]),
  ]);
  expect([fonts.tiny.has(0xe9), fonts.both.has(0xe9), fonts.both.glyph(0x54).advance]).toEqual([false, true, 3]);
});

test('a custom panel is given by timings, or by a header', async () => {
  const timings = {
    width: 480,
    height: 272,
    pixelClockHz: 9e6,
    hFrontPorch: 5,
    hSync: 1,
    hBackPorch: 39,
    vFrontPorch: 8,
    vSync: 1,
    vBackPorch: 7,
  };
  await writeFile(
    join(folder, 'panel.H'),
    Object.entries(PANELS['480x272'].registers)
      .map((row) => `{ ${row} },`)
      .join('\n'),
  );
  for (const panel of [timings, 'panel.H'])
    expect((await load({ display: { panel }, frames: FRAMES })).display.panel).toEqual(PANELS['480x272']);
});

test.each([
  [{ version: 2, layers: [] }, 'the file has version 2, and this blitkit reads up to version 1'],
  [{ version: '1' }, 'version: expected a whole number from 1, found "1"'],
  [{ font: {} }, 'top level: unknown field "font"; the fields are version, display, fonts, images, frames'],
  [{ display: { rotate: 90 } }, 'display: unknown field "rotate"'],
  [{ display: null }, 'display: expected an object'],
  [{ display: { rotation: '90' } }, 'display.rotation: expected one of 0, 90, 180, 270, found "90"'],
  [{ display: { panel: '640x480' } }, 'display.panel: expected one of 480x272'],
  [{ display: { panel: { width: 7 } } }, 'display.panel: width must be'],
  [{ display: { panel: '800x480', format: 'rgb565' } }, /display: .*video memory/],
  [{ frames: [] }, 'frames: expected a list of one or more frames, found an empty list'],
  [{ fonts: [] }, 'fonts: expected an object'],
  [{ fonts: { a: 'Latin6x11' } }, 'fonts.a: unknown font "Latin6x11"'],
  [{ fonts: { a: ['Latin6x10', 'gone.pfi'] } }, /fonts\.a\[1\]: .*gone\.pfi: cannot be read: no such file/],
  [{ fonts: { a: { path: INTER, sise: 9 } } }, 'fonts.a: unknown field "sise"'],
  [{ fonts: { a: { path: INTER, size: '9' } } }, 'fonts.a.size: expected a number'],
  [{ fonts: { a: { size: 9 } } }, 'fonts.a.path: expected a path, found nothing'],
  [{ images: { a: 'scene.json' } }, /images\.a: .*scene\.json: this is no PNG/],
  [{ images: { a: 7 } }, 'images.a: expected the path'],
  [
    { frames: [frame(), frame({ type: 'line', x1: 0, y1: 0, x2: 1, y2: 1, color: 'reddish' })] },
    'frame 1: main.children[0].color',
  ],
  [{ frames: [EVERY_NODE] }, 'frame 0: main.children[2].font'],
  [{ frames: [null] }, 'frame 0: '],
])('%j names the file, the place and the cause', async (fields, message) => {
  const loading = load({ frames: FRAMES, ...fields });
  await expect(loading).rejects.toThrow(`${path}: `);
  await expect(loading).rejects.toThrow(message);
});

test('nesting without end is an error, not a crash', async () => {
  const groups = `${'{"type":"group","children":['.repeat(50_000)}${']}'.repeat(50_000)}`;
  await expect(load(`{"frames":[{"main":{"background":"#000000","children":[${groups}]}}]}`)).rejects.toThrow(
    `${path}: frame 0: `,
  );
  await expect(load('['.repeat(50_000))).rejects.toThrow(`${path}:1:50001: `);
});

describe('JSON', () => {
  test.each([
    [' \n', ': the file is empty'],
    ['{\r\n  "a": 1,\r\n}', ':3:1: not valid JSON: JSON allows no comma before }'],
    ['{\r "a": NaN}', ':2:7: not valid JSON: expected a value, found "NaN"'],
    ['{"a": 1\n "b": 2}', ':2:2: not valid JSON: expected a comma or }'],
    ['{a: 1}', ':1:2: not valid JSON: expected a field name in double quotes, found "a"'],
    ['// note\n{}', ':1:1: not valid JSON: JSON has no comments'],
    ['{"a": "c:\\art"}', ':1:10: not valid JSON: unknown escape'],
    ['{"a": "b\n}', ':1:7: not valid JSON: this string is not closed'],
    ['{"a": [1, ', ':1:11: not valid JSON: the file ends where a value should follow'],
    ['{}{}', ':1:3: not valid JSON: expected the end of the file'],
  ])('%j gives a line and a column', async (text, message) => {
    await expect(load(text)).rejects.toThrow(path + message);
  });

  test('every mistake that the engine finds is given a place', () =>
    expectResultOrNamedError(
      mutationsOf(JSON.stringify(WHOLE)),
      'a',
      (bytes) => {
        try {
          parseJson(decodeText(bytes), 'a');
        } catch (error) {
          expect(error.message).toMatch(/^a(:\d+:\d+: |: the file is empty)/);
          throw error;
        }
      },
      2000,
    ));
});

test('a damaged scene file loads or gives a named error', () =>
  expectResultOrNamedError(mutationsOf(JSON.stringify(WHOLE)), path, load, 400));
