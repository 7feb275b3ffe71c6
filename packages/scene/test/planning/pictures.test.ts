import { describe, expect, test } from 'vitest';
import { inter, noise, openRig, scene, text } from './rig.ts';

function picture(width, height, colorAt) {
  const rgba = new Uint8Array(width * height * 4);
  for (let at = 0; at < width * height; at++) rgba.set([...colorAt(at % width, Math.floor(at / width)), 255], at * 4);
  return { width, height, rgba };
}

const font = inter(28);

describe.each([0, 50])('with a charge of %i bytes a transaction', (transactionCharge) => {
  test.each([
    ['flat', picture(300, 100, () => [40, 40, 40])],
    ['shaded', picture(480, 272, (x, y) => [x >> 1, y >> 1, (x + y) >> 2])],
    ['small and noisy', noise(100, 40)],
  ])('a digit that has been seen over a %s picture is one blit', async (_, image) => {
    const { display, show } = await openRig({ transactionCharge });
    const page = (n) => scene([{ type: 'image', x: 0, y: 0, image }, text(10, 4, `171.${n % 10}`, { font })]);
    for (let n = 0; n <= 10; n++) await display.show(page(n));
    for (let n = 11; n < 20; n++) expect((await display.show(page(n))).bytes).toBeLessThanOrEqual(40);
    expect((await show(page(20))).kinds).toEqual(['copy']);
  });
});
