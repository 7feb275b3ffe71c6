import { bitsInRow, bitsOf, firstBytes, LANES, same, splat, VECTOR } from './lanes';

export function fill(to: i32, stride: i32, width: i32, height: i32, value: i32): void {
  const pixels = splat(value);
  const whole = (width * PIXEL_BYTES) & -VECTOR;
  const tail = firstBytes(width * PIXEL_BYTES - whole);
  for (let row = 0; row < height; row++, to += stride) {
    let i = 0;
    for (; i + 4 * VECTOR <= whole; i += 4 * VECTOR) {
      v128.store(to + i, pixels);
      v128.store(to + i, pixels, 16);
      v128.store(to + i, pixels, 32);
      v128.store(to + i, pixels, 48);
    }
    for (; i < whole; i += VECTOR) v128.store(to + i, pixels);
    v128.store(to + whole, v128.bitselect(pixels, v128.load(to + whole), tail));
  }
}

function copyFlipping(from: i32, fromStride: i32, to: i32, toStride: i32, width: i32, height: i32, flip: v128): void {
  const whole = (width * PIXEL_BYTES) & -VECTOR;
  const tail = firstBytes(width * PIXEL_BYTES - whole);
  for (let row = 0; row < height; row++, from += fromStride, to += toStride) {
    for (let i = 0; i < whole; i += VECTOR) v128.store(to + i, v128.xor(v128.load(from + i), flip));
    v128.store(to + whole, v128.bitselect(v128.xor(v128.load(from + whole), flip), v128.load(to + whole), tail));
  }
}

// From this length on, the engine's own memmove repays the call.
const LONG_ROW: i32 = 256;

export function copy(from: i32, fromStride: i32, to: i32, toStride: i32, width: i32, height: i32): void {
  const bytes = width * PIXEL_BYTES;
  if (bytes < LONG_ROW) copyFlipping(from, fromStride, to, toStride, width, height, splat(0));
  else for (let row = 0; row < height; row++) memory.copy(to + row * toStride, from + row * fromStride, bytes);
}

export function invert(from: i32, to: i32, stride: i32, width: i32, height: i32): void {
  copyFlipping(from, stride, to, stride, width, height, splat(-1));
}

export function move(from: i32, to: i32, stride: i32, width: i32, height: i32): void {
  for (let n = 0; n < height; n++) {
    const offset = (to > from ? height - 1 - n : n) * stride;
    memory.copy(to + offset, from + offset, width * PIXEL_BYTES);
  }
}

export function packBits(from: i32, stride: i32, width: i32, height: i32, background: i32, to: i32): void {
  const zero = splat(background);
  let bits = 0;
  let count = 0;
  for (let row = 0; row < height; row++, from += stride)
    for (let x = 0; x < width; x += LANES) {
      bits |= (~bitsOf(same(v128.load(from + x * PIXEL_BYTES), zero)) & bitsInRow(width - x)) << count;
      for (count += min(LANES, width - x); count >= 8; count -= 8, bits >>= 8) store<u8>(to++, bits);
    }
  if (count > 0) store<u8>(to, bits);
}
