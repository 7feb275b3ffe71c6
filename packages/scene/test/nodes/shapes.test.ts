import { describe, expect, test } from 'vitest';
import { box, group, text } from '../planning/rig.ts';

import { expectArt, inkOf, pictureOf, RED, WHITE } from './art.ts';

test('a stroke lies inside its rectangle', () =>
  expectArt(
    [box(1, 1, 5, 4, RED, { stroke: WHITE }), box(7, 0, 5, 6, undefined, { stroke: WHITE, strokeWidth: 2 })],
    `.......#####.
     .#####.#####.
     .#rrr#.##.##.
     .#rrr#.##.##.
     .#####.#####.
     .......#####.`,
  ));

test('rounded corners', () =>
  expectArt(
    [box(0, 0, 10, 8, RED, { stroke: WHITE, radius: 4, antialias: false })],
    `..######...
     .#rrrrrr#..
     #rrrrrrrr#.
     #rrrrrrrr#.
     #rrrrrrrr#.
     #rrrrrrrr#.
     .#rrrrrr#..
     ..######...`,
  ));

test('a line steps at exactly half a pixel, whichever end comes first, and clipping does not shift it', async () => {
  const art = `#....
               .##..
               ...##`;
  await expectArt([{ type: 'line', x1: 0, y1: 0, x2: 4, y2: 2, color: WHITE }], art);
  await expectArt([{ type: 'line', x1: 4, y1: 2, x2: 0, y2: 0, color: WHITE }], art);
  await expectArt([{ type: 'line', x1: -4000, y1: -2000, x2: 4, y2: 2, color: WHITE }], art);
});

test('groups move and clip, and later nodes paint over earlier ones', () =>
  expectArt(
    [group(1, 1, [box(-5, -5, 20, 20, WHITE), group(2, 1, [box(0, 0, 9, 9, RED)])], { clip: { width: 4, height: 2 } })],
    `......
     .####.
     .##rr.
     ......`,
  ));

test('text is scaled, over a background as wide as its advance', () => {
  const glyph = { advance: 3, left: 0, top: 0, width: 2, height: 2, coverage: Uint8Array.of(255, 0, 0, 255) };
  const font = { name: 'slant', height: 2, baseline: 2, has: () => true, glyph: () => glyph, kerning: () => -1 };
  return expectArt(
    [text(0, 0, 'a\u{1F525}', { font, color: WHITE, background: RED, scale: 2 })],
    `##rr##rrrr.
     ##rr##rrrr.
     rr##rr##rr.
     rr##rr##rr.
     ...........`,
  );
});

test('an arc runs clockwise from 12 o’clock', () =>
  expectArt(
    [
      {
        type: 'arc',
        cx: 4,
        cy: 4,
        radius: 4,
        thickness: 2,
        startAngle: 0,
        endAngle: 90,
        color: WHITE,
        antialias: false,
      },
    ],
    `....##...
     ....###..
     .....###.
     ......##.
     .........`,
  ));

test('a polyline goes through the middles of pixels', () =>
  expectArt(
    [
      {
        type: 'polyline',
        points: [
          [1, 1],
          [4, 1],
          [4, 3],
        ],
        color: WHITE,
      },
    ],
    `......
     .####.
     ....#.
     ....#.
     ......`,
  ));

test.each([
  ['circle', { type: 'circle', cx: 16, cy: 16, radius: 10, fill: WHITE }, Math.PI * 100],
  ['ring', { type: 'circle', cx: 16.5, cy: 15.25, radius: 10, stroke: WHITE, strokeWidth: 3 }, Math.PI * 51],
  [
    'wide arc',
    { type: 'arc', cx: 16, cy: 16, radius: 12, thickness: 4, startAngle: 135, endAngle: -135, color: WHITE },
    Math.PI * 60,
  ],
  [
    'round arc',
    {
      type: 'arc',
      cx: 16,
      cy: 16,
      radius: 12,
      thickness: 4,
      startAngle: 10,
      endAngle: 55,
      rounded: true,
      color: WHITE,
    },
    Math.PI * 14,
  ],
  [
    'thick line',
    {
      type: 'polyline',
      points: [
        [5, 5],
        [17, 21],
      ],
      thickness: 4,
      color: WHITE,
    },
    80 + Math.PI * 4,
  ],
  ['rounded rectangle', box(2, 2, 20, 20, WHITE, { radius: 6 }), 400 - 36 * (4 - Math.PI)],
])('a smooth %s covers its true area', async (_, node, area) => {
  expect(Math.abs((await inkOf(node)) / area - 1)).toBeLessThan(0.02);
});

describe('pictures', () => {
  const bitmap = (...pixels) => ({ width: pixels.length, height: 1, rgba: Uint8Array.from(pixels.flat()) });

  test('an image is blended by its alpha', async () => {
    const image = bitmap([0, 0, 255, 255], [0, 0, 255, 128], [0, 0, 255, 0]);
    const { pixels } = await pictureOf([box(0, 0, 3, 1, RED), { type: 'image', x: 0, y: 0, image }]);
    expect([...pixels.subarray(0, 3)]).toEqual([0x0000ff, 0x7f0080, 0xff0000]);
  });

  test('a mask is its coverage, a bitmap’s alpha, or an opaque bitmap’s darkness', () => {
    const masks = [
      { width: 3, height: 1, coverage: Uint8Array.of(255, 100, 0) },
      bitmap([9, 9, 9, 255], [9, 9, 9, 100], [0, 0, 0, 0]),
      bitmap([0, 0, 0, 255], [99, 99, 99, 255], [255, 255, 255, 255]),
    ];
    return expectArt(
      masks.map((mask, y) => ({ type: 'mask', x: 0, y, mask, color: RED })),
      'r+. r+. r+.',
    );
  });

  test.each(['rgb332', 'indexed', 'rgb565'])('dithering keeps the mean of a tone that %s lacks', async (format) => {
    const image = { width: 32, height: 32, rgba: new Uint8Array(4096).map((_, i) => (i % 4 === 3 ? 255 : 120)) };
    const { pixels } = await pictureOf([{ type: 'image', x: 0, y: 0, image, dither: true }], format);
    const blues = [...pixels].map((pixel) => pixel & 255);
    expect(new Set(blues).size).toBe(2);
    expect(Math.abs(blues.reduce((a, b) => a + b) / 1024 - 120)).toBeLessThan(3);
  });
});

test.each([
  ['rgb888', 0x9f5f7f],
  ['rgb565', 0x9c5d7b],
  ['rgb332', 0x924955],
  ['indexed', 0x9f5f7f],
])('%s keeps the top bits of a colour', async (format, shown) => {
  expect((await pictureOf([box(0, 0, 1, 1, '#9F5F7F')], format)).pixels[0]).toBe(shown);
});
