import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ManualClock } from 'blitkit/driver';
import { render } from 'blitkit/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import Panel, { start } from '../src/connected.tsx';
import { GERMAN } from '../src/language/german.ts';
import { plant } from '../src/station/plant.ts';
import { simulation } from '../src/station/simulation.ts';
import { PUMP_MODE, PUMPS, tags } from '../src/station/tags.ts';

test('the pumps take turns, and keep the level between its settings', async () => {
  const clock = new ManualClock();
  const run = simulation.with({ past: 0 }).start(clock);
  onTestFinished(() => run.close());
  const [levels, running] = [[], []];
  for (let step = 0; step < 600; step++) {
    await clock.advance(2000);
    levels.push(tags.level.value);
    running.push(PUMPS.findIndex(({ mode }) => mode.value === PUMP_MODE.running));
  }
  expect(Math.min(...levels)).toBeCloseTo(1, 1);
  expect(Math.max(...levels)).toBeCloseTo(2.4, 1);
  expect(running.filter((pump, index) => pump >= 0 && pump !== running[index - 1]).slice(0, 4)).toEqual([0, 1, 0, 1]);
});

test("every tag's label and state has its German", () => {
  const labels = Object.values(tags).flatMap(({ label, states = [] }) => [{ label }, ...states]);
  expect(labels.filter(({ label }) => !GERMAN[label])).toEqual([]);
});

test('on Modbus it writes a setting, and has its preferences and journal after a restart', async () => {
  const data = mkdtempSync(join(tmpdir(), 'blitkit-station-'));
  onTestFinished(() => rmSync(data, { recursive: true }));
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => quiet.mockRestore());
  const until = (check) => vi.waitFor(check, { timeout: 60_000 });
  async function boot() {
    const screen = await render(<Panel page="settings" />);
    onTestFinished(() => screen.close());
    await start(screen.app, { flags: { plc: 'simulated', data } });
    await until(() => expect(Object.values(tags).flatMap(({ reason }) => reason ?? [])).toEqual([]));
    await screen.advance(0);
    return screen;
  }
  const first = await boot();
  await plant.access.logIn('engineer', '2468');
  await tags.startLevel.write(2.6);
  await first.turnTo('Language');
  await first.press();
  await first.tap('Deutsch');
  await first.close();
  const second = await boot();
  expect(second.texts()).toContain('Pegelsteuerung');
  expect(plant.journals.changes.at(1)).toMatchObject({ name: 'startLevel', from: 2.4, to: 2.6, by: 'engineer' });
});
