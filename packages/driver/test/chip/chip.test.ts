import { rotateSize } from '@blitkit/core';
import { Chip } from '@blitkit/driver/chip';
import { BusError, panelToUpright, REG, uprightToPanel } from 'blitkit/driver';
import { expect, test } from 'vitest';
import { runningChip, sender } from './bench.ts';

const moveTo = (x: number) => (batch) => batch.setRegisters([[REG.PIP_X, x]]);

test('jobs run in the order given, whole, and past one that fails', async () => {
  const { emulator } = await runningChip();
  const chip = Chip.on(emulator);
  const seen = [];
  const job = (x: number) => async (send) => {
    await send(moveTo(x));
    await new Promise(setImmediate);
    seen.push(emulator.register(REG.PIP_X));
    if (x === 2) throw new Error('two');
  };
  const outcomes = await Promise.allSettled([1, 2, 3].map((x) => chip.inTurn(job(x))));
  expect(seen).toEqual([1, 2, 3]);
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
});

test('a value from a batch that failed is written again', async () => {
  const { emulator, send } = await runningChip();
  emulator.faults.failAfter = 0;
  await expect(send(moveTo(7))).rejects.toThrow(BusError);
  await send(moveTo(7));
  expect(emulator.register(REG.PIP_X)).toBe(7);
});

test('only batches that write are counted as writes', async () => {
  const { emulator, send } = await runningChip();
  const before = Chip.on(emulator).writes;
  for (const build of [moveTo(1), moveTo(1), (batch) => batch.readMemory(0, 1)]) await send(build);
  expect(Chip.on(emulator).writes).toBe(before + 1);
});

test('whatever a custom transport throws is a bus error', async () => {
  const failure = await sender({ run: () => Promise.reject(new Error('EIO')) })(moveTo(1)).catch((error) => error);
  expect(failure).toBeInstanceOf(BusError);
  expect(failure.message).toBe('EIO');
});

test.each([
  [0, { x: 1, y: 2 }],
  [90, { x: 2, y: 270 }],
  [180, { x: 478, y: 269 }],
  [270, { x: 477, y: 1 }],
] as const)('at %i degrees counter-clockwise, upright 1,2 is panel %o, and back', (rotation, onPanel) => {
  const panel = { width: 480, height: 272 };
  expect(uprightToPanel({ x: 1, y: 2 }, rotateSize(panel, rotation), rotation)).toEqual(onPanel);
  expect(panelToUpright(onPanel, panel, rotation)).toEqual({ x: 1, y: 2 });
});
