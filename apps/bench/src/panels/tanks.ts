import type { Bitmap } from '@blitkit/scene';

const [WIDTH, HEIGHT] = [480, 272];
const PITCH = 160;

/** A full-screen picture: three tanks, shaded from top to bottom, above a flat floor. */
export function tanks(): Bitmap {
  const rgba = new Uint8Array(WIDTH * HEIGHT * 4);
  for (let y = 0, at = 0; y < HEIGHT; y++)
    for (let x = 0; x < WIDTH; x++) {
      const inTank = x % PITCH >= 20 && x % PITCH < 140 && y >= 20 && y < 160;
      const grey = inTank ? 110 - ((y - 20) >> 1) : 32;
      rgba[at++] = grey;
      rgba[at++] = grey + 8;
      rgba[at++] = grey + 16;
      rgba[at++] = 255;
    }
  return { width: WIDTH, height: HEIGHT, rgba };
}
