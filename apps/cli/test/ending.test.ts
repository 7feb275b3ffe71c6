import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Emulator } from 'blitkit/driver';
import { render } from 'blitkit/testing';
import { OutOfServiceScreen } from 'blitkit/widgets';
import { PNG } from 'pngjs';
import { createElement } from 'react';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { buildDue, startDue } from '../../../packages/driver/test/hardware/stand-ins/due.ts';
import { buildKernel, spawnOnSpidev } from '../../../packages/driver/test/hardware/stand-ins/spidev.ts';
import { scratchFolder, toolsFor } from '../../../packages/driver/test/hardware/stand-ins/wire.ts';
import { buildApp } from '../src/building/build-app.ts';
import { follow, node, PATIENT, ROOT, scratchFolders } from './processes.ts';

const LIVE = 0x00ff00;
// The whole screen is a jog button, whose release takes a while. Standard input orders what goes wrong.
const folder = scratchFolders()({
  'app.tsx': `
    import { createInterface } from 'node:readline';
    import { setTimeout as wait } from 'node:timers/promises';
    import { Box, createStore, useControl, useStore } from 'blitkit/widgets';

    const store = createStore({ broken: false });
    export const flags = { plcHost: { type: 'string', default: 'none' }, hang: { type: 'boolean' } };
    export const options = { closeTimeout: process.argv.includes('--hang') ? 50 : 60_000 };

    export default function App() {
      const control = useControl({
        onPressIn: () => console.log('motor on'),
        onPressOut: () => wait(30).then(() => console.log('motor off')),
      });
      if (useStore(store).broken) throw new Error('a bug in the page');
      return <Box flexGrow={1} control={control} background="#00ff00" />;
    }

    export function start(app, { flags, args }) {
      const orders = {
        jog: () => app.input({ type: 'pointer', phase: 'down', x: 9, y: 9 }),
        exception: () => { throw new Error('a bug in a timer'); },
        rejection: () => { Promise.reject(new Error('a poll timed out')); },
        component: () => store.set({ broken: true }),
        unplug: () => { app.display.transport.faults.unplugged = true; },
        stall: () => {
          console.log('stalled');
          while (!require('node:fs').existsSync(args[0])) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2600);
          orders.jog();
        },
      };
      createInterface({ input: process.stdin }).on('line', (order) => orders[order]());
      app.on('health', (healthy) => console.log('healthy:', healthy));
      console.log('started', flags.plcHost, args.join());
      return () => (flags.hang ? new Promise(() => {}) : wait(30).then(() => console.log('link closed')));
    }`,
  'bin/systemd-notify': '#!/bin/sh\necho "$1" >> "$NOTIFY_SOCKET"\n',
});
const main = join(folder, 'dist/main.mjs');
let outOfService: Uint32Array;

beforeAll(async () => {
  await buildApp(join(folder, 'app.tsx'), join(folder, 'dist'));
  const screen = await render(createElement(OutOfServiceScreen));
  outOfService = screen.picture().pixels;
  await screen.close();
});

async function started(running) {
  await running.says('started');
  return { ...running, order: (name: string) => running.child.stdin.write(`${name}\n`) };
}

async function jogging(...args: string[]) {
  const app = await started(node([main, ...args]));
  app.order('jog');
  await app.says('motor on');
  return app;
}

/** The stored picture has fewer shades than the screen that it is made from. */
const saysOutOfService = (emulator: Emulator) => {
  const { pixels } = emulator.picture();
  const near = (a, b) => [0, 8, 16].every((shift) => Math.abs(((a >> shift) & 0xff) - ((b >> shift) & 0xff)) < 64);
  return pixels.length === outOfService.length && pixels.every((rgb, i) => near(rgb, outOfService[i]));
};

describe('a built app', () => {
  test.each(['SIGTERM', 'SIGINT', 'SIGHUP'])('stops the motor and then cleans up on %s', async (signal) => {
    const { child, ended } = await jogging('--plc-host', 'plc.local', '--', 'a', 'b');
    child.kill(signal);
    expect(await ended).toEqual({
      code: 0,
      output: expect.stringMatching(/started plc.local a,b[\s\S]*motor off\nlink closed\n/),
    });
  });

  test.each([
    ['exception', 'a bug in a timer'],
    ['rejection', 'a poll timed out'],
    ['component', 'a bug in the page'],
  ])('does so after a stray %s too, shows the fault, and fails', async (order, message) => {
    const png = join(folder, `${order}.png`);
    const app = await jogging('--png', png);
    app.order(order);
    const { code, output } = await app.ended;
    expect([code, output]).toEqual([1, expect.stringContaining(message)]);
    expect(output).toContain('motor off\nlink closed\n');
    const colors = new Set(new Uint32Array(Uint8Array.from(PNG.sync.read(readFileSync(png)).data).buffer));
    // "Panel fault" in red, as bytes of RGB565, and nothing of the page.
    expect([colors.has(0xff5255ff), colors.has(0xff00ff00)]).toEqual([true, false]);
  });

  test('does not wait for ever for a clean-up', async () => {
    const { child, ended } = await started(node([main, '--hang']));
    child.kill('SIGTERM');
    expect((await ended).output).toContain('although a clean-up has not finished within 50 ms');
  });

  test("feeds systemd's watchdog only while the chip answers", async () => {
    const log = join(folder, 'notices');
    chmodSync(join(folder, 'bin/systemd-notify'), 0o755);
    const PATH = join(folder, 'bin') + delimiter + process.env.PATH;
    const app = await started(node([main], { PATH, NOTIFY_SOCKET: log, WATCHDOG_USEC: '40000' }));
    const notices = () => (existsSync(log) ? readFileSync(log, 'utf8') : '');
    await expect.poll(notices, PATIENT).toMatch(/^READY=1\n(WATCHDOG=1\n){2}/);
    app.order('unplug');
    await app.says('healthy: false');
    const fed = notices().split('\n').length;
    // The attempts to restore the chip take as long as many feeds would.
    await expect.poll(() => app.output().split('unplugged').length, PATIENT).toBeGreaterThan(6);
    // One may have been on its way.
    expect(notices().split('\n').length).toBeLessThanOrEqual(fed + 1);
  });
});

