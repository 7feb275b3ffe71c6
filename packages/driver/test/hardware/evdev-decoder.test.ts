import { describe, expect, test } from 'vitest';
import { EvdevDecoder } from '../../src/input/decoder.ts';
import { absolute, key, LIFT, press, records, relative, SYNC } from './stand-ins/evdev.ts';

const slot = (index: number) => absolute(0x2f, index);
const id = (value: number) => absolute(0x39, value);
const at = (x: number, y: number) => [absolute(0x35, x), absolute(0x36, y)];
const CONTACT = [0, 2, 0] as const;
const DROPPED = [0, 3, 0] as const;

function describeEvent(event) {
  if (event.type === 'pointer') return `${event.phase} ${event.x},${event.y}`;
  if (event.type === 'key') return `${event.phase} ${event.shift ? 'shift+' : ''}${event.key}`;
  return event.type === 'turn' ? `turn ${event.steps}` : event.type;
}

describe.each([16, 24])('%i-byte records', (size) => {
  /** Feeds the bytes seven at a time, so that records straddle reads. */
  function decode(list, options = {}) {
    const decoder = new EvdevDecoder(size, options);
    const bytes = records(list, size);
    const events = [];
    for (let i = 0; i < bytes.length; i += 7) events.push(...decoder.decode(bytes.subarray(i, i + 7)));
    return events.map(describeEvent).join('; ');
  }

  test('single touch, whose unchanged axes are not sent again', () => {
    const again = [key(0x14a, 1), SYNC, ...LIFT];
    expect(decode([...press(10, 20), absolute(1, 25), SYNC, absolute(0x18, 9), SYNC, ...LIFT, ...again])).toBe(
      'down 10,20; move 10,25; up 10,25; down 10,25; up 10,25',
    );
  });

  test('a touch is not placed until both axes are known', () => {
    expect(decode([key(0x14a, 1), absolute(0, 5), SYNC, absolute(1, 6), SYNC])).toBe('down 5,6');
  });

  test('a screen that reports only pressure, or a mouse button', () => {
    const place = [absolute(0, 1), absolute(1, 2)];
    expect(decode([...place, absolute(0x18, 99), SYNC, absolute(0x18, 0), SYNC])).toBe('down 1,2; up 1,2');
    expect(decode([...place, SYNC, key(0x110, 1), SYNC, key(0x110, 0), SYNC])).toBe('down 1,2; up 1,2');
  });

  test('slots: the first finger is the pointer, and the second never presses', () => {
    const first = [id(7), ...at(1, 2), ...press(1, 2)];
    const second = [slot(1), id(8), ...at(50, 60), SYNC];
    const firstLeaves = [slot(0), absolute(0x35, 3), SYNC, id(-1), absolute(0, 50), SYNC];
    const secondLeaves = [slot(1), ...at(51, 61), SYNC, id(-1), ...LIFT];
    expect(decode([...first, ...second, ...firstLeaves, ...secondLeaves, id(9), SYNC])).toBe(
      'down 1,2; move 3,2; up 3,2; down 51,61',
    );
  });

  test('slots: a new finger in the same report as the lift of the last', () => {
    expect(decode([id(1), ...at(1, 2), SYNC, id(2), ...at(8, 9), SYNC])).toBe('down 1,2; up 1,2; down 8,9');
  });

  test('multi-touch without slots', () => {
    const two = [...at(3, 4), CONTACT, ...at(70, 80), CONTACT, SYNC];
    expect(decode([...at(1, 2), CONTACT, SYNC, ...two, CONTACT, SYNC])).toBe('down 1,2; move 3,4; up 3,4');
  });

  test('an overflow cancels what is held, and the rest of its report is ignored', () => {
    const after = [key(28, 2), key(28, 0), ...LIFT, ...press(3, 4)];
    expect(decode([key(28, 1), ...press(1, 2), DROPPED, ...press(9, 9), ...after])).toBe(
      'down Enter; down 1,2; cancel 1,2; lost; down 3,4',
    );
  });

  test('without slots, a resting palm never takes over, in whatever order it is listed', () => {
    const report = (...places) => [...places.flatMap(([x, y]) => [...at(x, y), CONTACT]), SYNC];
    const [finger, palm] = [
      [50, 50],
      [150, 200],
    ];
    const held = [...report(finger), ...report(palm, [52, 50])];
    expect(decode([...held, ...report(palm), ...report([151, 200]), ...report()])).toBe(
      'down 50,50; move 52,50; up 52,50',
    );
    expect(decode([...held, ...report([300, 20], palm), ...report([300, 20])])).toBe(
      'down 50,50; move 52,50; up 52,50',
    );
    expect(decode([...held, ...report([400, 9], [9, 400]), ...report(), ...report(palm)])).toBe(
      'down 50,50; move 52,50; up 52,50; down 150,200',
    );
  });

  describe('where the kernel cannot be asked', () => {
    test.each([
      ['single touch', [...press(1, 2), ...LIFT], [key(0x14a, 1), absolute(1, 5), SYNC]],
      ['slots', [id(1), ...at(1, 2), SYNC, id(-1), SYNC], [id(2), absolute(0x36, 5), SYNC]],
    ])('%s: a tap after an overflow may repeat a coordinate', (_, first, second) => {
      expect(decode([...first, DROPPED, SYNC, ...second])).toBe('down 1,2; up 1,2; lost; down 1,5');
    });

    test('a position in the report that overflowed counts', () => {
      expect(decode([...press(1, 2), DROPPED, absolute(0, 7), ...LIFT, key(0x14a, 1), SYNC])).toBe(
        'down 1,2; cancel 1,2; lost; down 7,2',
      );
    });

    test('a slot that was never sent an axis takes it from the single-touch axes', () => {
      expect(decode([id(1), absolute(0x36, 5), ...press(4, 5)])).toBe('down 4,5');
    });

    test('a finger in a slot whose number was not sent is released by itself alone', () => {
      const lands = [id(5), ...at(1, 2), SYNC];
      const another = [slot(0), id(6), ...at(70, 80), SYNC, id(-1), SYNC];
      const earlier = [slot(0), absolute(0x35, 90), SYNC, id(-1), SYNC];
      for (const other of [another, earlier]) {
        expect(decode([...lands, ...other])).toBe('down 1,2');
        expect(decode([...lands, ...other, slot(1), id(-1), SYNC])).toBe('down 1,2; up 1,2');
      }
    });

    test('a slot keeps the position that it had before its number was sent', () => {
      const two = [id(1), ...at(1, 2), SYNC, id(-1), slot(1), id(2), ...at(8, 9), SYNC, id(-1), SYNC];
      expect(decode([...two, slot(0), id(3), SYNC])).toBe('down 1,2; up 1,2; down 8,9; up 8,9; down 1,2');
    });
  });

  test('keys have DOM names, repeat, and go up under the name that they went down with', () => {
    expect(decode([key(103, 1), key(103, 2), key(103, 0), key(59, 1), key(57, 1), key(82, 1), key(500, 1)])).toBe(
      'down ArrowUp; down ArrowUp; up ArrowUp; down F1; down  ; down 0',
    );
    expect(decode([key(42, 1), key(15, 1), key(30, 1), key(42, 0), key(30, 0)])).toBe(
      'down shift+Tab; down shift+A; up A',
    );
    expect(decode([key(256, 1)], { keys: { 256: 'Enter' } })).toBe('down Enter');
  });

  test('encoders turn on any axis, and a mouse only by its wheel', () => {
    const turns = [relative(0, 1), SYNC, relative(7, -2), SYNC];
    expect(decode(turns)).toBe('turn 1; turn -2');
    expect(decode(turns, { reverseEncoder: true })).toBe('turn -1; turn 2');
    const wheel = [relative(8, -1), relative(11, -120), SYNC];
    expect(decode([relative(0, 5), relative(1, 3), SYNC, relative(0, 9), SYNC, ...wheel])).toBe('turn 1');
  });
});
