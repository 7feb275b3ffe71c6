import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Emulator, ManualClock, REG } from 'blitkit/driver';
import { openDevice } from 'blitkit/driver/node';
import { Display } from 'blitkit/scene';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { buildDue, startDue } from '../../../driver/test/hardware/stand-ins/due.ts';
import { scratchFolder, toolsFor } from '../../../driver/test/hardware/stand-ins/wire.ts';
import { fingerprint, freshPicture, sceneAt } from './rig.ts';

const SCENES = 12;
const MOST_ROUNDS = 10;

/** Arms a fault for the next frame, given a random number. May give what ends the fault. */
type Fault = (dice: number) => unknown;

const chipFaults = (emulator: Emulator): Record<string, Fault> => ({
  reset: (dice) => emulator.glitch({ scrambleMemory: dice % 2 === 0 }),
  register: (dice) => {
    const index = [REG.PLL_MULTIPLIER, REG.PANEL_WIDTH, REG.MAIN_MODE, REG.MAIN_ADDRESS_LOW][dice % 4];
    emulator.corruptRegister(index, emulator.register(index) ^ 4);
  },
});

/** Each fault must be seen to strike, by `strikes` or by an error event, and end in the exact picture. */
async function inject(count: number, seed: number, emulator, transport, faults, strikes = async () => 0) {
  const clock = new ManualClock();
  const display = await Display.open({ transport, clock, healthCheck: { pictureBytes: 64 } });
  let errors = 0;
  display.on('error', () => errors++);
  const pass = (milliseconds: number) => clock.advance(milliseconds, () => display.settled());
  const trials = fc.tuple(
    fc.constantFrom(...Object.keys(faults)),
    fc.nat(9999),
    fc.integer({ min: 1, max: SCENES - 1 }),
  );
  let scene = 0;
  await display.show(sceneAt(scene));
  for (const [index, [name, dice, stride]] of fc.sample(trials, { seed, numRuns: count, unbiased: true }).entries()) {
    const before = errors + (await strikes());
    const end = await faults[name](dice);
    scene = (scene + stride) % SCENES;
    await display.show(sceneAt(scene));
    if (typeof end === 'function') {
      await pass(dice % 500);
      await end();
    }
    await pass(1000);
    for (let round = 0; round < MOST_ROUNDS && display.health.state !== 'ok'; round++) await pass(2000);
    const struck = errors + (await strikes()) > before;
    const outcome = { struck, state: display.health.state, picture: fingerprint(emulator.picture()) };
    expect(outcome, `fault ${index}: ${name} ${dice}`).toEqual({
      struck: true,
      state: 'ok',
      picture: await freshPicture(scene),
    });
  }
  expect(Object.values(display.planner.blitter)).toEqual([true, true, true, true]);
  await display.close();
}

test('500 faults of the bus and the chip each end in the exact picture', async () => {
  const emulator = new Emulator({ strict: true });
  const set = (faults) => void Object.assign(emulator.faults, faults);
  await inject(500, 781, emulator, emulator, {
    ...chipFaults(emulator),
    errorMidFrame: (dice) => set({ failAfter: dice % 12 }),
    stuckBlitter: () => set({ stuckBlitter: 'once' }),
    scrambledMemory: (dice) => {
      for (let at = dice % 16; at < emulator.memory.length; at += 16) emulator.memory[at] ^= 0x55;
    },
    disconnect: (dice) => {
      set({ unplugged: true });
      if (dice % 2) emulator.glitch({ scrambleMemory: true });
      return () => set({ unplugged: false });
    },
  });
});

describe.runIf(toolsFor('the serial fault tests', 'serialport'))('through the bridge', () => {
  const folder = scratchFolder();
  let program: string;
  beforeAll(() => {
    program = buildDue(join(folder, 'due'));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.concurrent('a board that is deaf for 2.5 s, then sends junk, shows a whole first frame', async (context) => {
    const emulator = new Emulator({ strict: true });
    const { device, stop } = await startDue(program, emulator, 'programming', 2500);
    context.onTestFinished(stop);
    const display = await Display.open({ transport: await openDevice(device), healthCheck: true });
    await display.show(sceneAt(2));
    await display.close();
    expect(fingerprint(emulator.picture())).toBe(await freshPicture(2));
  });

  // Side by side, since much of their time is spent waiting out silences.
  test.concurrent.for([
    ['native', 1],
    ['programming', 2],
  ] as const)('250 faults on the %s port each end in the exact picture', async ([port, seed], { onTestFinished }) => {
    const emulator = new Emulator({ strict: true, blitMicros: (pixels) => pixels / 2000 });
    const { device, order, stop, broken, transactions } = await startDue(program, emulator, port);
    onTestFinished(stop);
    const trap = (name: string) => (dice: number) => order(name, dice % 60);
    const faults = {
      reset: chipFaults(emulator).reset,
      ...Object.fromEntries(
        ['dropIn', 'damageIn', 'dropOut', 'damageOut', 'restartIn'].map((name) => [name, trap(name)]),
      ),
      disconnect: async (dice) => {
        await order('unplugIn', dice % 60);
        return () => {
          emulator.glitch({ scrambleMemory: true });
          return order('plug');
        };
      },
    };
    const strikes = async () => {
      transactions.length = 0;
      return (await order()).struck;
    };
    await inject(250, seed, emulator, await openDevice(device), faults, strikes);
    expect(broken).toEqual([]);
  });
});
