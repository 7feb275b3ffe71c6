import { seededRandom } from '@blitkit/core';
import { formatOperations, Planner } from 'blitkit/scene';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { kernelsAreCurrent } from '../../../../scripts/compile-kernels.ts';
import { PixelHeap } from '../../src/pixels/heap.ts';
import { plainKernels } from '../../src/pixels/plain-kernels.ts';
import { simdKernels } from '../../src/pixels/simd-kernels.ts';
import { viewsOf } from '../../src/pixels/views.ts';
import { box, inter, noise, scene, text } from '../planning/rig.ts';

test('the SIMD loops are built from their source: if not, run `npm run kernels`', () => {
  expect(kernelsAreCurrent()).toBe(true);
});

const ROWS = 6;
const COLUMNS = 300;
const PLANE = (ROWS + 2) * COLUMNS * 4;
const [A, B, C, FLAGS, OUT] = [1, 2, 3, 4, 5].map((n) => n * PLANE);

/** The arguments of each loop, for one rectangle at `a`, `b` and `c` in three planes. */
const CALLS = {
  fill: ({ a, s, w, h, v }) => [a, s, w, h, v],
  copy: ({ a, s, w, h, size }) => [a, s, OUT, w * size, w, h],
  invert: ({ a, b, s, w, h }) => [a, b, s, w, h],
  move: ({ a, s, w, h, size, pick }) => [a, a + (pick(3) - 1) * s + (pick(9) - 4) * size, s, w, h],
  packBits: ({ a, s, w, h, v }) => [a, s, w, h, v, OUT],
  blendMask: ({ a, s, w, h, pick }) => [FLAGS + 64, COLUMNS, a, s, w, h, pick(2 ** 24)],
  blendRgba: ({ a, s, w, h }) => [FLAGS + 64, 4 * COLUMNS, a, s, w, h],
  equal: ({ a, b, s, w, h }) => [a, s, b, s, w, h],
  countDifferent: ({ a, b, s, w, h }) => [a, s, b, s, w, h],
  differenceBounds: ({ a, b, s, w, h, v, pick }) => [a, b, s, w, h, pick(2) ? v : -1, OUT],
  differingRuns: ({ a, b, w, pick }) => [a, b, w, pick(20), OUT],
  countWrongRuns: ({ a, b, s, w, h }) => [a, b, s, w, h],
  wouldDisturb: ({ a, b, c, s, w, h, pick }) => [a, b, s, c, s, pick(2) ? OUT : b, s, w, h],
  equalRows: ({ a, b, s, w, h }) => [a, b, s, w, h, OUT],
  equalColumns: ({ a, b, s, w, h }) => [a, b, s, w, h, FLAGS, OUT],
  findTwoValues: ({ a, s, w, h }) => [a, s, w, h, OUT],
  hash: ({ a, s, w, h }) => [a, s, w, h],
};

describe.each([1, 2, 4])('with pixels of %i bytes', (size) => {
  const memory = new WebAssembly.Memory({ initial: 2 });
  const [fast, slow] = [viewsOf(memory.buffer), viewsOf(new ArrayBuffer(memory.buffer.byteLength))];
  const [simd, plain] = [simdKernels(memory, size), plainKernels({ views: slow }, size)];

  test('both versions have the same loops, and all are tested', () => {
    for (const kernels of [simd, plain]) expect(Object.keys(kernels).sort()).toEqual(Object.keys(CALLS).sort());
  });

  test.each(Object.keys(CALLS))('%s gives the same result and memory with SIMD as without', (name) => {
    const random = seededRandom(size);
    const pick = (count) => Math.floor(random() * count);
    const noiseBytes = new Uint8Array(PLANE).map(() => [0, 255, pick(256)][pick(3)]);
    const results = new Set();
    for (let run = 0; run < 150; run++) {
      const values = Array.from({ length: 1 + pick(3) }, () => pick(2 ** Math.min(24, 8 * size)));
      // Mostly one value, and mostly the same in each plane, so that both answers to each question come up.
      slow[1].fill(0);
      for (const plane of [A, B, C]) {
        slow[size].fill(values[0], plane / size, (plane + PLANE) / size);
        for (let n = [0, 3, 40, 900][pick(4)]; n > 0; n--)
          slow[size][plane / size + pick((ROWS + 2) * COLUMNS)] = values[pick(values.length)];
      }
      slow[1].set(noiseBytes, FLAGS);
      for (let row = 0; row < ROWS; row++) slow[1][FLAGS + row] = Number(pick(4) === 0);
      fast[1].set(slow[1]);
      const [w, h, s] = [1 + pick(pick(3) ? 40 : COLUMNS - 20), 1 + pick(ROWS), COLUMNS * size];
      const at = s + (4 + pick(12)) * size;
      const args = CALLS[name]({ a: A + at, b: B + at, c: C + at, s, w, h, v: values.at(-1), size, pick });
      const expected = plain[name](...args);
      expect(simd[name](...args), `${args}`).toBe(expected);
      expect(Buffer.compare(fast[1], slow[1]), `${args}`).toBe(0);
      results.add(expected);
    }
    if (!results.has(undefined)) expect(results.size).toBeGreaterThan(1);
  });
});

describe('where there is no SIMD', () => {
  afterEach(() => vi.unstubAllGlobals());
  const font = inter(18);
  const plans = (options) => {
    const planner = new Planner(options);
    const picture = { type: 'image', x: 50, y: 20, image: noise(30, 30) };
    return [0, 1, 2, 1].map((n) => {
      const nodes = [box(5, 5, 90 + n, 40, '#283848', { radius: 6 }), picture, text(10, 10, `${n}.5`, { font })];
      return formatOperations(planner.plan(scene(nodes)).operations);
    });
  };

  test.each([
    ['no WebAssembly', () => undefined],
    ['no vector instructions', () => ({ Memory: WebAssembly.Memory })],
  ])('the plans are the same with %s', (_, stub) => {
    const expected = plans({});
    vi.stubGlobal('WebAssembly', stub());
    expect(plans({})).toEqual(expected);
  });
});

test.each([true, false])('the heap keeps its content as it grows, and uses freed room again (SIMD %s)', (simd) => {
  const heap = new PixelHeap(simd);
  const first = heap.allocate(1000);
  heap.kernels(2).fill(first, 0, 500, 1, 0x1234);
  const large = heap.allocate(2_000_000);
  expect(heap.views[2][first / 2 + 499]).toBe(0x1234);
  heap.free(first);
  expect(heap.allocate(2000)).toBeGreaterThan(large);
  expect(heap.allocate(900)).toBe(first);
});
