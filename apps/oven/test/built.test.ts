import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { exportCsv, serveModbus } from 'blitkit/plant/node';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { LIFT, plugInput, press } from '../../../packages/driver/test/hardware/stand-ins/evdev.ts';
import { blitkit, node, PATIENT, scratchFolders } from '../../cli/test/processes.ts';
import { registers } from '../src/oven/registers.ts';
import { simulation } from '../src/oven/simulation.ts';
import { IDLE, showOven } from './show-oven.tsx';

const newFolder = scratchFolders();
/** Longer than the guard against double taps. */
const DELIBERATE = 400;
const [DANGER, NO_ALARM] = [0xff6163, 0x182029];

/** Leaves out the header and the menu, which hold the clock and the alarms. */
const pageOf = (colorAt) =>
  Array.from({ length: 410 * 234 }, (_, at) => colorAt(70 + (at % 410), 38 + Math.floor(at / 410))).join();

/** Works the oven in this process, to learn where each tap goes and what the page then shows. */
async function rehearse() {
  const { screen, run } = await showOven(IDLE);
  const taps = async (...names) => {
    const steps = [];
    for (const name of names) {
      const scope = screen.queryByRole('dialog') ?? screen;
      const { rect } = ['button', 'tab', 'spinbutton'].map((role) => scope.queryByRole(role, { name })).find(Boolean);
      const [x, y] = [rect.x + (rect.width >> 1), rect.y + (rect.height >> 1)];
      await screen.tap({ x, y });
      const { pixels } = screen.picture();
      steps.push({ name, x, y, page: pageOf((column, row) => pixels[row * 480 + column]) });
    }
    return steps;
  };
  const logIn = ['Log in to edit', '2', '2', '2', '2', 'OK'];
  const editing = await taps(
    'Recipes',
    'Edit',
    ...logIn,
    'Step 2: Hold',
    '1',
    '8',
    'OK',
    'Save',
    'Download',
    'Download',
  );
  await taps('Overview');
  await screen.act(() => run.plant.access.logOut());
  const looking = await taps('Recipes', 'Edit');
  await screen.close();
  return { editing, looking };
}

test('the built oven loses its link and is killed, and keeps its recipes, alarms and history', async () => {
  const folder = newFolder();
  const [data, png, out] = ['data', 'panel.png', 'dist'].map((name) => join(folder, name));
  const building = blitkit('build', 'apps/oven/src/main.tsx', '--out', out).ended;
  const { editing, looking } = await rehearse();
  expect(await building).toMatchObject({ code: 0, output: expect.not.stringContaining('warning') });
  const controller = await serveModbus(simulation.with(IDLE), registers);
  const touch = plugInput(join(folder, 'touch'));
  onTestFinished(touch.unplug);
  onTestFinished(controller.close);

  const flags = ['--plc', controller.url, '--data', data, '--save-every', '1', '--png', png, '--input', touch.path];
  const launch = () => node([join(out, 'main.mjs'), ...flags]);
  const panel = () => {
    const { data: pixels } = PNG.sync.read(readFileSync(png));
    return (x, y) => pixels.readUIntBE((y * 480 + x) * 4, 3);
  };
  const header = () => panel()(250, 1);
  const replay = async (steps) => {
    for (const { name, x, y, page } of steps) {
      await sleep(DELIBERATE);
      touch.send(...press(x, y), ...LIFT);
      await expect
        .poll(() => pageOf(panel()) === page, { ...PATIENT, interval: 100, message: `after ${name}` })
        .toBe(true);
    }
  };
  const exported = (what) => text(exportCsv(data, what));

  const first = launch();
  await first.says('running on');
  await replay(editing);
  expect(controller.values).toMatchObject({ hold2: 18, duration: 38, recipeComplete: true });

  expect(header()).toBe(NO_ALARM);
  controller.values.zone2 = 255;
  await expect.poll(header, PATIENT).toBe(DANGER);
  controller.setConnected(false);
  await expect.poll(() => exported('alarms'), { ...PATIENT, interval: 500 }).toContain('No link to the controller');
  const [alarms, history] = [await exported('alarms'), await exported('history')];
  expect(history).toMatch(/,25[0-5](\.\d)?,/);
  first.child.kill('SIGKILL');
  await first.ended;

  // The oven has cooled, so an alarm can only be the one that was kept.
  Object.assign(controller.values, { zone2: 25 });
  controller.setConnected(true);
  const second = launch();
  await second.says('running on');
  await replay(looking);
  expect(header()).toBe(DANGER);
  second.child.kill('SIGTERM');
  expect((await second.ended).code).toBe(0);
  expect((await exported('alarms')).slice(0, alarms.length)).toBe(alarms);
  expect((await exported('history')).slice(0, history.length)).toBe(history);
  expect(await exported('changes')).toMatch(/stored,recipes,.*steps.1.hold,12,18,,engineer/);
}, 240_000);
