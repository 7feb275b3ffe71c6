import { BUS_MODELS, busMilliseconds, busTime, frameStep, measureTraffic, type Step } from 'blitkit/driver';
import { expect, test } from 'vitest';
import { joinAnswers, splitSteps } from '../../src/bus/split.ts';
import { bytes, hex, wire } from '../chip/bench.ts';

const poll = (mask: number) =>
  ({ kind: 'poll', address: 0x60884, mask, value: 0, timeoutMicros: 1, waitsFor: 'it' }) as const;

test('a write is 80, the address high byte first, and the data', () => {
  expect(hex(frameStep({ kind: 'write', address: 0x51234, data: bytes('aa bb') }))).toBe('80 05 12 34 aa bb');
});

test('a read is C0, the address, a dummy byte, and a byte for each answer', () => {
  expect(hex(frameStep({ kind: 'read', address: 0x60802, length: 2 }))).toBe('c0 06 08 02 00 00 00');
});

test('a poll reads the high byte only if its mask reaches it', () => {
  expect(wire([poll(0x01), poll(0x8000)])).toEqual(['c0 06 08 84 00 00', 'c0 06 08 84 00 00 00']);
});

test('traffic counts a poll once and a delay not at all', () => {
  const steps: Step[] = [{ kind: 'write', address: 0, data: bytes('01') }, { kind: 'delay', micros: 5 }, poll(1)];
  expect(measureTraffic(steps)).toEqual({ bytes: 11, transactions: 2 });
});

test('a full RGB565 frame takes 104 ms at 20 MHz', () => {
  expect(busMilliseconds(480 * 272 * 2)).toBeCloseTo(104.448);
  expect(busMilliseconds(1000, 1e6)).toBe(8);
});

test('splitting gives each piece its address, and never parts a register', () => {
  const steps: Step[] = [
    { kind: 'write', address: 0x60888, data: bytes('01 02 03 04 05') },
    { kind: 'read', address: 0xff, length: 3 },
    { kind: 'read', address: 0, length: 1 },
  ];
  expect(wire(splitSteps(steps, 3))).toEqual([
    '80 06 08 88 01 02',
    '80 06 08 8a 03 04',
    '80 06 08 8c 05',
    'c0 00 00 ff 00 00 00',
    'c0 00 01 01 00 00',
    'c0 00 00 00 00 00',
  ]);
  expect(joinAnswers(steps, [bytes('0a 0b'), bytes('0c 0d')]).map(hex)).toEqual(['0a 0b 0c', '0d']);
});

test('bus time counts transactions and waits', () => {
  const traffic = { bytes: 1000, transactions: 10, waits: 5 };
  expect(Object.values(BUS_MODELS).map((model) => busTime(traffic, model))).toEqual(
    [0.75, 7, 88.54].map((milliseconds) => expect.closeTo(milliseconds)),
  );
});
