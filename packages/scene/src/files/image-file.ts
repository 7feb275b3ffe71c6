import { type Asset, assetName, readAsset } from '@blitkit/core';
import type { Bitmap } from '../images/bitmap.ts';
import { decodeImage } from '../images/decode-image.ts';
import { MAX_FILE_MEGABYTES } from '../images/limits.ts';

/** Reads an image file, as `decodeImage` does. An error names the file and the cause. */
export async function loadImage(file: Asset): Promise<Bitmap> {
  return decodeImage(await readAsset(file, MAX_FILE_MEGABYTES), assetName(file));
}