/** A command of the starter's unit, for this build and device. */
function unitCommand(name: string, device: string) {
  const unit = readFileSync(join(ROOT, 'apps/cli/starter/hmi.service'), 'utf8');
  const [, flags] = new RegExp(`^${name}=/usr/bin/env node /opt/hmi/main.mjs (.*)`, 'm').exec(unit);
  const words = flags.split(' ').filter((word) => word !== '--input');
  return [main, ...words.map((word) => (word.startsWith('spidev:') ? device : word))];
}

test.runIf(toolsFor('the test of a kill on spidev', 'spi-device'))(
  "on spidev, the unit's commands leave the panel out of service after a kill",
  async () => {
    // LD_PRELOAD takes no path with a space in it.
    const plain = scratchFolder();
    onTestFinished(() => rmSync(plain, { recursive: true }));
    const [kernel, emulator] = [buildKernel(plain), new Emulator({ strict: true })];
    const run = (name: string) => {
      const { child, broken } = spawnOnSpidev(kernel, emulator, unitCommand(name, 'spidev:/dev/spidev9.0'));
      onTestFinished(() => expect(broken).toEqual([]));
      return follow(child);
    };
    const { child, ended } = await started(run('ExecStart'));
    child.kill('SIGKILL');
    await ended;
    expect(emulator.picture().pixels[0]).toBe(LIVE);
    expect(await run('ExecStopPost').ended).toEqual({ code: 0, output: '' });
    expect(saysOutOfService(emulator)).toBe(true);
  },
);

describe.runIf(toolsFor('the tests of a kill on the bridge', 'serialport'))('on the bridge', () => {
  let sketch: string;
  beforeAll(() => {
    sketch = buildDue(join(folder, 'due'));
  });

  async function onBoard(port, program = sketch, ...args: string[]) {
    const emulator = new Emulator({ strict: true });
    const due = await startDue(program, emulator, port);
    onTestFinished(() => {
      due.stop();
      expect(due.broken).toEqual([]);
    });
    const app = await started(node([...unitCommand('ExecStart', due.device), ...args]));
    await expect.poll(() => emulator.picture().pixels[0], PATIENT).toBe(LIVE);
    /** Time passes for the Due, until it shows its picture. */
    const goesOutOfService = () =>
      expect.poll(() => due.order('idle', 4000).then(() => saysOutOfService(emulator)), PATIENT).toBe(true);
    return { app, emulator, goesOutOfService, device: due.device };
  }

  test.each(['native', 'programming'])('the Due says so by itself after a kill, on its %s port', async (port) => {
    const { app, goesOutOfService } = await onBoard(port);
    app.child.kill('SIGKILL');
    await app.ended;
    await goesOutOfService();
  });

  test('a host that has stalled takes no press made meanwhile, and restores its picture', async () => {
    const resume = join(folder, 'resume');
    const { app, emulator, goesOutOfService } = await onBoard('native', sketch, '--', resume);
    app.order('stall');
    await app.says('stalled');
    await goesOutOfService();
    writeFileSync(resume, '');
    await app.says('the picture is restored');
    expect(emulator.picture().pixels.every((rgb) => rgb === LIVE)).toBe(true);
    expect(app.output()).not.toContain('motor on');
  });

  test('a sketch that stores no picture is served, with a warning, and the unit covers for it', async () => {
    const { app, emulator, device } = await onBoard('native', buildDue(join(folder, 'first'), '-DBLITKIT_NO_STANDBY'));
    expect(app.output()).toMatch(/warning: .* out-of-service picture .* has an earlier sketch/);
    app.child.kill('SIGKILL');
    await app.ended;
    expect((await node(unitCommand('ExecStopPost', device)).ended).code).toBe(0);
    await expect.poll(() => saysOutOfService(emulator), PATIENT).toBe(true);
  });
});
