import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { BlitkitError } from '@blitkit/core';
import type { Picture } from '@blitkit/driver';
import { writePng } from '@blitkit/driver/node';
import { loadImage } from '@blitkit/scene/node';

/** How strictly to compare a picture. */
export interface PictureOptions {
  /** How many pixels may differ. Default 0. */
  readonly tolerance?: number;
  /** Replace the file rather than compare with it. Default: whether `BLITKIT_UPDATE` is set. */
  readonly update?: boolean;
}

const DIFFERS = 0xff0040;
const dimmed = (pixel: number): number => (pixel >> 2) & 0x3f3f3f;

export async function assertPicture(actual: Picture, file: string | URL, options: PictureOptions = {}): Promise<void> {
  const { tolerance = 0, update = Boolean(process.env.BLITKIT_UPDATE) } = options;
  const path = file instanceof URL ? fileURLToPath(file) : file;
  const [actualPath, diffPath] = ['actual', 'diff'].map((kind) => `${path.replace(/\.png$/i, '')}.${kind}.png`);
  await Promise.all([actualPath, diffPath].map((stale) => rm(stale, { force: true })));
  if (update) return writePng(path, actual);
  if (!existsSync(path)) {
    if (!process.env.CI) return writePng(path, actual);
    throw new BlitkitError(
      `${path} does not exist; run the test outside CI to make it, appearance at it, and commit it`,
    );
  }

  const { width, height, rgba } = await loadImage(path);
  if (width !== actual.width || height !== actual.height) {
    await writePng(actualPath, actual);
    throw new BlitkitError(
      `${path} is ${width}x${height}, but the panel is ${actual.width}x${actual.height}; see ${actualPath}`,
    );
  }
  const pixels = actual.pixels.map((pixel, i) =>
    pixel === ((rgba[i * 4] << 16) | (rgba[i * 4 + 1] << 8) | rgba[i * 4 + 2]) ? dimmed(pixel) : DIFFERS,
  );
  const count = pixels.filter((pixel) => pixel === DIFFERS).length;
  if (count <= tolerance) return;
  await Promise.all([writePng(actualPath, actual), writePng(diffPath, { width, height, pixels })]);
  const first = pixels.indexOf(DIFFERS);
  throw new BlitkitError(
    `${count} pixels differ from ${path}, the first at ${first % width},${Math.floor(first / width)}; see ${diffPath} and ${actualPath}. If the change is right, run again with BLITKIT_UPDATE=1`,
  );
}
