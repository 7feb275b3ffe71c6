import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fitCalibration } from '@blitkit/driver/chip';
import { openInput } from 'blitkit/driver/node';
import { describe, expect, onTestFinished, test } from 'vitest';
import { key, LIFT, plugInput, press } from './stand-ins/evdev.ts';
import { scratchFolder } from './stand-ins/wire.ts';

const panel = { width: 480, height: 272 };
const PATIENT = { timeout: 10_000, interval: 10 };
const TARGETS = [
  [40, 40],
  [440, 40],
  [440, 230],
  [40, 230],
  [240, 136],
].map(([x, y]) => ({ x, y }));
/** A resistive screen whose axes are swapped, one of them mirrored. */
const resistive = ({ x, y }) => ({ x: Math.round(3900 - y * 13.5), y: Math.round(200 + x * 7.7) });
const SAMPLES = TARGETS.map((target) => ({ target, touched: resistive(target) }));

function newFolder() {
  const folder = scratchFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

async function listen(options) {
  const [events, warnings] = [[], []];
  const input = await openInput({ panel, onWarning: (text) => warnings.push(text), ...options }, (e) => events.push(e));
  onTestFinished(input.close);
  const next = async (count: number) => {
    await expect.poll(() => events.length, PATIENT).toBeGreaterThanOrEqual(count);
    return events.splice(0, count);
  };
  return { next, warnings };
}

describe.runIf(process.platform === 'linux')('openInput', () => {
  async function touch(options, x: number, y: number) {
    const screen = plugInput(join(newFolder(), 'touch'));
    const { next, warnings } = await listen({ devices: [screen.path], recordBytes: 24, ...options });
    screen.send(...press(x, y), ...LIFT);
    const [down] = await next(2);
    screen.unplug();
    return [down.x, down.y, ...warnings];
  }

  test.each([
    [0, [1, 2]],
    [90, [2, 270]],
    [180, [478, 269]],
    [270, [477, 1]],
  ])('a touch screen turned by %i gives panel pixels', async (touchRotation, place) => {
    expect(await touch({ touchRotation }, 1, 2)).toEqual(place);
  });

  test('a screen with its own units asks once for calibration, which then maps them', async () => {
    const { x, y } = resistive({ x: 100, y: 200 });
    expect(await touch({}, x, y)).toEqual([479, 271, expect.stringContaining('blitkit calibrate')]);
    expect(await touch({ raw: true }, x, y)).toEqual([x, y]);
    const calibration = join(newFolder(), 'touch.json');
    writeFileSync(calibration, `\ufeff${JSON.stringify(fitCalibration(SAMPLES, panel))}`);
    expect(await touch({ calibration }, x, y)).toEqual([100, 200]);
  });

  test("a finger on a second screen does not release the first one's press", async () => {
    const [left, right] = ['left', 'right'].map((name) => plugInput(join(newFolder(), name)));
    const { next } = await listen({ devices: [left.path, right.path], recordBytes: 24 });
    left.send(...press(5, 6));
    await next(1);
    right.send(...press(70, 80), ...LIFT, key(28, 1));
    expect(await next(1)).toMatchObject([{ type: 'key' }]);
    left.send(...LIFT);
    expect(await next(1)).toEqual([{ type: 'pointer', phase: 'up', x: 5, y: 6 }]);
    for (const screen of [left, right]) screen.unplug();
  });

  test('finds devices in a folder, cancels when one is pulled, and reads it again when it returns', async () => {
    const folder = newFolder();
    const { next, warnings } = await listen({ devices: [folder], recordBytes: 24 });
    expect(warnings).toEqual([`no input devices in ${folder} yet`]);
    const first = plugInput(join(folder, 'event3'));
    first.send(...press(5, 6));
    await next(1);
    first.unplug();
    expect(await next(2)).toEqual([{ type: 'pointer', phase: 'cancel', x: 5, y: 6 }, { type: 'lost' }]);
    const second = plugInput(join(folder, 'event3'));
    second.send(key(28, 1));
    expect(await next(1)).toEqual([{ type: 'key', key: 'Enter', phase: 'down' }]);
    second.unplug();
  });
});

test('a missing device is named, with where to look', async () => {
  await expect(listen({ devices: [join(newFolder(), 'touch')] })).rejects.toThrow(/touch: no such input.*by-id/);
});

test.each([
  ['{"version":1,', /JSON/],
  ['null', /not a JSON object/],
  ['{"version":2}', /version 2 needs a newer blitkit/],
  ['{"version":1,"matrix":[1,0,0,0,1,"0"]}', /six numbers/],
  ['{"version":1,"matrix":[0,0,0,0,0,0]}', /one line/],
  ['{"version":1,"matrix":[1,0,0,0,1,0]}', /"panel" must/],
  ['{"version":1,"matrix":[1,0,0,0,1,0],"panel":{"width":320,"height":240}}', /for a 320x240 panel, not 480x272/],
])('the calibration %s is refused', async (text, reason) => {
  const calibration = join(newFolder(), 'touch.json');
  writeFileSync(calibration, text);
  const opening = listen({ devices: [], calibration });
  await expect(opening).rejects.toThrow(`${calibration}: not a usable calibration`);
  await expect(opening).rejects.toThrow(reason);
});

test('a fit refuses a missed target, and touches that all land alike', () => {
  const missed = SAMPLES.with(4, { target: TARGETS[4], touched: resistive({ x: 300, y: 136 }) });
  expect(() => fitCalibration(missed, panel)).toThrow(/disagree by \d+ pixels/);
  const stuck = TARGETS.map((target) => ({ target, touched: { x: 4095, y: target.y } }));
  expect(() => fitCalibration(stuck, panel)).toThrow(/one line/);
});
