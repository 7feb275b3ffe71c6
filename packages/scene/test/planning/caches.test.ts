import { Planner } from 'blitkit/scene';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { box, group, inter, noise, openRig, panelOf, scene, text } from './rig.ts';

const picture = (x, y, image) => ({ type: 'image', x, y, image });

describe('what recurs is copied', () => {
  test.each([14, 24, 48])(
    'a changed anti-aliased digit of size %i costs at most 80 bytes once it has been seen',
    async (size) => {
      const { show } = await openRig({ panel: '320x240' });
      const font = inter(size);
      const readout = (digit) => scene([box(0, 0, 300, 100, '#283848'), text(10, 10, `2${digit}.5`, { font })]);
      for (let digit = 0; digit < 10; digit++) await show(readout(digit));
      for (const digit of [1, 8, 0, 7, 4, 1, 2, 5, 3, 9, 6])
        expect((await show(readout(digit))).bytes).toBeLessThanOrEqual(80);
    },
  );

  test('an image that comes back is one blit', async () => {
    const { show } = await openRig();
    const [first, second] = [noise(40, 40, 1), noise(40, 40, 2)];
    for (const image of [first, second]) await show(scene([picture(10, 10, image)]));
    expect((await show(scene([picture(10, 10, first)]))).kinds).toEqual(['copy']);
  });

  test('a button whose label keeps its colour is composed off screen, and then both faces are kept', async () => {
    const { show, showSteadily } = await openRig({ panel: '320x240' });
    const font = inter(18);
    const button = (fill) =>
      scene([box(10, 10, 100, 44, fill, { radius: 8 }), text(30, 20, 'Start', { font, color: '#ffffff' })]);
    await show(button('#283848'));
    expect((await showSteadily(button('#20a0f0'))).printed).toMatch(/^fill +tile 0,0 100x44/m);
    await showSteadily(button('#283848'));
    expect((await showSteadily(button('#20a0f0'))).kinds).toEqual(['copy']);
  });

  test('with no room for tiles, what is on screen already is copied from there', async () => {
    const { show } = await openRig({ format: 'rgb888' });
    const icon = noise(32, 32);
    await show(scene([picture(10, 10, icon)]));
    const { printed } = await show(scene([picture(10, 10, icon), picture(200, 100, icon)]));
    expect(printed).toBe('move   main 10,10 32x32 by 190,90');
  });

  test('what lies under a dragged node is put back, even a photograph', async () => {
    const { show } = await openRig({ panel: '320x240' });
    const photo = picture(0, 0, noise(320, 240));
    const page = (n) =>
      scene([
        photo,
        group(20 + 6 * n, 20 + 5 * n, [box(0, 0, 30, 20, '#ffffff'), text(2, 2, 'ab', { color: '#000000' })]),
      ]);
    for (let n = 0; n < 8; n++) await show(page(n));
    for (let n = 8; n < 36; n++) expect((await show(page(n))).bytes).toBeLessThan(300);
  });

  test('a node dragged at random over changing detail leaves the right pixels', () => {
    const step = fc.record({
      dx: fc.integer({ min: -9, max: 9 }),
      dy: fc.integer({ min: -12, max: 12 }),
      changes: fc.boolean(),
    });
    const cacheBytes = fc.constantFrom(5000, 9000, undefined);
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 30, size: 'max' }),
      cacheBytes,
      async (steps, cacheBytes) => {
        const { show } = await openRig({ panel: panelOf(64, 120), cacheBytes });
        const photo = picture(0, 0, noise(64, 120));
        let [x, y, seed] = [20, 50, 2];
        for (const { dx, dy, changes } of steps) {
          [x, y, seed] = [x + dx, y + dy, seed + Number(changes)];
          await show(
            scene([
              photo,
              picture(10, 40, noise(20, 20, seed)),
              group(x, y, [box(0, 0, 20, 14, '#ffffff'), text(1, 1, '7', { color: '#000000' })]),
            ]),
          );
        }
      },
    );
    return fc.assert(property, { numRuns: 25, seed: 7 });
  });

  test('a glyph in steady use outlives a stream of pictures that are seen once', async () => {
    const { show } = await openRig({ panel: panelOf(96, 64), cacheBytes: 8000 });
    const font = inter(16);
    const page = (n, seed) => scene([text(2, 2, String(n % 2), { font }), picture(40, 2, noise(16, 16, seed))]);
    for (let n = 0; n < 60; n++) {
      await show(page(n, n + 1));
      const { kinds } = await show(page(n + 1, n + 1));
      if (n > 1) expect(kinds).toEqual(['copy']);
    }
  });
});

test.each([
  ['rgb565', 2, 480, 272],
  ['rgb565', 2, 64, 200],
  ['rgb888', 3, 200, 150],
  ['rgb332', 1, 120, 120],
])('a photograph in %s costs at most 1.02 of its raw bytes', async (format, size, width, height) => {
  const { show } = await openRig({ format });
  await show(scene([]));
  expect((await show(scene([picture(0, 0, noise(width, height))]))).bytes).toBeLessThanOrEqual(
    1.02 * size * width * height,
  );
});

test('a charge for each transaction turns many short bursts into fewer, longer ones', () => {
  const dots = scene(Array.from({ length: 4 }, (_, n) => box(10 + 6 * n, 10, 1, 1, `#${n + 4}0ff00`)));
  const writesAt = (transactionCharge) => {
    const planner = new Planner({ transactionCharge });
    planner.plan(scene([]));
    planner.blitter = { fill: false, move: false, moveBackwards: false, expand: false };
    return planner
      .plan(
        scene([
          {
            type: 'polyline',
            points: [
              [10, 10],
              [20, 12],
              [30, 10],
            ],
            color: '#ffffff',
          },
          ...dots.main.children,
        ]),
      )
      .operations.flatMap(({ writes }) => writes).length;
  };
  expect(writesAt(0)).toBeGreaterThan(3);
  expect(writesAt(100)).toBe(3);
});

test('like operations are put together', async () => {
  const { show } = await openRig();
  await show(scene([]));
  const { operations } = await show(
    scene([0, 1, 2, 3, 4, 5].map((n) => box(n * 80, n * 40, 20, 20, n % 2 ? '#f80000' : '#0000f8'))),
  );
  expect(operations.map(({ color }) => color)).toEqual([0xf8, 0xf8, 0xf8, 0xf80000, 0xf80000, 0xf80000]);
});

test('the host keeps a bounded number of blocks, which never overlap', () => {
  const planner = new Planner({ panel: panelOf(96, 64) });
  for (let n = 0; n < 6000; n++) planner.plan(scene([picture(0, 0, noise(2, 12, n))]));
  const map = planner.memoryMap();
  expect(map.length).toBeGreaterThan(1000);
  expect(map.length).toBeLessThanOrEqual(4097);
  expect(map.slice(1).every(({ address }, i) => address >= map[i].address + map[i].length)).toBe(true);
});

test('an anti-aliased digit that covers the last one is right at first sight', async () => {
  const font = inter(20);
  for (let digit = 1; digit < 10; digit++) {
    const { show } = await openRig({ panel: panelOf(64, 40) });
    for (const shown of [0, digit]) await show(scene([box(0, 0, 64, 40, '#283848'), text(2, 2, `${shown}`, { font })]));
  }
});
