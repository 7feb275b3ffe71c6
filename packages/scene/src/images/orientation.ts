import type { Bitmap } from './bitmap.ts';

const ORIENTATION_TAG = 0x0112;
const ENTRY_BYTES = 12;

/** The orientation, 1 to 8, in the TIFF structure of an EXIF segment. Damaged EXIF data counts as upright. */
export function readOrientation(tiff: Uint8Array): number {
  if (tiff.length < 8) return 1;
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const littleEndian = tiff[0] === 0x49;
  const directory = view.getUint32(4, littleEndian);
  if (directory + 2 > tiff.length) return 1;
  const end = Math.min(tiff.length, directory + 2 + ENTRY_BYTES * view.getUint16(directory, littleEndian));
  for (let at = directory + 2; at + ENTRY_BYTES <= end; at += ENTRY_BYTES) {
    if (view.getUint16(at, littleEndian) !== ORIENTATION_TAG) continue;
    const orientation = view.getUint16(at + 8, littleEndian);
    return orientation >= 1 && orientation <= 8 ? orientation : 1;
  }
  return 1;
}

/** Turns and mirrors a stored picture so that it stands as an EXIF orientation says. */
export function turnUpright(stored: Bitmap, orientation: number): Bitmap {
  if (orientation === 1) return stored;
  const transposed = orientation >= 5;
  const mirrorX = [2, 3, 7, 8].includes(orientation);
  const mirrorY = [3, 4, 6, 7].includes(orientation);
  const [width, height] = transposed ? [stored.height, stored.width] : [stored.width, stored.height];
  const rgba = new Uint8Array(stored.rgba.length);
  for (let row = 0, from = 0; row < stored.height; row++)
    for (let column = 0; column < stored.width; column++) {
      const x = mirrorX ? stored.width - 1 - column : column;
      const y = mirrorY ? stored.height - 1 - row : row;
      const to = 4 * (transposed ? x * width + y : y * width + x);
      for (let channel = 0; channel < 4; channel++) rgba[to + channel] = stored.rgba[from++];
    }
  return { width, height, rgba };
}
