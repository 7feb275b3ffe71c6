import { bitsInRow, bitsOf, differingBits, firstBytes, LANES, pixelAt, same, splat, VECTOR } from './lanes';

export function equal(a: i32, aStride: i32, b: i32, bStride: i32, width: i32, height: i32): bool {
  const whole = (width * PIXEL_BYTES) & -VECTOR;
  const tail = firstBytes(width * PIXEL_BYTES - whole);
  for (let row = 0; row < height; row++, a += aStride, b += bStride) {
    let differences = v128.and(v128.xor(v128.load(a + whole), v128.load(b + whole)), tail);
    for (let i = 0; i < whole; i += VECTOR)
      differences = v128.or(differences, v128.xor(v128.load(a + i), v128.load(b + i)));
    if (v128.any_true(differences)) return false;
  }
  return true;
}

export function countDifferent(a: i32, aStride: i32, b: i32, bStride: i32, width: i32, height: i32): i32 {
  let count = 0;
  for (let row = 0; row < height; row++, a += aStride, b += bStride)
    for (let x = 0; x < width; x += LANES)
      count += popcnt(differingBits(a + x * PIXEL_BYTES, b + x * PIXEL_BYTES) & bitsInRow(width - x));
  return count;
}

/** A bit for each pixel of the vector at `x` that differs and, unless `only` is -1, is that value in `a`. */
function wrongBits(a: i32, b: i32, x: i32, only: i32): i32 {
  const bits = differingBits(a + x * PIXEL_BYTES, b + x * PIXEL_BYTES);
  return only < 0 ? bits : bits & bitsOf(same(v128.load(a + x * PIXEL_BYTES), splat(only)));
}

export function differenceBounds(a: i32, b: i32, stride: i32, width: i32, height: i32, only: i32, out: i32): bool {
  let left = width;
  let right = 0;
  let top = -1;
  let bottom = 0;
  const lastVector = (width - 1) & -LANES;
  for (let row = 0; row < height; row++, a += stride, b += stride) {
    if (width > 4 * LANES && equal(a, 0, b, 0, width, 1)) continue;
    let x = 0;
    let bits = 0;
    for (; x < width; x += LANES) {
      bits = wrongBits(a, b, x, only) & bitsInRow(width - x);
      if (bits !== 0) break;
    }
    if (bits === 0) continue;
    left = min(left, x + ctz(bits));
    for (x = lastVector; x >= 0 && x + LANES > right; x -= LANES) {
      bits = wrongBits(a, b, x, only) & bitsInRow(width - x);
      if (bits !== 0) right = max(right, x + 32 - clz(bits));
    }
    if (top < 0) top = row;
    bottom = row + 1;
  }
  if (top < 0) return false;
  store<i32>(out, left);
  store<i32>(out, top, 4);
  store<i32>(out, right - left, 8);
  store<i32>(out, bottom - top, 12);
  return true;
}

export function differingRuns(a: i32, b: i32, width: i32, longestGap: i32, out: i32): i32 {
  let runs = 0;
  let end = 0;
  for (let x = 0; x < width; x += LANES)
    for (let bits = wrongBits(a, b, x, -1) & bitsInRow(width - x); bits !== 0; bits &= bits - 1) {
      const at = x + ctz(bits);
      if (runs === 0 || at - end > longestGap) store<i32>(out + 8 * runs++, at);
      end = at + 1;
      store<i32>(out + 8 * runs - 4, end);
    }
  return runs;
}

export function countWrongRuns(wanted: i32, held: i32, stride: i32, width: i32, height: i32): i32 {
  let count = 0;
  for (let row = 0; row < height; row++, wanted += stride, held += stride) {
    let carry = 0;
    for (let x = 0; x < width; x += LANES) {
      const at = wanted + x * PIXEL_BYTES;
      const wrong = differingBits(at, held + x * PIXEL_BYTES) & bitsInRow(width - x);
      if (wrong !== 0) count += popcnt(wrong & (~((wrong << 1) | carry) | differingBits(at, at - PIXEL_BYTES)));
      carry = wrong >> (LANES - 1);
    }
  }
  return count;
}

