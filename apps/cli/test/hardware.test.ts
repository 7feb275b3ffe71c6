import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Emulator } from 'blitkit/driver';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { buildDue, startDue } from '../../../packages/driver/test/hardware/stand-ins/due.ts';
import { key, LIFT, plugInput, press } from '../../../packages/driver/test/hardware/stand-ins/evdev.ts';
import { buildKernel, spawnOnSpidev } from '../../../packages/driver/test/hardware/stand-ins/spidev.ts';
import { scratchFolder, toolsFor } from '../../../packages/driver/test/hardware/stand-ins/wire.ts';
import { blitkit, follow, MAIN, PATIENT } from './processes.ts';

const [RED, GREEN, BLUE, WHITE, YELLOW] = [0xff0000, 0x00ff00, 0x0000ff, 0xffffff, 0xffff00];
const folder = scratchFolder();
const app = join(folder, 'app.tsx');
afterAll(() => rmSync(folder, { recursive: true }));

// The whole screen is a button that steps through colours. F1 puts it to sleep; the exit screen is yellow.
writeFileSync(
  app,
  `import { useState } from 'react';
import { Box, useControl, useDisplay, useKeys } from 'blitkit/widgets';

export const options = {
  display: { healthCheck: { interval: 50 }, backlight: (on) => console.log('backlight', on) },
  exitScreen: <Box flexGrow={1} background="#ffff00" />,
};

export default function App() {
  const [count, setCount] = useState(0);
  const display = useDisplay();
  const control = useControl({ onPress: () => setCount(count + 1) });
  useKeys((key) => key === 'F1' && display.sleep());
  return <Box flexGrow={1} control={control} background={['#ff0000', '#00ff00', '#0000ff', '#ffffff'][count]} />;
}`,
);

const middle = (emulator: Emulator) => emulator.picture().pixels[136 * 480 + 240];
const pngPixel = (path: string, x: number, y: number) =>
  PNG.sync.read(readFileSync(path)).data.readUIntBE((y * 480 + x) * 4, 3);

function plugTouch(name: string) {
  const touch = plugInput(join(folder, name));
  onTestFinished(touch.unplug);
  return { ...touch, tap: (x = 9, y = 9) => touch.send(...press(x, y), ...LIFT) };
}

test('run keeps an app going on the emulator until it is stopped', async () => {
  const png = join(folder, 'run.png');
  const { child, says, ended } = blitkit('run', app, '--device', 'emulator', '--log', '--png', png);
  await says('running on emulator');
  expect(pngPixel(png, 240, 136)).toBe(RED);
  child.kill('SIGINT');
  expect(await ended).toEqual({ code: 0, output: expect.stringMatching(/frame 0: \d+ operations[\s\S]*frame 1: /) });
  expect(pngPixel(png, 240, 136)).toBe(YELLOW);
});

test('run tells of a missing blitter once', async () => {
  const plain = join(folder, 'plain.tsx');
  writeFileSync(
    plain,
    `import { Emulator } from 'blitkit/driver';
export const options = { device: new Emulator({ model: 's1d13l01' }) };
export default () => null;`,
  );
  const { child, says, ended } = blitkit('run', plain);
  await says('running on emulator');
  child.kill('SIGINT');
  expect((await ended).output.match(/.*no working blitter/g)).toEqual([
    'blitkit: warning: the chip has no working blitter',
  ]);
});

test('doctor passes the emulator, and draws the test card to its edges', async () => {
  const png = join(folder, 'card.png');
  const { code, output } = await blitkit('doctor', '--device', 'emulator', '--json', '--png', png).ended;
  expect([code, JSON.parse(output).findings.map(({ verdict }) => verdict)]).toEqual([0, Array(5).fill('ok')]);
  const places = [
    [479, 100],
    [100, 271],
    [5, 5],
    [474, 5],
    [330, 60],
    [210, 60],
    [380, 60],
  ];
  expect(places.map(([x, y]) => pngPixel(png, x, y))).toEqual([WHITE, WHITE, WHITE, 0x202020, RED, GREEN, BLUE]);
});

test.each([
  [['doctor'], 'say which device'],
  [['run', app, '--device', `serial:${join(folder, 'absent')}`, '--png', 'a.png'], '--png needs --device emulator'],
])('a wrong call gets one message and fails (%#)', async (args, message) => {
  expect(await blitkit(...args).ended).toEqual({
    code: 1,
    output: expect.stringMatching(`^blitkit: .*${message}.*\n$`),
  });
});

