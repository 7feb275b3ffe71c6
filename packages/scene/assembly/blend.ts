// Eight pixels at a time, as a vector of 16-bit lanes for each channel.
import { firstBytes } from './lanes';

function keep(lanes: v128, bits: i32): v128 {
  return v128.and(lanes, i16x8.splat(bits as i16));
}

/** One byte, `shift` bits up, of each of the eight 32-bit pixels in two vectors. */
function channelOf(low: v128, high: v128, shift: i32): v128 {
  const byte = i32x4.splat(255);
  return i16x8.narrow_i32x4_u(v128.and(i32x4.shr_u(low, shift), byte), v128.and(i32x4.shr_u(high, shift), byte));
}

function mix(below: v128, above: v128, weight: v128): v128 {
  const sum = i16x8.add(i16x8.mul(above, weight), i16x8.mul(below, i16x8.sub(i16x8.splat(256), weight)));
  return i16x8.shr_u(i16x8.add(sum, i16x8.splat(128)), 8);
}

/** A pixel with no coverage is written back as it was, so the end of a row needs no code of its own. */
function blendEight(to: i32, red: v128, green: v128, blue: v128, coverage: v128): void {
  const weight = i16x8.add(coverage, i16x8.shr_u(coverage, 7));
  if (PIXEL_BYTES === 1) {
    const below = v128.load8x8_u(to);
    const r = keep(mix(keep(below, 0xe0), red, weight), 0xe0);
    const g = keep(mix(keep(i16x8.shl(below, 3), 0xe0), green, weight), 0xe0);
    const b = mix(keep(i16x8.shl(below, 6), 0xc0), blue, weight);
    const packed = v128.or(v128.or(r, i16x8.shr_u(g, 3)), i16x8.shr_u(b, 6));
    v128.store64_lane(to, i8x16.narrow_i16x8_u(packed, packed), 0);
  } else if (PIXEL_BYTES === 2) {
    const below = v128.load(to);
    const r = keep(mix(keep(i16x8.shr_u(below, 8), 0xf8), red, weight), 0xf8);
    const g = keep(mix(keep(i16x8.shr_u(below, 3), 0xfc), green, weight), 0xfc);
    const b = mix(keep(i16x8.shl(below, 3), 0xf8), blue, weight);
    v128.store(to, v128.or(v128.or(i16x8.shl(r, 8), i16x8.shl(g, 3)), i16x8.shr_u(b, 3)));
  } else {
    const low = v128.load(to);
    const high = v128.load(to, 16);
    const r = mix(channelOf(low, high, 16), red, weight);
    const g = mix(channelOf(low, high, 8), green, weight);
    const greenBlue = v128.or(i16x8.shl(g, 8), mix(channelOf(low, high, 0), blue, weight));
    v128.store(to, v128.shuffle<i16>(greenBlue, r, 0, 8, 1, 9, 2, 10, 3, 11));
    v128.store(to, v128.shuffle<i16>(greenBlue, r, 4, 12, 5, 13, 6, 14, 7, 15), 16);
  }
}

export function blendMask(from: i32, fromStride: i32, to: i32, stride: i32, width: i32, height: i32, color: i32): void {
  const red = i16x8.splat(((color >> 16) & 255) as i16);
  const green = i16x8.splat(((color >> 8) & 255) as i16);
  const blue = i16x8.splat((color & 255) as i16);
  const last = (width - 1) & -8;
  const tail = firstBytes(2 * (width - last));
  for (let row = 0; row < height; row++, from += fromStride, to += stride)
    for (let x = 0; x < width; x += 8) {
      let coverage = v128.load8x8_u(from + x);
      if (x === last) coverage = v128.and(coverage, tail);
      if (v128.any_true(coverage)) blendEight(to + x * PIXEL_BYTES, red, green, blue, coverage);
    }
}

export function blendRgba(from: i32, fromStride: i32, to: i32, stride: i32, width: i32, height: i32): void {
  const last = (width - 1) & -8;
  const tail = firstBytes(2 * (width - last));
  for (let row = 0; row < height; row++, from += fromStride, to += stride)
    for (let x = 0; x < width; x += 8) {
      const low = v128.load(from + 4 * x);
      const high = v128.load(from + 4 * x, 16);
      let alpha = channelOf(low, high, 24);
      if (x === last) alpha = v128.and(alpha, tail);
      if (v128.any_true(alpha))
        blendEight(
          to + x * PIXEL_BYTES,
          channelOf(low, high, 0),
          channelOf(low, high, 8),
          channelOf(low, high, 16),
          alpha,
        );
    }
}
