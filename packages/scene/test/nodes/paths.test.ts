import { nodeBounds, Planner } from 'blitkit/scene';
import { describe, expect, test } from 'vitest';
import { box, group, noise, openRig, panelOf, scene, text } from '../planning/rig.ts';
import { expectArt, inkOf, pictureOf, RED, WHITE } from './art.ts';

const path = (d, more) => ({ type: 'path', d, ...more });
const line = (d, more) => path(d, { stroke: WHITE, strokeWidth: 4, ...more });
const rowOf = async (nodes, length, y = 0, format = undefined) => [
  ...(await pictureOf(nodes, format)).pixels.subarray(32 * y, 32 * y + length),
];
const BLACK_TO_WHITE = [
  { offset: 0, color: '#000000' },
  { offset: 1, color: WHITE },
];

describe('a path', () => {
  test('fills a triangle', () =>
    expectArt(
      [path('M0 0H4L0 4Z', { fill: WHITE })],
      `###+.
       ##+..
       #+...
       +....`,
    ));

  test('leaves a hole by the even-odd rule, or where it winds back', () =>
    expectArt(
      [
        path('M0 0h3v3h-3z m1 1h1v1h-1z', { fill: WHITE }),
        path('M0 0h3v3h-3z m1 1h1v1h-1z', { fill: WHITE, fillRule: 'evenodd', x: 4 }),
        path('M0 0h3v3h-3z m1 1v1h1v-1z', { fill: WHITE, x: 8 }),
      ],
      `###.###.###
       ###.#.#.#.#
       ###.###.###`,
    ));

  test.each([
    ['a circle of arcs', path('M6 16a10 10 0 0 0 20 0a10 10 0 0 0-20 0', { fill: WHITE }), 100 * Math.PI, 2],
    ['a parabola', path('M0 0Q10 30 20 0', { fill: WHITE }), 200, 1],
    ['butt caps', line('M5 5L17 21'), 80, 0.5],
    ['square caps', line('M5 5L17 21', { lineCap: 'square' }), 96, 0.5],
    ['round caps', line('M5 5L17 21', { lineCap: 'round' }), 80 + 4 * Math.PI, 0.5],
    ['a miter', line('M5 5h10v10'), 80, 0.1],
    ['a bevel', line('M5 5h10v10', { lineJoin: 'bevel' }), 78, 0.1],
    ['a miter past its limit', line('M5 5h10v10', { miterLimit: 1.4 }), 78, 0.1],
    ['a round join', line('M15 15v-10h-10', { lineJoin: 'round' }), 76 + Math.PI, 0.2],
    ['a closed stroke', line('M5 5h10v10h-10z'), 160, 0.1],
    ['a stroke wider than its hole', line('M10 10h2v2h-2z', { strokeWidth: 8 }), 100, 0.1],
    ['a stroke that crosses itself', line('M5 15h20M15 5v20'), 144, 0.1],
    ['a dot', line('M9 9z', { lineCap: 'round' }), 4 * Math.PI, 0.4],
    ['dots', line('M4 9h17', { lineCap: 'round', dash: [0, 8] }), 12 * Math.PI, 1],
    ['a scaled stroke', line('M2 4h5', { scale: [2, 3] }), 120, 0.1],
  ])('%s has the area that geometry gives it', async (_name, node, area, slack) => {
    expect(Math.abs((await inkOf(node)) - area)).toBeLessThan(slack);
  });

  test('dashes start at their offset, and go round corners', () =>
    expectArt(
      [
        line('M0 .5h12', { strokeWidth: 1, dash: [3, 1] }),
        line('M0 1.5h12', { strokeWidth: 1, dash: [2], dashOffset: -1, stroke: RED }),
        line('M.5 3v1.5h11.5', { strokeWidth: 1, dash: [4, 2] }),
      ],
      `###.###.###.
       .rr..rr..rr.
       ............
       #...........
       ###..####..#`,
    ));

  test('is scaled, turned clockwise about its pivot, and then placed', () =>
    expectArt(
      [path('M0 0h2v1h-1v1h-1z', { fill: WHITE, scale: [2, 1], rotation: 90, pivot: [0, 2], x: 1, y: -2 })],
      `.##.
       .##.
       ..#.
       ..#.`,
    ));

  test('with hard edges uses its own colour alone, and a thin line has no gaps', async () => {
    const { pixels } = await pictureOf([line('M0 2L32 13', { strokeWidth: 0.2, antialias: false })]);
    expect(new Set(pixels)).toEqual(new Set([0, 0xffffff]));
    expect(new Set([...pixels.keys()].filter((at) => pixels[at]).map((at) => at % 32)).size).toBeGreaterThan(30);
  });

  test('far larger than the screen is drawn only where it shows', async () => {
    expect(await inkOf(path('M-9 -9H9V9H-9Z', { fill: WHITE, scale: 1e6 }))).toBe(32 * 32);
  });

  test('that moves by whole pixels is moved on the chip', async () => {
    const rig = await openRig({ panel: panelOf(160, 120) });
    const at = (x) => scene([path('M0 0C90 0 0 90 70 70Z', { fill: RED, stroke: WHITE, x, y: 9.5 })]);
    await rig.show(at(10.25));
    expect((await rig.show(at(13.25))).kinds).toContain('move');
  });
});

