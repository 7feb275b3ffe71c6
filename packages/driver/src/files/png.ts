import { writeUserFile } from '@blitkit/core/node';
import { type Picture, toRgba } from '../picture.ts';

/** Saves a picture as an 8-bit RGB PNG file. */
export async function writePng(path: string, picture: Picture): Promise<void> {
  const { PNG } = await import('pngjs');
  const png = new PNG({ width: picture.width, height: picture.height });
  png.data = Buffer.from(toRgba(picture).buffer);
  await writeUserFile(path, PNG.sync.write(png, { colorType: 2, filterType: 2 }));
}
