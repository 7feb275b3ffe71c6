import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { decodeImage } from 'blitkit/scene';
import { build } from 'esbuild';
import fc from 'fast-check';
import jpeg from 'jpeg-js';
import { describe, expect, test } from 'vitest';
import { expectResultOrNamedError, mutationsOf } from '../../../core/test/mutations.ts';
import { chunk, encodePng, withOrientation } from './encode.ts';

const [WIDTH, HEIGHT] = [11, 9];
const eachPixel = (width, height, pixel) =>
  Array.from({ length: width * height }, (_, i) => pixel(i % width, Math.floor(i / width))).flat();
const RGB = { width: WIDTH, height: HEIGHT, colorType: 2, depth: 8, samples: (x, y) => [x * 20, y * 20, 7] };
const PNG = encodePng(RGB);

// Red, green above blue, white: 32x16.
const QUARTERS = { r: [255, 0, 0, 255], g: [0, 255, 0, 255], b: [0, 0, 255, 255], w: [255, 255, 255, 255] };
const JPEG = jpeg.encode(
  { width: 32, height: 16, data: eachPixel(32, 16, (x, y) => QUARTERS['rgbw'[(y >> 3) * 2 + (x >> 4)]]) },
  90,
).data;

function corners({ width, height, rgba }) {
  const name = (pixel) =>
    Object.keys(QUARTERS).find((key) => QUARTERS[key].every((value, i) => Math.abs(value - rgba[4 * pixel + i]) < 8));
  return `${width}x${height} ${[0, width - 1, width * (height - 1), width * height - 1].map(name).join('')}`;
}

describe('PNG', () => {
  const kinds = Object.entries({ 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] }).flatMap(
    ([type, depths]) => depths.flatMap((depth) => [0, 1].map((interlace) => [Number(type), depth, interlace])),
  );

  test.each(kinds)('colour type %i at %i bits, interlace %i', (colorType, depth, interlace) => {
    const top = 2 ** depth - 1;
    const samples = (x, y) => [0, 1, 2, 3].map((channel) => (x * 7919 + y * 4099 + channel * 1237) % (top + 1));
    const entry = (index) => [index, 255 - index, (index * 3) % 256, index === 1 ? 77 : 255];
    const palette = eachPixel(top + 1 > 256 ? 0 : top + 1, 1, (index) => entry(index).slice(0, 3));
    const chunks = colorType === 3 ? [chunk('PLTE', palette), chunk('tRNS', [255, 77])] : [];
    const expected = eachPixel(WIDTH, HEIGHT, (x, y) => {
      const [a, b, c, d] = samples(x, y).map((sample) => Math.round((sample * 255) / top));
      return { 0: [a, a, a, 255], 2: [a, b, c, 255], 3: entry(samples(x, y)[0]), 4: [a, a, a, b], 6: [a, b, c, d] }[
        colorType
      ];
    });
    const { width, height, rgba } = decodeImage(
      encodePng({ width: WIDTH, height: HEIGHT, colorType, depth, interlace, samples, chunks }),
    );
    expect([width, height, [...rgba]]).toEqual([WIDTH, HEIGHT, expected]);
  });

  test('a transparent colour', () => {
    const { rgba } = decodeImage(encodePng({ ...RGB, chunks: [chunk('tRNS', [0, 20, 0, 0, 0, 7])] }));
    expect([rgba[3], rgba[7], rgba[11]]).toEqual([255, 0, 255]);
  });

  test('bytes after the end change nothing', () => {
    expect(decodeImage(Buffer.concat([PNG, Buffer.from('\r\n')]))).toEqual(decodeImage(PNG));
  });
});

describe('JPEG', () => {
  const UPRIGHT = [
    '32x16 rgbw',
    '32x16 grwb',
    '32x16 wbgr',
    '32x16 bwrg',
    '16x32 rbgw',
    '16x32 brwg',
    '16x32 wgbr',
    '16x32 gwrb',
  ];

  test.each(UPRIGHT.map((expected, i) => [i + 1, expected]))('orientation %i gives %s', (orientation, expected) => {
    for (const littleEndian of [true, false])
      expect(corners(decodeImage(withOrientation(JPEG, orientation, littleEndian)))).toBe(expected);
  });

  test('without an orientation, or with an unknown one, it is upright', () => {
    expect([JPEG, withOrientation(JPEG, 9, true)].map((bytes) => corners(decodeImage(bytes)))).toEqual([
      UPRIGHT[0],
      UPRIGHT[0],
    ]);
  });
});

describe('PBM', () => {
  const P4 = Buffer.from('P4\n# a comment\n10 2\n\x0a\x80\xff\x40', 'latin1');

  test('a P4 whose first data byte is a line feed equals its P1 twin, black on white', () => {
    const twin = decodeImage(Buffer.from('\ufeffP1\r\n10 2\r\n0000101010\r\n1111111101\r\n'));
    expect(decodeImage(P4)).toEqual(twin);
    expect([...twin.rgba.subarray(12, 20)]).toEqual([255, 255, 255, 255, 0, 0, 0, 255]);
  });

  test('cut short, it is an error', () => {
    expect(() => decodeImage(P4.subarray(0, -1), 'a.pbm')).toThrow(/^a\.pbm/);
  });
});

