// AssemblyScript. `PIXEL_BYTES` is 1, 2 or 4: the build makes a module for each.

export const VECTOR: i32 = 16;
export const LANES: i32 = VECTOR / PIXEL_BYTES;

export function splat(value: i32): v128 {
  if (PIXEL_BYTES === 1) return i8x16.splat(value as i8);
  if (PIXEL_BYTES === 2) return i16x8.splat(value as i16);
  return i32x4.splat(value);
}

/** All ones in each pixel that is the same in both. */
export function same(a: v128, b: v128): v128 {
  if (PIXEL_BYTES === 1) return i8x16.eq(a, b);
  if (PIXEL_BYTES === 2) return i16x8.eq(a, b);
  return i32x4.eq(a, b);
}

/** A bit for each pixel that is all ones, the leftmost lowest. */
export function bitsOf(flags: v128): i32 {
  if (PIXEL_BYTES === 1) return i8x16.bitmask(flags);
  if (PIXEL_BYTES === 2) return i16x8.bitmask(flags);
  return i32x4.bitmask(flags);
}

/** A bit for each pixel of a vector that differs between two addresses. */
export function differingBits(a: i32, b: i32): i32 {
  return bitsOf(same(v128.load(a), v128.load(b))) ^ ((1 << LANES) - 1);
}

/** A bit for each pixel of a vector that lies in its row, when `left` pixels of the row remain. */
export function bitsInRow(left: i32): i32 {
  return (1 << min(left, LANES)) - 1;
}

/** All ones in the first so many bytes, from 0 to 16. */
export function firstBytes(count: i32): v128 {
  return i8x16.lt_s(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat(count as i8));
}

export function pixelAt(address: i32): i32 {
  if (PIXEL_BYTES === 1) return load<u8>(address);
  if (PIXEL_BYTES === 2) return load<u16>(address);
  return load<i32>(address);
}
