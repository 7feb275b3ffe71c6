import { readFileSync } from 'node:fs';
import { BUS_MODELS, Emulator } from 'blitkit/driver';
import { expect, test } from 'vitest';
import { measure } from '../src/measure.ts';
import { timeToGlass } from '../src/panels/board-model.ts';
import { drawingPage } from '../src/panels/drawing-page.tsx';
import { LVGL } from '../src/panels/lvgl.ts';
import { meanOfFrames, panel, playFrames } from '../src/panels/play.ts';
import { PANEL_NAMES } from '../src/panels/screens.tsx';
import { figureTable } from '../src/report/tables.ts';
import { replaceSection } from '../src/report/write-docs.ts';
import { percentile } from '../src/statistics.ts';
import { panelFigures } from '../src/targets/panels.ts';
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

test.each([...PANEL_NAMES.map((name) => panel(name)), drawingPage()])(
  'the panel $name sends legal traffic for each frame, and the same with no device',
  async (workload) => {
    const play = (device) => playFrames({ ...workload, frames: 2 }, BUS_MODELS.pi.transactionCharge, device);
    const [sent, dropped] = [await play(new Emulator({ strict: true })), await play(undefined)];
    expect(Math.min(...sent.map(({ bytes }) => bytes))).toBeGreaterThan(0);
    expect(meanOfFrames(dropped).bytes).toBe(meanOfFrames(sent).bytes);
  },
);

test("the model takes five times the host's time, and adds the bus", () => {
  expect(timeToGlass({ hostTime: 1, bytes: 1000, transactions: 40, waits: 10 })).toBeCloseTo(5 + 0.4 + 1 + 0.2);
  expect(timeToGlass(LVGL.list)).toBeCloseTo(105.2, 1);
});

test('the panels are judged by geometric means, and by the worst', () => {
  const frame = (hostTime) => ({ hostTime, bytes: 0, transactions: 40, waits: 0 });
  const results = [0.2, 1.6].map((hostTime) => ({ name: 'keys', now: frame(hostTime), earlier: frame(2) }));
  expect(figureTable(panelFigures(results)).replace(/ +/g, ' ').split('\n').slice(2)).toEqual([
    "| the panels: host time, over the release's | 0.28 | 0.4 | met |",
    "| the panels: modelled bus time, over the release's | 1 | 0.85 | MISSED |",
    "| the worst panel: time to glass, over the release's | 0.82 | 0.75 | MISSED |",
  ]);
});

test('writing replaces one section of a page, and the pages have every section', () => {
  const page = (a, b) => `<!-- bench: a -->${a}<!-- end -->\ntext\n<!-- bench: b -->${b}<!-- end -->`;
  expect(replaceSection(page('old', 'old'), 'b', '$& new')).toBe(page('old', '\n\n$& new\n\n'));
  expect(() => replaceSection(page('', ''), 'c', '')).toThrow('no section from <!-- bench: c -->');
  const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
  expect(replaceSection(read('README.md'), 'headline', 'written')).toContain('written');
  for (const name of ['machine', 'panels', 'targets', 'workloads', 'scene files', 'endurance'])
    expect(replaceSection(read('docs/performance.md'), name, name.toUpperCase())).toContain(name.toUpperCase());
});
