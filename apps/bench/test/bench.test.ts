import { expect, test } from 'vitest';
import { measure } from '../src/measure.ts';
import { percentile } from '../src/statistics.ts';
import { trafficFigures } from '../src/targets/traffic.ts';
import { box, page } from '../src/workloads/parts.ts';
import { sceneWorkloads } from '../src/workloads/scenes.ts';
import { widgetWorkloads } from '../src/workloads/widgets.tsx';
import { sceneWorkload } from '../src/workloads/workload.ts';

test('the baselines of a recoloured outline are its rectangle, and its edge alone', async () => {
  const scenes = ['#ff0000', '#00ff00'].map((stroke) => page([box(10, 10, 20, 10, '#000000', stroke)]));
  const { baselines } = await measure(
    sceneWorkload('outline', {}, () => scenes),
    1,
    0,
  );
  const [row, pixel] = [4 + 20 * 2, 4 + 2];
  expect(baselines).toEqual({ damagedRectangles: 10 * row, changedPixels: 2 * row + 16 * pixel });
});

test.each([...sceneWorkloads(), ...widgetWorkloads()])('$name changes the panel', async (workload) => {
  const { bytes, baselines } = await measure({ ...workload, frames: 4 }, 1, 0);
  expect(baselines.changedPixels).toBeGreaterThan(0);
  expect(bytes).toBeGreaterThan(0);
});

test('the targets that are counted in bytes are met', async () => {
  for (const { name, value, limit } of await trafficFigures()) {
    expect(value, name).toBeGreaterThan(0);
    expect(value, name).toBeLessThanOrEqual(limit);
  }
});

test('a percentile is the value that so large a share does not exceed', () => {
  const values = Array.from({ length: 200 }, (_, n) => 200 - n);
  expect([0.5, 0.99, 1].map((share) => percentile(values, share))).toEqual([100, 198, 200]);
});
