import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Emulator } from 'blitkit/driver';
import { Display } from 'blitkit/scene';
import { render, type TestScreen } from 'blitkit/testing';
import { expect, onTestFinished, test } from 'vitest';
import PumpStation from '../src/app.tsx';
import { playTour } from '../src/play/play-tour.ts';
import { PUMP_STATION, THERMOSTAT } from '../src/play/tours.tsx';

/** How many pixels differ from a first render of the same scene. */
async function wrongPixels(screen: TestScreen) {
  const transport = new Emulator({ strict: true });
  const display = await Display.open({ transport, format: 'rgb565' });
  await display.show(screen.display.scene);
  const [fresh, shown] = [transport.picture().pixels, screen.picture().pixels];
  await display.close();
  return shown.filter((pixel, at) => pixel !== fresh[at]).length;
}

test('a tour prints its frames and writes a picture of each step', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'blitkit-demo-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const lines = [];
  await playTour(THERMOSTAT, folder, (text) => lines.push(text));
  expect(readdirSync(folder)).toHaveLength(THERMOSTAT.steps.length + 1);
  expect(lines.join('\n')).toMatch(/frame 3: \d+ bytes, 0\.\d\d ms\n +copy +main /);
});

test('the tour of the pump station ends in German, on a right picture', async () => {
  const screen = await render(PUMP_STATION.element);
  onTestFinished(() => screen.close());
  for (const [, act] of PUMP_STATION.steps) await act(screen);
  expect(screen.texts()).toContain('veraltet');
  expect(await wrongPixels(screen)).toBe(0);
});

test('the picture stays right through a storm', async () => {
  const screen = await render(<PumpStation scenario={{ storm: true, blockage: true }} />);
  onTestFinished(() => screen.close());
  for (let step = 0; step < 8; step++) {
    await screen.advance(2500);
    expect(await wrongPixels(screen)).toBe(0);
  }
});