export function wouldDisturb(
  wanted: i32,
  held: i32,
  stride: i32,
  incoming: i32,
  incomingStride: i32,
  exempt: i32,
  exemptStride: i32,
  width: i32,
  height: i32,
): bool {
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x += LANES) {
      const i = x * PIXEL_BYTES;
      const target = v128.load(wanted + i);
      const guarded = v128.and(same(v128.load(held + i), target), same(v128.load(exempt + i), splat(0)));
      if (bitsOf(v128.andnot(guarded, same(v128.load(incoming + i), target))) & bitsInRow(width - x)) return true;
    }
    wanted += stride;
    held += stride;
    incoming += incomingStride;
    exempt += exemptStride;
  }
  return false;
}

export function equalRows(a: i32, b: i32, stride: i32, width: i32, height: i32, out: i32): void {
  for (let row = 0; row < height; row++, a += stride, b += stride) store<u8>(out + row, equal(a, 0, b, 0, width, 1));
}

export function equalColumns(a: i32, b: i32, stride: i32, width: i32, height: i32, skipRows: i32, out: i32): i32 {
  let count = 0;
  for (let x = 0; x < width; x += LANES) {
    const inRow = bitsInRow(width - x);
    let differing = 0;
    for (let row = 0, i = x * PIXEL_BYTES; row < height; row++, i += stride) {
      if (load<u8>(skipRows + row)) continue;
      const bits = differingBits(a + i, b + i) & inRow;
      differing |= bits;
      count += popcnt(bits);
    }
    for (let lane = min(LANES, width - x) - 1; lane >= 0; lane--) store<u8>(out + x + lane, ~(differing >> lane) & 1);
  }
  return count;
}

export function findTwoValues(from: i32, stride: i32, width: i32, height: i32, out: i32): i32 {
  const first = pixelAt(from);
  let second = first;
  let seconds = 0;
  for (let row = 0; row < height; row++, from += stride)
    for (let x = 0; x < width; x += LANES) {
      const pixels = v128.load(from + x * PIXEL_BYTES);
      const others = ~bitsOf(same(pixels, splat(first))) & bitsInRow(width - x);
      if (others === 0) continue;
      if (seconds === 0) second = pixelAt(from + (x + ctz(others)) * PIXEL_BYTES);
      if (others & ~bitsOf(same(pixels, splat(second)))) return -1;
      seconds += popcnt(others);
    }
  store<i32>(out, first);
  store<i32>(out, second, 4);
  return seconds;
}

function stir(state: v128, words: v128): v128 {
  const rotated = v128.or(i32x4.shl(state, 13), i32x4.shr_u(state, 19));
  return i32x4.mul(v128.xor(rotated, words), i32x4.splat(0x9e3779b1));
}

export function hash(from: i32, stride: i32, width: i32, height: i32): i32 {
  const last = (width * PIXEL_BYTES - 1) & -VECTOR;
  const tail = firstBytes(width * PIXEL_BYTES - last);
  let state = i32x4.splat((width << 16) | height);
  for (let row = 0; row < height; row++, from += stride) {
    for (let i = 0; i < last; i += VECTOR) state = stir(state, v128.load(from + i));
    state = stir(state, v128.and(v128.load(from + last), tail));
  }
  let all = i32x4.extract_lane(state, 0);
  all = (rotl(all, 13) ^ i32x4.extract_lane(state, 1)) * 0x9e3779b1;
  all = (rotl(all, 13) ^ i32x4.extract_lane(state, 2)) * 0x9e3779b1;
  all = (rotl(all, 13) ^ i32x4.extract_lane(state, 3)) * 0x9e3779b1;
  return ((all ^ (all >>> 15)) * 0x85ebca6b) >> 2;
}