function patched(bytes, at, values) {
  const copy = Buffer.from(bytes);
  copy.set(values, at);
  return copy;
}

const FRAME_HEADER = JPEG.indexOf(Buffer.of(0xff, 0xc0));

test.each([
  ['an empty file', Buffer.of(), 'the file is empty'],
  ['a TIFF', Buffer.from('II*\0....'), 'this is a TIFF file'],
  ['an SVG', Buffer.from('<svg xmlns="">'), 'this is an SVG file'],
  ['text', Buffer.from('hello'), 'this is no PNG, JPEG, GIF, BMP, WebP or PBM file'],
  ['a cut-off PNG', PNG.subarray(0, -5), 'cannot be read as a PNG: it is cut off'],
  ['a PNG with a wrong checksum', patched(PNG, 50, [1, 2, 3]), 'it is damaged'],
  ['a PNG with too few rows', encodePng({ ...RGB, spoil: (raw) => raw.subarray(0, 68) }), 'it is damaged'],
  [
    'an interlaced PNG with too few rows',
    encodePng({ ...RGB, interlace: 1, spoil: (raw) => raw.subarray(0, 68) }),
    'it is damaged',
  ],
  ...[0, 1].map((interlace) => [
    `a PNG that unpacks to far more than its size, interlace ${interlace}`,
    encodePng({ ...RGB, interlace, spoil: () => Buffer.alloc(2 ** 23) }),
    'far more pixel data than its size calls for',
  ]),
  [
    'a JPEG with a part missing',
    Buffer.concat([JPEG.subarray(0, -20), JPEG.subarray(-2)]),
    'it is damaged .*premature end',
  ],
  ['a huge PNG', patched(PNG, 16, [0, 0, 0x20, 0, 0, 0, 0x20, 0]), 'at 8192x8192 it passes the limit of 16 megapixels'],
  ['a PNG with no width', patched(PNG, 16, [0, 0, 0, 0]), 'its size is given as 0x9'],
  ['a cut-off JPEG', JPEG.subarray(0, -20), 'cannot be read as a JPEG: it is cut off'],
  ['a huge JPEG', patched(JPEG, FRAME_HEADER + 5, [255, 255, 0, 8]), 'at 8x65535 it passes the limit'],
  ['an arithmetic JPEG', patched(JPEG, FRAME_HEADER + 1, [0xc9]), 'save it as baseline or progressive'],
  ['a huge PBM', Buffer.from(`P4 20000 1 ${'a'.repeat(2500)}`), 'at 20000x1 it passes the limit'],
])('%s gives an error that names the file and the cause', (_name, bytes, cause) => {
  expect(() => decodeImage(bytes, 'logo')).toThrow(new RegExp(`^logo: .*${cause}`));
});

test.each([
  ['PNG', mutationsOf(PNG)],
  [
    'PNG header',
    mutationsOf(PNG.subarray(16, 29)).map((header) =>
      Buffer.concat([PNG.subarray(0, 8), chunk('IHDR', header), PNG.subarray(33)]),
    ),
  ],
  [
    'PNG stream',
    mutationsOf(PNG.subarray(41, -16)).map((data) =>
      Buffer.concat([PNG.subarray(0, 33), chunk('IDAT', data), PNG.subarray(-12)]),
    ),
  ],
  ['JPEG', mutationsOf(withOrientation(JPEG, 6, true))],
  ['file of noise', fc.uint8Array()],
])('a damaged %s gives a whole bitmap or a named error', (_name, mutations) =>
  expectResultOrNamedError(
    mutations,
    'logo',
    (bytes) => {
      const { width, height, rgba } = decodeImage(bytes, 'logo');
      expect(rgba.length).toBe(4 * width * height);
    },
    300,
  ),
);

test("decoding needs nothing of Node's", async () => {
  const entry = fileURLToPath(new URL('../../src/images/decode-image.ts', import.meta.url));
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    platform: 'browser',
    globalName: 'images',
    define: { 'import.meta.url': '"file:///"' },
    logLevel: 'silent',
  });
  // A page asks its server for the decoder.
  class XMLHttpRequest {
    status = 200;
    responseText = '';
    open(_method, url) {
      this.responseText = readFileSync(createRequire(import.meta.url).resolve(url.pathname.slice(1)), 'latin1');
    }
    overrideMimeType() {}
    send() {}
  }
  const files = [[...PNG], [...JPEG]];
  const page = { atob, TextEncoder, TextDecoder, setTimeout, clearTimeout, URL, XMLHttpRequest, files };
  const decoded = runInNewContext(
    `${outputFiles[0].text}; files.map((file) => images.decodeImage(Uint8Array.from(file)))`,
    page,
  );
  expect(decoded.map(({ rgba }) => [...rgba])).toEqual([PNG, JPEG].map((file) => [...decodeImage(file).rgba]));
});
