import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '@blitkit/core';
import { afterAll, expect, test } from 'vitest';
import { EvdevDecoder } from '../../src/input/decoder.ts';
import { EventDevice } from '../../src/input/event-device.ts';
import { absolute, key, plugInput, SYNC } from './stand-ins/evdev.ts';
import { here } from './stand-ins/spidev.ts';
import { compile, scratchFolder, toolsFor } from './stand-ins/wire.ts';

const [SLOT, X, Y, ID] = [0x2f, 0x35, 0x36, 0x39];
const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

/** A touch screen behind the kernel's filter, which sends only what has changed. */
function touchScreen() {
  const slots = [0, 1, 2].map(() => ({ [ID]: -1, [X]: 0, [Y]: 0 }));
  let current = 0;
  const touches = () => slots.some((slot) => slot[ID] >= 0);
  const change = (index, values) => {
    const touched = touches();
    const changed = values.filter(([code, value]) => slots[index][code] !== value);
    if (changed.length === 0) return [];
    const records = [...(index === current ? [] : [[SLOT, index]]), ...changed].map(([c, v]) => absolute(c, v));
    Object.assign(slots[index], Object.fromEntries(changed));
    current = index;
    return [...records, ...(touches() === touched ? [] : [key(0x14a, Number(!touched))]), SYNC];
  };
  const ioctl = (_, request, answer) => {
    const number = request & 0xff;
    if (number === 0x0a) answer.set([answer[0], ...slots.map((slot) => slot[answer[0]])]);
    if (number === 0x40 + SLOT) answer.set([current, 0, slots.length - 1]);
    if (number === 0x18) answer[0x14a >> 5] = Number(touches()) << (0x14a & 31);
    return true;
  };
  return { slots, touches, change, ioctl };
}

test.runIf(process.platform === 'linux')(
  'after opening or an overflow, each lone tap lands where it was made, and only its own finger ends it',
  () => {
    const random = seededRandom(12);
    const below = (limit) => Math.floor(random() * limit);
    const pipe = plugInput(join(folder, 'event0'));
    const { slots, touches, change, ioctl } = touchScreen();
    let [ids, taps] = [0, 0];
    const act = () => {
      const index = below(3);
      const [down, alone] = [slots[index][ID] >= 0, !touches()];
      // Few places, so that coordinates repeat.
      const place = [X, Y].map((code) => [code, below(3)]);
      if (down && random() < 0.8) return { index, phase: 'up', records: change(index, [[ID, -1]]) };
      if (!down && !alone && random() < 0.6) return { records: [] };
      const records = change(index, down ? place : [[ID, ++ids], ...place]);
      return { index, phase: down ? 'move' : alone && 'down', records };
    };
    for (let opening = 0; opening < 100; opening++) {
      for (let unseen = below(6); unseen > 0; unseen--) act();
      const device = new EventDevice(pipe.path, new EvdevDecoder(24, {}), ioctl);
      let pointer: number | undefined;
      for (let step = 0; step < 30; step++) {
        if (random() < 0.1) {
          for (let lost = below(4); lost > 0; lost--) act();
          pipe.send([0, 3, 0], ...act().records.slice(-2), ...act().records);
          expect(device.read().map((event) => event.phase ?? event.type)).toEqual(
            pointer === undefined ? ['lost'] : ['cancel', 'lost'],
          );
          pointer = undefined;
        }
        const { index, phase, records } = act();
        if (records.length === 0) continue;
        if (phase === 'down') [pointer, taps] = [index, taps + 1];
        pipe.send(...records);
        const expected = { type: 'pointer', phase, x: slots[index][X], y: slots[index][Y] };
        expect(device.read()).toEqual(pointer === index ? [expected] : []);
        if (phase === 'up' && pointer === index) pointer = undefined;
      }
      device.close();
    }
    pipe.unplug();
    expect(taps).toBeGreaterThan(300);
  },
);

test.runIf(toolsFor("the test of evdev's ioctls", 'koffi'))("asks the kernel in the kernel's own terms", () => {
  const kernel = compile(join(folder, 'evdev.so'), '-shared', '-fPIC', here('evdev-kernel.cpp'));
  const script = `const { loadIoctl, readTouchState } = await import('./packages/driver/src/input/touch/state.ts');
    console.log(JSON.stringify(readTouchState(await loadIoctl(), 0)));`;
  const printed = execFileSync(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', script], {
    cwd: here('../../../../..'),
    env: { ...process.env, LD_PRELOAD: kernel },
  });
  const slots = [-1, 0, 1].map((id, i) => ({ id, x: 100 + i, y: 200 + i }));
  expect(JSON.parse(String(printed))).toEqual({ x: 11, y: 12, pressure: 13, buttonDown: true, slot: 1, slots });
});
