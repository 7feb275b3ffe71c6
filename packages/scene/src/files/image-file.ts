import { readUserFile } from '@blitkit/core/node';
import type { Bitmap } from '../images/bitmap.ts';
import { decodeImage } from '../images/decode-image.ts';
import { MAX_FILE_MEGABYTES } from '../images/limits.ts';

/** Reads a PNG, JPEG or PBM file, as `decodeImage` does. An error names the file and the cause. */
export async function loadImage(path: string): Promise<Bitmap> {
  return decodeImage(await readUserFile(path, MAX_FILE_MEGABYTES), path);
}
