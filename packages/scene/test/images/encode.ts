import { crc32, deflateSync } from 'node:zlib';

const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
// Adam7: each pass's first column and row, and its steps.
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const uint32 = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');

export function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

/** Writes a PNG of any kind. `samples(x, y)` gives a pixel's channels, and `spoil` may change the raw rows. */
export function encodePng({
  width,
  height,
  colorType,
  depth,
  interlace = 0,
  samples,
  chunks = [],
  spoil = (raw) => raw,
}) {
  const raw = [];
  for (const [left, top, dx, dy] of interlace ? PASSES : [[0, 0, 1, 1]])
    for (let y = top; y < height && left < width; y += dy) {
      let bits = '';
      for (let x = left; x < width; x += dx)
        for (const sample of samples(x, y).slice(0, CHANNELS[colorType]))
          bits += sample.toString(2).padStart(depth, '0');
      raw.push(0, ...bits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, '0'), 2)));
    }
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', [...uint32(width), ...uint32(height), depth, colorType, 0, 0, interlace]),
    ...chunks,
    chunk('IDAT', deflateSync(spoil(Buffer.from(raw)))),
    chunk('IEND', []),
  ]);
}

/** Puts an EXIF segment with an orientation into a JPEG. */
export function withOrientation(jpeg, orientation, littleEndian) {
  const tiff = littleEndian
    ? `49492a00080000000100120103000100 00000${orientation}000000`
    : `4d4d002a000000080001011200030000 0001000${orientation}0000`;
  const body = Buffer.concat([Buffer.from('Exif\0\0'), Buffer.from(`${tiff.replace(' ', '')}00000000`, 'hex')]);
  return Buffer.concat([jpeg.subarray(0, 2), Buffer.of(0xff, 0xe1, 0, body.length + 2), body, jpeg.subarray(2)]);
}
