import { execFileSync } from 'node:child_process';
import { decodeImage } from 'blitkit/scene';
import { GifWriter } from 'omggif';
import { describe, expect, test } from 'vitest';
import { hasPrograms } from '../../../../test/programs.ts';
import { expectResultOrNamedError, mutationsOf } from '../../../core/test/mutations.ts';
import { encodePng } from './encode.ts';

const [WIDTH, HEIGHT] = [37, 29];
// Sharp coloured edges, where ways of upsampling differ most.
const samples = (x, y) => [(x * 7) % 256, (x + y) % 9 < 4 ? 250 : 10, (y * 9) % 256, x < 5 ? 128 : 255];
const eachPixel = (pixel, width = WIDTH, height = HEIGHT) =>
  Array.from({ length: width * height }, (_, i) => pixel(i % width, Math.floor(i / width))).flat();
const PPM = Buffer.concat([
  Buffer.from(`P6 ${WIDTH} ${HEIGHT} 255\n`),
  Buffer.from(eachPixel((x, y) => samples(x, y).slice(0, 3))),
]);
const run = (program, flags, input) =>
  execFileSync(program, flags.split(' ').filter(Boolean), { input, stdio: 'pipe' });
const rgbOf = (file) => Buffer.from(decodeImage(file).rgba.filter((_, i) => i % 4 < 3));
const little = (length, ...values) =>
  Buffer.from(values.flatMap((value) => Array.from({ length }, (_, i) => value >> (8 * i))));
const expectSound = (file) =>
  expectResultOrNamedError(
    mutationsOf(file),
    'logo',
    (bytes) => {
      const { width, height, rgba } = decodeImage(bytes, 'logo');
      expect(rgba.length).toBe(4 * width * height);
    },
    100,
  );

describe.runIf(hasPrograms('the comparisons with libjpeg', 'cjpeg', 'djpeg'))('as libjpeg has it', () => {
  const djpeg = (file, flags = '') => run('djpeg', `-rgb ${flags}`, file).subarray(-3 * WIDTH * HEIGHT);
  const jpeg = (flags) => run('cjpeg', flags, PPM);
  const without = (file, marker) => {
    const at = file.indexOf(Buffer.of(0xff, marker));
    return at < 0
      ? file
      : without(Buffer.concat([file.subarray(0, at), file.subarray(at + 2 + file.readUInt16BE(at + 2))]), marker);
  };

  test.each([
    ...['-rgb', '-rgb -progressive', '-grayscale', '-grayscale -sample 2x2', '-optimize', '-quality 3', '-quality 100'],
    ...['1x1', '2x1', '1x2', '2x2', '4x1', '3x1', '2x2,2x1,1x1', '1x1,2x2,2x2'].map(
      (sampling) => `-sample ${sampling}`,
    ),
    ...['-progressive', '-restart 1B', '-progressive -restart 3B'],
  ])('a JPEG made with %s', (flags) => expect(rgbOf(jpeg(flags))).toEqual(djpeg(jpeg(flags))));

  test.each([
    ['RGB by its ids alone', () => without(jpeg('-rgb'), 0xee)],
    ['no JFIF header', () => without(jpeg(''), 0xe0)],
    ['no Huffman tables, as from a camera', () => without(jpeg(''), 0xc4)],
    ['bytes after its end', () => Buffer.concat([jpeg(''), jpeg('-grayscale')])],
  ])('a JPEG with %s', (_name, make) => expect(rgbOf(make())).toEqual(djpeg(make())));

  test('a JPEG may lack its end marker, unless a scan could be missing too', () => {
    expect(rgbOf(jpeg('').subarray(0, -2))).toEqual(djpeg(jpeg('')));
    expect(() => rgbOf(jpeg('').subarray(0, -12))).toThrow('it is cut off');
    const progressive = jpeg('-progressive');
    expect(() => rgbOf(progressive.subarray(0, progressive.lastIndexOf(Buffer.of(0xff, 0xda))))).toThrow(
      'it is cut off',
    );
  });

  test('a JPEG with stray bytes between its segments', () => {
    const file = jpeg('');
    expect(rgbOf(Buffer.concat([file.subarray(0, 20), Buffer.of(1, 2, 3), file.subarray(20)]))).toEqual(djpeg(file));
  });

  test.each([0, 2])('a JPEG of four inks, with Adobe transform %i', (transform) => {
    // The scan of a grey picture serves for each ink in turn.
    const grey = without(jpeg('-grayscale'), 0xe0);
    const [frame, scan] = [0xc0, 0xda].map((marker) => grey.indexOf(Buffer.of(0xff, marker)));
    const inks = [1, 2, 3, 4];
    const file = Buffer.concat([
      Buffer.of(0xff, 0xd8, 0xff, 0xee, 0, 14, ...Buffer.from('Adobe'), 0, 100, 0, 0, 0, 0, transform),
      grey.subarray(2, frame),
      Buffer.of(0xff, 0xc0, 0, 20, 8, 0, HEIGHT, 0, WIDTH, 4, ...inks.flatMap((id) => [id, 0x11, 0])),
      grey.subarray(frame + 13, scan),
      ...inks.map((id) => Buffer.concat([grey.subarray(scan, scan + 5), Buffer.of(id), grey.subarray(scan + 6, -2)])),
      grey.subarray(-2),
    ]);
    expect(rgbOf(file)).toEqual(run('djpeg', '', file).subarray(-3 * WIDTH * HEIGHT));
  });

  test.each(['-bmp', '-os2', '-bmp -colors 200', '-os2 -colors 16', '-gif -colors 256', '-gif -colors 9'])(
    'what djpeg %s writes',
    (flags) => expect(rgbOf(run('djpeg', flags, jpeg('')))).toEqual(djpeg(jpeg(''), /-colors.*/.exec(flags)?.[0])),
  );
});

