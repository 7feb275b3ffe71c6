import type { Picture } from 'blitkit/driver';
import { writePng } from 'blitkit/driver/node';

const GAP = 8;

/** Writes pictures of one size, in rows of `columns`, as docs/pictures/NAME.png. */
export async function saveSheet(name: string, pictures: readonly Picture[], columns = pictures.length): Promise<void> {
  const [each] = pictures;
  const width = columns * (each.width + GAP) - GAP;
  const height = Math.ceil(pictures.length / columns) * (each.height + GAP) - GAP;
  const pixels = new Uint32Array(width * height).fill(0x808080);
  for (const [index, picture] of pictures.entries()) {
    const corner = Math.floor(index / columns) * (each.height + GAP) * width + (index % columns) * (each.width + GAP);
    for (let y = 0; y < each.height; y++)
      pixels.set(picture.pixels.subarray(y * each.width, (y + 1) * each.width), corner + y * width);
  }
  await writePng(`docs/pictures/${name}.png`, { width, height, pixels });
}