describe.runIf(toolsFor('the commands on spidev', 'spi-device'))('on spidev', () => {
  let kernel: string;
  beforeAll(() => {
    kernel = buildKernel(folder);
  });

  function onSpidev(emulator: Emulator, ...args: string[]) {
    const { child, broken } = spawnOnSpidev(kernel, emulator, [MAIN, ...args, '--device', 'spidev:/dev/spidev9.0']);
    onTestFinished(() => expect(broken).toEqual([]));
    return follow(child);
  }

  test('an app takes touches, sleeps, wakes without a press, outlives a reset, and leaves its exit screen', async () => {
    const emulator = new Emulator({ strict: true });
    const touch = plugTouch('touch0');
    const shows = (color: number) => expect.poll(() => middle(emulator), PATIENT).toBe(color);
    const { child, says, ended } = onSpidev(emulator, 'run', app, '--input', touch.path);
    await says('running on spidev');
    await shows(RED);
    touch.tap();
    await shows(GREEN);
    touch.send(key(59, 1), key(59, 0));
    await shows(0);
    touch.tap();
    await says('backlight false\nbacklight true');
    emulator.glitch({ scrambleMemory: true });
    await says('the picture is restored');
    expect(middle(emulator)).toBe(GREEN);
    child.kill('SIGTERM');
    expect([(await ended).code, middle(emulator)]).toEqual([0, YELLOW]);
  });

  test('doctor fails wiring that cannot take the clock, says which to use, and still shows the card', async () => {
    const emulator = new Emulator({ strict: true, faults: { fastestWriteHz: 12e6 } });
    const { code, output } = await onSpidev(emulator, 'doctor', '--quick').ended;
    expect([code, emulator.picture().pixels[60 * 480 + 330]]).toEqual([1, RED]);
    expect(output).toMatch(/failed +clock .*writes 10 MHz[\s\S]*--write-mhz 5 /);
  });
});

describe.runIf(toolsFor('the commands on the bridge', 'serialport'))('on the bridge', () => {
  let program: string;
  beforeAll(() => {
    program = buildDue(join(folder, 'due'));
  });

  async function board() {
    const emulator = new Emulator({ strict: true });
    const due = await startDue(program, emulator, 'native');
    onTestFinished(() => {
      due.stop();
      expect(due.broken).toEqual([]);
    });
    return { ...due, emulator, shows: (color: number) => expect.poll(() => middle(emulator), PATIENT).toBe(color) };
  }

  test('an app ignores touches while its cable is out, and comes back with its state', async () => {
    const { device, order, emulator, shows } = await board();
    const touch = plugTouch('touch1');
    const { child, says, ended } = blitkit('run', app, '--device', device, '--input', touch.path);
    await says('running on serial');
    touch.tap();
    await shows(GREEN);
    await order('unplug');
    emulator.glitch({ scrambleMemory: true });
    await says('no such device');
    touch.tap();
    await touch.drained();
    await order('plug');
    await says('the picture is restored');
    expect(middle(emulator)).toBe(GREEN);
    touch.tap();
    await shows(BLUE);
    child.kill('SIGINT');
    expect([(await ended).code, middle(emulator)]).toEqual([0, YELLOW]);
  });

  test('calibrate saves a file', async () => {
    const { device, emulator } = await board();
    const touch = plugTouch('touch2');
    const out = join(folder, 'new/touch.json');
    const { ended } = blitkit('calibrate', '--device', device, '--input', touch.path, '--out', out);
    for (const [x, y] of [
      [48, 27],
      [432, 27],
      [432, 245],
      [48, 245],
      [240, 136],
    ]) {
      const crossIsThere = () => emulator.picture().pixels[y * 480 + x] !== emulator.picture().pixels[0];
      await expect.poll(crossIsThere, PATIENT).toBe(true);
      // Any sooner would be taken for a bounce.
      await new Promise((resolve) => setTimeout(resolve, 200));
      touch.tap(x * 8, 4000 - y * 10);
    }
    expect((await ended).code).toBe(0);
    const matrix = [1 / 8, 0, 0, 0, -0.1, 400].map((value) => expect.closeTo(value));
    expect(JSON.parse(readFileSync(out, 'utf8'))).toEqual({ version: 1, panel: { width: 480, height: 272 }, matrix });
  });
});