describe.runIf(hasPrograms('the comparisons with libwebp', 'cwebp', 'dwebp'))('WebP', () => {
  const png = encodePng({ width: WIDTH, height: HEIGHT, colorType: 6, depth: 8, samples });
  const webp = (flags) => run('cwebp', `${flags} -o - -- -`, png);
  const chunk = (type, ...parts) =>
    Buffer.concat([Buffer.from(type), little(4, Buffer.concat(parts).length), ...parts]);

  test.each(['-lossless', '-q 70', '-noalpha'])('made with %s is as dwebp reads it', (flags) =>
    expect(Buffer.from(decodeImage(webp(flags)).rgba)).toEqual(
      run('dwebp', '-pam -o - -- -', webp(flags)).subarray(-4 * WIDTH * HEIGHT),
    ),
  );

  test('that is animated gives its first frame, in its place', () => {
    const frame = chunk(
      'ANMF',
      little(3, 1, 0, WIDTH - 1, HEIGHT - 1, 100),
      Buffer.of(0),
      webp('-lossless').subarray(12),
    );
    const header = chunk('VP8X', little(4, 0x12), little(3, WIDTH + 1, HEIGHT - 1));
    const { width, rgba } = decodeImage(
      chunk('RIFF', Buffer.from('WEBP'), header, chunk('ANIM', Buffer.alloc(6)), frame),
    );
    expect([...rgba]).toEqual(eachPixel((x, y) => (x < 2 ? [0, 0, 0, 0] : samples(x - 2, y)), width));
  });

  test('that claims a huge size is refused, and one that is cut off', () => {
    const file = webp('-lossless');
    expect(() => decodeImage(file.subarray(0, -4))).toThrow('cannot be read as a WebP: it is cut off');
    expect(() => decodeImage(file.fill(0xff, 21, 24).fill(0x0f, 24, 25))).toThrow('passes the limit of 16 megapixels');
  });

  test('that is damaged gives a whole bitmap or a named error', () => expectSound(webp('-q 70')));
});

describe('GIF', () => {
  const palette = Array.from({ length: 256 }, (_, i) => (i * 0x010203) % 0x1000000);
  const colorOf = (index) => [palette[index] >> 16, (palette[index] >> 8) & 255, palette[index] & 255, 255];
  const gif = (width, height, ...frames) => {
    const bytes = Buffer.alloc(100_000);
    const writer = new GifWriter(bytes, width, height, { palette, loop: 0 });
    for (const frame of frames) writer.addFrame(...frame);
    return bytes.subarray(0, writer.end());
  };

  test('that fills the table of codes more than once', () => {
    const index = (x, y) => (y < 5 ? 7 : ((x * x + y * 31) >> 2) % 256);
    const { rgba } = decodeImage(gif(200, 150, [0, 0, 200, 150, eachPixel(index, 200, 150)]));
    expect(Buffer.from(rgba).equals(Buffer.from(eachPixel((x, y) => colorOf(index(x, y)), 200, 150)))).toBe(true);
  });

  test('gives its first frame, with its place, palette and transparent colour', () => {
    const file = gif(
      3,
      1,
      [1, 0, 2, 1, [0, 1], { palette: [0xff0000, 0x00ff00], transparent: 1 }],
      [0, 0, 3, 1, [5, 5, 5]],
    );
    expect([...decodeImage(file).rgba]).toEqual([0, 0, 0, 0, 255, 0, 0, 255, 0, 0, 0, 0]);
  });

  test('that is interlaced', () => {
    const file = gif(1, 9, [0, 0, 1, 9, [0, 8, 4, 2, 6, 1, 3, 5, 7]]);
    file[file.indexOf(Buffer.of(0x2c, 0, 0, 0, 0, 1, 0, 9, 0)) + 9] |= 0x40;
    expect([...decodeImage(file).rgba]).toEqual(eachPixel((_, y) => colorOf(y), 1, 9));
  });

  test('with too few pixels or a huge size is refused', () => {
    const file = gif(2, 2, [0, 0, 2, 2, [1, 2, 3, 4]]);
    const size = file.indexOf(Buffer.of(0x2c, 0, 0, 0, 0, 2, 0, 2, 0)) + 5;
    expect(() => decodeImage(Buffer.from(file).fill(255, 6, 10))).toThrow('at 65535x65535 it passes the limit');
    expect(() => decodeImage(Buffer.from(file).fill(255, size, size + 4))).toThrow(
      'at 65535x65535 it passes the limit',
    );
    expect(() => decodeImage(file.fill(3, size, size + 1))).toThrow('too few pixels');
  });

  test('that is damaged gives a whole bitmap or a named error', () =>
    expectSound(gif(9, 9, [0, 0, 9, 9, eachPixel((x, y) => (x * y) % 4, 9, 9), { palette: [1, 2, 3, 4] }])));
});