describe('a gradient', () => {
  const linear = (more) => ({ type: 'linear', stops: BLACK_TO_WHITE, ...more });
  const greys = (...levels) => levels.map((level) => level * 0x010101);

  test('runs across the box of a rect, a circle or a path', async () => {
    expect(await rowOf([box(1, 0, 4, 1, linear())], 5)).toEqual(greys(0, 32, 96, 159, 223));
    expect(await rowOf([path('M1 0h4v1h-4z', { fill: linear() })], 5)).toEqual(greys(0, 32, 96, 159, 223));
    const ball = { type: 'circle', cx: 4.5, cy: 4.5, radius: 4, fill: { type: 'radial', stops: BLACK_TO_WHITE } };
    expect((await rowOf([ball], 8, 4)).slice(1)).toEqual(greys(191, 128, 64, 0, 64, 128, 191));
  });

  test.each([
    ['pad', [64, 191, 255, 255, 255]],
    ['repeat', [64, 191, 64, 191, 64]],
    ['reflect', [64, 191, 191, 64, 64]],
  ])('in pixels, with the spread %s', async (spread, levels) => {
    expect(await rowOf([box(0, 0, 9, 1, linear({ units: 'pixels', x2: 2, spread }))], 5)).toEqual(greys(...levels));
  });

  test('lies under a stroke, and may be translucent', async () => {
    const fill = { type: 'linear', y2: 1, stops: [{ offset: 0, color: WHITE, opacity: 0.2 }] };
    expect(await rowOf([box(0, 0, 4, 4, fill, { stroke: RED })], 5, 1)).toEqual([
      0xff0000, 0x333333, 0x333333, 0xff0000, 0,
    ]);
  });

  test('keeps its mean colour in rgb332 only if it is dithered', async () => {
    const meanBlue = async (dither) => {
      const fill = { type: 'linear', stops: [{ offset: 0, color: '#000078' }], dither };
      return (
        (await pictureOf([box(0, 0, 32, 32, fill)], 'rgb332')).pixels.reduce((sum, pixel) => sum + (pixel & 255), 0) /
        1024
      );
    };
    expect(await meanBlue(false)).toBe(0x55);
    expect(Math.abs((await meanBlue(true)) - 0x78)).toBeLessThan(4);
  });
});

describe('opacity', () => {
  test('fades a group as one picture, and nests', async () => {
    const pair = [box(0, 0, 2, 1, RED), box(1, 0, 2, 1, WHITE)];
    expect(await rowOf([group(0, 0, pair, { opacity: 0.2 })], 3)).toEqual([0x330000, 0x333333, 0x333333]);
    expect(await rowOf([group(0, 0, [box(0, 0, 1, 1, WHITE, { opacity: 0.4 })], { opacity: 0.5 })], 1)).toEqual([
      0x333333,
    ]);
  });

  test('of 0 leaves nothing, and of 1 changes nothing', async () => {
    const plain = await inkOf(text(0, 0, 'A'));
    expect([await inkOf(text(0, 0, 'A', { opacity: 0 })), await inkOf(text(0, 0, 'A', { opacity: 1 }))]).toEqual([
      0,
      plain,
    ]);
  });
});

