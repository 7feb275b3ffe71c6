import fc from 'fast-check';
import { describe, test } from 'vitest';
import { PAGE, pageSequences } from './random-pages.ts';
import { ASSETS, sceneSequences } from './random-scenes.ts';
import { openRig, panelOf } from './rig.ts';

// BLITKIT_FUZZ=50 runs fifty times as many cases, from other seeds.
const effort = Number(process.env.BLITKIT_FUZZ ?? 1);
const FORMATS = ['rgb888', 'rgb565', 'rgb332', 'indexed'];
const small = panelOf(96, 64);

async function holds(
  options,
  { runs, seed, extent = 80, steady = false, scenes = sceneSequences(extent, { steady }) },
) {
  const property = fc.asyncProperty(scenes, async ([first, ...later]) => {
    const rig = await openRig({ ...ASSETS, ...options });
    await rig.show(first);
    for (const [n, scene] of later.entries()) {
      if (n % 3 !== 1) await rig.idle();
      await (steady ? rig.showSteadily(scene) : rig.show(scene));
    }
  });
  await fc.assert(property, { numRuns: runs * effort, seed: seed * effort, endOnFailure: effort > 1 });
}

describe('after each frame, the strict emulator shows what a fresh render does', () => {
  for (const [index, format] of FORMATS.entries()) {
    test.each([0, 90, 180, 270])(`${format} at %i degrees`, (rotation) =>
      holds({ panel: small, format, rotation }, { runs: 12, seed: 1 + index + rotation }),
    );
    test.each([0, 40, 600, 9000])(`${format} with %i bytes for scratch and caches`, (cacheBytes) =>
      holds({ panel: small, format, cacheBytes }, { runs: 8, seed: 11 + index + cacheBytes }),
    );
  }

  test('in the 1,536 spare bytes of 24 bpp, where most PIP layers are composed in software', () =>
    holds({ panel: '480x272', format: 'rgb888', rotation: 90 }, { runs: 6, seed: 21, extent: 120 }));

  test('on a large screen, where the PIP layer and the caches compete', () =>
    holds({ panel: '480x272', format: 'rgb565' }, { runs: 6, seed: 22, extent: 300 }));

  test.each([
    ['rgb565', 0, undefined],
    ['indexed', 90, undefined],
    ['rgb888', 270, 3000],
  ])('when transactions are dear and idle time is used, in %s', (format, rotation, cacheBytes) =>
    holds({ panel: small, format, rotation, cacheBytes, transactionCharge: 60 }, { runs: 12, seed: 23 + rotation }),
  );

  test.each([
    ['rgb565', 0, 0, undefined],
    ['rgb565', 0, 50, 30_000],
    ['rgb888', 180, 0, 60_000],
    ['indexed', 0, 50, 12_000],
  ])(
    'among pages with drawings, in %s at %i degrees with a charge of %i',
    (format, rotation, transactionCharge, cacheBytes) =>
      holds(
        { panel: panelOf(PAGE.width, PAGE.height), format, rotation, transactionCharge, cacheBytes },
        { runs: 2, seed: 25 + transactionCharge + rotation, scenes: pageSequences },
      ),
  );

  test.each(['fill', 'move', 'moveBackwards', 'expand'])('with a blitter that cannot %s', (command) =>
    holds({ panel: small, faults: { brokenCommands: [command] } }, { runs: 8, seed: 24 }),
  );
});

describe('nodes that change only their text, colour or size never flicker', () => {
  test.each(['rgb565', 'rgb888', 'rgb332'])('in %s', (format) =>
    holds({ panel: small, format }, { runs: 15, seed: 31, steady: true }),
  );

  test('when transactions are dear', () =>
    holds({ panel: small, transactionCharge: 50 }, { runs: 12, seed: 33, steady: true }));

  test('with no room to compose off screen', () =>
    holds({ panel: panelOf(160, 120), cacheBytes: 600 }, { runs: 10, seed: 32, extent: 140, steady: true }));
});
