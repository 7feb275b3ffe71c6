import type { Rect } from '@blitkit/core';

// An ordered pattern, tied to the image's own corner: unlike error diffusion, any part can be painted alone.
const BAYER: readonly number[] = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

const tables = new Map<number, Uint8Array>();

/** What each value of a channel becomes at each place in the pattern. */
function tableFor(levels: number): Uint8Array {
  let table = tables.get(levels);
  if (!table) {
    table = new Uint8Array(16 * 256).map((_, i) => {
      const threshold = (BAYER[i >> 8] + 0.5) / 16;
      return Math.round((Math.floor(((i & 255) * (levels - 1)) / 255 + threshold) * 255) / (levels - 1));
    });
    tables.set(levels, table);
  }
  return table;
}

/** Dithers in place the RGBA bytes of `part` of an image. They start at `start`, in rows `stride` bytes apart. */
export function ditherRgba(
  bytes: Uint8Array,
  start: number,
  stride: number,
  part: Rect,
  levels: readonly number[],
): void {
  const [red, green, blue] = levels.map(tableFor);
  for (let row = 0; row < part.height; row++)
    for (let column = 0, at = start + row * stride; column < part.width; column++, at += 4) {
      const place = (((part.y + row) & 3) * 4 + ((part.x + column) & 3)) << 8;
      bytes[at] = red[place + bytes[at]];
      bytes[at + 1] = green[place + bytes[at + 1]];
      bytes[at + 2] = blue[place + bytes[at + 2]];
    }
}