describe('a rotated or resized picture', () => {
  const mask = { width: 4, height: 2, coverage: Uint8Array.of(255, 255, 255, 255, 255, 0, 0, 0) };
  const image = { width: 2, height: 1, rgba: Uint8Array.of(255, 0, 0, 255, 255, 255, 255, 255) };

  test('keeps its pixels in a quarter turn', () =>
    expectArt(
      [
        { type: 'mask', x: 0, y: 1, mask, color: WHITE, rotation: 90 },
        { type: 'image', x: 4, y: 4, image, width: 4, smooth: false, rotation: -90, pivot: [0, 0] },
        { type: 'image', x: 7, y: 0, image, crop: { x: 0, y: 0, width: 1, height: 1 } },
      ],
      `.##.##.r.
       ..#.##...
       ..#.rr...
       ..#.rr...`,
    ));

  test('keeps its ink at any angle', async () => {
    const square = { width: 10, height: 10, coverage: new Uint8Array(100).fill(255) };
    const white = { width: 10, height: 10, rgba: new Uint8Array(400).fill(255) };
    expect(await inkOf({ type: 'mask', x: 9, y: 9, mask: square, color: WHITE, rotation: 33 })).toBeCloseTo(100, 0);
    expect(await inkOf({ type: 'image', x: 9, y: 9, image: white, rotation: 33 })).toBeCloseTo(100, 0);
  });

  test.each([0, 30])(
    'far larger than the screen is worked out only where it shows, at %i degrees',
    async (rotation) => {
      const huge = { type: 'image', x: -8e6, y: -8e6, image: noise(1, 1), width: 16e6, height: 16e6, rotation };
      const [red, green, blue] = huge.image.rgba;
      expect(new Set((await pictureOf([huge])).pixels)).toEqual(new Set([(red << 16) | (green << 8) | blue]));
    },
  );
});

test('nodeBounds asks each node of its kind', () => {
  const triangle = path('M0 0h8v4z', { x: 3, y: 5, fill: RED });
  expect(nodeBounds(group(10, 0, [triangle]))).toEqual({ x: 13, y: 5, width: 8, height: 4 });
  expect(nodeBounds({ type: 'image', x: 0, y: 0, image: 'a', rotation: 90 }, { images: { a: noise(6, 2) } })).toEqual({
    x: 2,
    y: -2,
    width: 2,
    height: 6,
  });
  expect(nodeBounds({ ...triangle, hidden: true })).toBeUndefined();
});

test.each([
  [path('L1 1'), /children\[0\]\.d: string should start with `M`/],
  [path('M0 0L1'), /\.d: missed param/],
  [path('M0 0L1e999 0'), /\.d: a number is too large/],
  [line('M0 0h1000000', { dash: [0.001] }), /\.d: its stroke passes the limit of 50000 dashes/],
  [line('M0 0h9', { dash: [-1] }), /\.dash: expected a list of up to 64 lengths/],
  [path('M0 0', { scale: [1] }), /\.scale: expected a number/],
  [path('M0 0', { opacity: 50 }), /\.opacity: expected a number from 0 to 1/],
  [path('M0 0', { fill: 'red' }), /\.fill: expected a colour as "#rrggbb", but found "red"/],
  [box(0, 0, 1, 1, { type: 'conic', stops: BLACK_TO_WHITE }), /\.fill\.type: expected one of linear, radial/],
  [box(0, 0, 1, 1, { type: 'linear', cx: 0, stops: BLACK_TO_WHITE }), /\.fill\.cx: unknown field/],
  [box(0, 0, 1, 1, { type: 'linear', stops: [] }), /\.fill\.stops: expected a list of 1 to 256 stops/],
  [box(0, 0, 1, 1, { type: 'radial', stops: [{ offset: 50, color: RED }] }), /\.fill\.stops\[0\]\.offset: expected/],
])('a bad node is named with its cause: %#', (node, message) => {
  expect(() => new Planner({}).plan(scene([node]))).toThrow(message);
});