describe('BMP', () => {
  const COLORS = {
    r: [255, 0, 0, 255],
    g: [0, 255, 0, 255],
    b: [0, 0, 255, 255],
    h: [255, 0, 0, 128],
    '.': [0, 0, 0, 0],
  };
  const PALETTE = little(4, 0xff0000, 0x00ff00, 0x0000ff);
  const bmp = ({ depth, packing = 0, height = 2, size = 40, extra = PALETTE }, data) => {
    const rest = Buffer.concat([extra, Buffer.alloc(Math.max(0, size - 40 - extra.length))]);
    const info = [little(4, size, 3, height), little(2, 1, depth), little(4, packing, 0, 0, 0, 0, 0)];
    return Buffer.concat([
      Buffer.from('BM'),
      little(4, 0, 0, 54 + rest.length),
      ...info,
      rest,
      Buffer.from(data.replaceAll(' ', ''), 'hex'),
    ]);
  };
  const RUNS = bmp({ depth: 8, packing: 1 }, '0003 020100 00 0000 0100 0201 0001');

  test.each([
    ['1 bit', bmp({ depth: 1 }, '20000000 60000000'), 'rgg rrg'],
    ['4 bits', bmp({ depth: 4 }, '21000000 01100000'), 'rgg bgr'],
    ['rows from the top', bmp({ depth: 8, height: -2 }, '00010100 02010000'), 'rgg bgr'],
    ['555', bmp({ depth: 16 }, '1f00 e003 007c 0000 007c e003 e003 0000'), 'rgg bgr'],
    [
      '565',
      bmp({ depth: 16, packing: 3, extra: little(4, 0xf800, 0x7e0, 0x1f) }, '1f00 e007 00f8 0000 00f8 e007 e007 0000'),
      'rgg bgr',
    ],
    ['32 bits with the fourth byte unused', bmp({ depth: 32, height: 1 }, '0000ff00 00ff0000 ff000000'), 'rgb'],
    [
      '32 bits with alpha',
      bmp(
        { depth: 32, height: 1, packing: 3, size: 124, extra: little(4, 0xff << 24, 0xff0000, 0xff00, 0xff) },
        '800000ff ff00ff00 00000000',
      ),
      'hg.',
    ],
    ['runs of 8 bits', RUNS, 'rgg bgr'],
    ['runs of 4 bits, with a jump', bmp({ depth: 4, packing: 2 }, '0221 0002 0001 0110 0001'), '..g bg.'],
  ])('with %s', (_name, file, art) =>
    expect([...decodeImage(file).rgba]).toEqual([...art.replace(' ', '')].flatMap((letter) => COLORS[letter])),
  );

  test.each([
    [bmp({ depth: 24 }, '000000'), 'it is cut off'],
    [bmp({ depth: 8, packing: 1, height: 1e9 }, '0001'), 'at 3x1000000000 it passes the limit'],
    [bmp({ depth: 0, packing: 4 }, ''), 'compression 4 at 0 bits is not supported'],
    [bmp({ depth: 8, height: 1 }, '00000900'), 'a colour is not in its palette'],
  ])('that is bad is refused: %#', (file, cause) => expect(() => decodeImage(file)).toThrow(cause));

  test('that is damaged gives a whole bitmap or a named error', () => expectSound(RUNS));
});
