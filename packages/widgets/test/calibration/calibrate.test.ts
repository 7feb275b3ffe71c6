import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Emulator, ManualClock, uprightToPanel } from 'blitkit/driver';
import { calibrate } from 'blitkit/widgets';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { absolute, key, LIFT, plugInput, press, SYNC } from '../../../driver/test/hardware/stand-ins/evdev.ts';
import { scratchFolder } from '../../../driver/test/hardware/stand-ins/wire.ts';

const PATIENT = { timeout: 20_000, interval: 5 };
/** A resistive screen whose axes are swapped, one of them mirrored. */
const resistive = ({ x, y }) => [4000 - y * 14, 200 + x * 8] as const;

const flatten = (nodes) => nodes.flatMap((node) => (node.type === 'group' ? flatten(node.children) : node));

async function begin(rotation = 0, save = vi.fn()) {
  const folder = scratchFolder();
  const touch = plugInput(join(folder, 'touch'));
  onTestFinished(() => {
    touch.unplug();
    rmSync(folder, { recursive: true });
  });
  const clock = new ManualClock();
  let nodes = [];
  const result = calibrate({
    device: new Emulator({ strict: true }),
    display: { rotation },
    clock,
    input: { devices: [touch.path], recordBytes: 24, calibration: join(folder, 'absent.json') },
    onFrame: ({ scene }) => {
      nodes = flatten(scene.main.children);
    },
    save,
  });
  result.catch(() => {});
  const words = () => nodes.flatMap(({ text }) => text ?? []).join(' ');
  const says = (text: string) => expect.poll(words, PATIENT).toContain(text);
  /** Touches the cross, which is found in the scene, after a wild first reading. */
  const touchCross = async (step: number, miss = 0) => {
    await says(`${step} of 5`);
    await clock.advance(500);
    const { cx, cy } = nodes.find(({ type }) => type === 'circle');
    const upright = rotation % 180 ? { width: 272, height: 480 } : { width: 480, height: 272 };
    const [x, y] = resistive(uprightToPanel({ x: cx - 0.5 + miss, y: cy - 0.5 }, upright, rotation));
    const settle = [absolute(0, x - 1), absolute(1, y), SYNC, absolute(0, x), SYNC, absolute(1, y + 1), SYNC];
    const bounce = [...press(x, y), ...LIFT];
    touch.send(...press(4095, 0), ...settle, absolute(1, y), SYNC, ...LIFT, ...bounce);
  };
  const touchAll = async (miss = 0) => {
    for (const step of [1, 2, 3, 4, 5]) await touchCross(step, step === 2 ? miss : 0);
  };
  return { result, save, touch, says, words, touchAll };
}

describe.runIf(process.platform === 'linux')('calibrate', () => {
  test.each([0, 90, 180, 270])('finds how the touch screen lies on the panel, at rotation %i', async (rotation) => {
    const { result, save, words, touchAll } = await begin(rotation);
    await touchAll();
    const calibration = await result;
    const exact = [0, 1 / 8, -25, -1 / 14, 0, 4000 / 14];
    expect(calibration.matrix).toEqual(exact.map((value) => expect.closeTo(value, 6)));
    expect([save.mock.calls, words()]).toEqual([[[calibration]], 'Calibration saved']);
  });

  test('starts again after a missed cross, and Escape saves nothing', async () => {
    const { result, save, says, words, touch, touchAll } = await begin();
    await touchAll(-120);
    await says('One was missed. Once more: 1 of 5');
    touch.send(key(1, 1));
    expect([await result, save.mock.calls, words()]).toEqual([undefined, [], 'Not calibrated']);
  });

  test('does not claim to have saved when that fails', async () => {
    const { result, words, touchAll } = await begin(0, vi.fn().mockRejectedValue(new Error('read-only')));
    await touchAll();
    await expect(result).rejects.toThrow('read-only');
    expect(words()).toBe('Not calibrated');
  });
});
