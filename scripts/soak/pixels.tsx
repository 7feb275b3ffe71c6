/** @jsxRuntime automatic */
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { Emulator, ManualClock, type Picture } from 'blitkit/driver';
import { Display, type Scene, type ScreenOptions } from 'blitkit/scene';
import { render, type TestScreen } from 'blitkit/testing';
import { readStories, type Story, type ThemeName, themes } from 'blitkit/widgets';
import fc from 'fast-check';
import type { Soak } from './soak.ts';

type Action = (screen: TestScreen) => Promise<unknown>;

const STORY_FOLDERS: readonly string[] = [
  '../../apps/demo/src/',
  '../../apps/oven/src/',
  '../../packages/widgets/src/',
];
const ACTIONS_A_VISIT = 25;
// On a bus like spidev's the planner chooses differently, and fills the chip's caches in idle time.
const TRANSACTION_CHARGES: readonly number[] = [0, 50];
const SCREENS: readonly (ScreenOptions & { cacheBytes?: number })[] = [
  {},
  { rotation: 90 },
  { cacheBytes: 3000 },
  { format: 'rgb888', rotation: 180 },
  { format: 'rgb332', panel: '320x240', rotation: 270 },
];

const share = fc.nat(999).map((n) => n / 1000);
const actions: fc.Arbitrary<Action> = fc.oneof(
  fc.tuple(share, share).map(
    ([x, y]): Action =>
      (screen) =>
        screen.tap({ x: x * screen.display.width, y: y * screen.display.height }),
  ),
  fc.tuple(share, fc.integer({ min: -40, max: 40 })).map(
    ([x, dy]): Action =>
      (screen) =>
        screen.drag({ x: x * screen.display.width, y: 100 }, { dy, steps: 3 }),
  ),
  fc.constantFrom(-1, 1, 2).map(
    (steps): Action =>
      (screen) =>
        screen.turn(steps),
  ),
  fc.constantFrom('Enter', 'Enter', 'Escape', '4').map(
    (key): Action =>
      (screen) =>
        screen.press(key),
  ),
  fc.nat(1200).map(
    (milliseconds): Action =>
      (screen) =>
        screen.advance(milliseconds),
  ),
);

async function allStories(): Promise<[name: string, story: Story][]> {
  const files = STORY_FOLDERS.map((path) => new URL(path, import.meta.url)).flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.stories.tsx'))
      .sort()
      .map((file) => new URL(file, folder)),
  );
  const read = await Promise.all(files.map(async ({ href }) => readStories(await import(href))));
  return read.flatMap(({ title, stories }) =>
    stories.map((story): [string, Story] => [`${title}/${story.name}`, story]),
  );
}

/** A first render by bursts alone and without SIMD, so that it shares no encoding or pixel loop with what it is compared to. */
async function renderFresh(scene: Scene, options: ScreenOptions): Promise<Picture> {
  const transport = new Emulator({ strict: true, model: 's1d13l01' });
  await (await Display.open({ ...options, simd: false, transport })).show(scene);
  return transport.picture();
}

export const pixels: Soak = {
  name: 'pixels',
  count: 20_000,
  async run(count, progress): Promise<string> {
    const stories = await allStories();
    const names = Object.keys(themes) as ThemeName[];
    let compared = 0;
    for (let visit = 0; visit * ACTIONS_A_VISIT < count; visit++) {
      const [name, story] = stories[visit % stories.length];
      const round = visit + Math.floor(visit / stories.length);
      const [theme, display] = [names[round % names.length], SCREENS[round % SCREENS.length]];
      const transactionCharge = TRANSACTION_CHARGES[Math.floor(round / names.length) % TRANSACTION_CHARGES.length];
      const clock = new ManualClock();
      const screen = await render(story.element(story.args), {
        ...story.options,
        clock,
        device: Object.assign(new Emulator({ strict: true, clock }), { transactionCharge }),
        theme,
        display,
        onError: () => {},
        onWarning: () => {},
      });
      for (const [index, act] of fc
        .sample(actions, { seed: visit, numRuns: ACTIONS_A_VISIT, unbiased: true })
        .entries()) {
        await act(screen);
        const { scene } = screen.display;
        // An effect's picture depends on when it began.
        if (!scene.pip?.hidden && (scene.pip?.effect ?? 'normal') !== 'normal') continue;
        const [shown, fresh] = [screen.picture(), await renderFresh(scene, display)];
        const wrong = fresh.pixels.findIndex((pixel, at) => pixel !== shown.pixels[at]);
        assert(
          wrong < 0,
          `${name}, ${theme}, ${JSON.stringify({ ...display, transactionCharge })}: pixel ${wrong % fresh.width},${Math.floor(wrong / fresh.width)} is wrong after action ${index} of visit ${visit}`,
        );
        compared++;
      }
      await screen.close();
      progress((visit + 1) * ACTIONS_A_VISIT);
    }
    return `${count} random actions on ${stories.length} stories; the panel equalled a fresh render all ${compared} times that it was still`;
  },
};
