import { describe, expect, test } from 'vitest';
import { box, group, inter, noise, openRig, picture, renderFresh, scene, text } from './rig.ts';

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

test.each([
  ['rows', (x) => [x, 2 * x, 255 - x]],
  ['columns', (_, y) => [y, 2 * y, 255 - y]],
])('a picture whose %s are all alike is one of them, doubled', async (_, colorAt) => {
  const { show } = await openRig();
  await show(scene([]));
  const { bytes, kinds } = await show(scene([{ type: 'image', x: 9, y: 9, image: picture(100, 100, colorAt) }]));
  expect(kinds.filter((kind) => kind === 'move')).toHaveLength(7);
  expect(bytes).toBeLessThan(450);
});

describe('a page with a drawing', () => {
  const image = picture(480, 272, (x, y) => {
    const distance = Math.hypot((x % 160) - 80, y - 120);
    return distance < 60 ? [200 - 2 * distance, 120, 60 + distance] : [24, 32, 40];
  });
  const drawing = (value, ...more) =>
    scene([
      group(0, 0, [{ type: 'image', x: 0, y: 0, image }, text(60, 105, value, { font })], { key: 'plant' }),
      ...more,
    ]);
  const other = scene([group(0, 0, [box(0, 0, 480, 272, '#283848'), text(9, 9, 'Settings')], { key: 'settings' })]);

  test.each([0, 50])('comes back in a few blits, with its new reading (charge %i)', async (transactionCharge) => {
    const { show } = await openRig({ transactionCharge });
    await show(drawing('10'));
    await show(other);
    const { transactions, bytes } = await show(drawing('11'));
    expect(transactions).toBeLessThan(120);
    expect(bytes).toBeLessThan(2000);
  });

  test('is restored in a few blits where a dialog in the main layer has covered it', async () => {
    const { show } = await openRig();
    await show(drawing('10'));
    await show(drawing('10', box(80, 50, 320, 150, '#283848', { key: 'dialog' })));
    expect((await show(drawing('10'))).bytes).toBeLessThan(1000);
  });

  test('is kept only once it is covered, and in a share of spare memory', async () => {
    const { show, display } = await openRig({ cacheBytes: 40_000 });
    const kept = () =>
      display.planner.memoryMap().reduce((sum, { use, length }) => sum + (use === 'underlay') * length, 0);
    await show(drawing('10'));
    expect(kept()).toBe(0);
    await show(other);
    expect(kept()).toBeGreaterThan(20_000);
    expect(kept()).toBeLessThanOrEqual(32_000);
  });
});

test('a line drawing that is larger than spare memory does not crowd itself, or the other page, out of it', async () => {
  const steel = '#c8d0d8';
  const pipe = (...points) => ({ type: 'polyline', points, color: '#7fa8c9', thickness: 3 });
  const vessel = (n) =>
    group(4 + 118 * (n % 4), 20 + 112 * (n >> 2), [
      pipe([0, 20 + n], [22, 20 + n], [34, 34]),
      pipe([58, 80], [58, 94], [104, 94 - 2 * n], [118, 21 + n]),
      box(32, 12, 48 + n, 68, '#34465a', { radius: 14, stroke: steel }),
      { type: 'circle', cx: 96, cy: 92 - n, radius: 9 + (n % 3), fill: '#2f8f5b', stroke: steel },
      text(38, 40, `T-${n}`),
    ]);
  const { pixels } = (await renderFresh(scene([0, 1, 2, 3, 4, 5, 6, 7].map(vessel)))).picture;
  const image = picture(480, 272, (x, y) => [16, 8, 0].map((shift) => (pixels[y * 480 + x] >> shift) & 255));
  const drawing = scene([{ type: 'image', key: 'plant', x: 0, y: 0, image }]);
  const other = scene([text(9, 9, 'Speed 0123456789', { font }), text(9, 200, 'Quick brown fox jumps', { font })]);

  const { display, show } = await openRig({ transactionCharge: 50 });
  for (const page of [drawing, other, drawing, other]) await display.show(page);
  expect((await show(drawing)).bytes).toBeLessThan(5000);
  expect((await show(other)).bytes).toBeLessThan(5000);
});
