import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { BUS_MODELS, Emulator } from 'blitkit/driver';
import { render } from 'blitkit/testing';
import { OutOfServiceScreen } from 'blitkit/widgets';
import { createElement } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import { buildKernel, spawnOnSpidev } from '../../../packages/driver/test/hardware/stand-ins/spidev.ts';
import { scratchFolder, toolsFor } from '../../../packages/driver/test/hardware/stand-ins/wire.ts';

const MAIN = 'apps/cli/src/main.ts';
const cwd = fileURLToPath(new URL('../../..', import.meta.url));
const bench = (...args) => promisify(execFile)(process.execPath, ['--import', 'tsx', MAIN, 'bench', ...args], { cwd });

test('without a device, bench times the host and says that the bus is a model', async () => {
  const { stdout } = await bench('slider', '--seconds', '0', '--model', 'dueNative', '--json');
  const { bus, panels } = JSON.parse(stdout);
  const [{ name, bytes, transactions, hostTime, busTime, timeToGlass }] = panels;
  expect([bus, panels.length, name]).toEqual(['modelled (Due, native port)', 1, 'slider']);
  expect(bytes).toBeGreaterThan(20);
  expect(busTime).toBeCloseTo(((bytes + 5 * transactions) * BUS_MODELS.dueNative.byteMicros) / 1000);
  expect(timeToGlass).toBeCloseTo(hostTime + busTime);
});

test('bench names the screens that there are', async () => {
  await expect(bench('dials')).rejects.toThrow('there is no screen named "dials"; use gauges, table');
});

test.runIf(toolsFor('bench on spidev', 'spi-device'))(
  'bench times a device, and leaves no made-up values on it',
  async () => {
    const folder = scratchFolder();
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const emulator = new Emulator({ strict: true });
    const args = [MAIN, 'bench', 'slider', '--seconds', '0', '--device', 'spidev:/dev/spidev9.0'];
    const { child, broken } = spawnOnSpidev(buildKernel(folder), emulator, args);
    onTestFinished(() => void child.kill('SIGKILL'));
    const [output, [code]] = await Promise.all([text(child.stdout), once(child, 'close')]);
    expect([code, broken]).toEqual([0, []]);
    expect(output).toMatch(/measured on spidev:[\s\S]*ms to glass \| slowest[\s\S]*\| slider +\| +\d+ /);
    const { pixels } = (await render(createElement(OutOfServiceScreen))).picture();
    expect(emulator.picture().pixels.every((pixel, at) => pixel === pixels[at])).toBe(true);
  },
);
