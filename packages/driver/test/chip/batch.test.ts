import { Batch, ChipState } from '@blitkit/driver/chip';
import { REG } from 'blitkit/driver';
import { describe, expect, test } from 'vitest';
import { bytes, wire } from './bench.ts';

const START = '80 06 08 80 01';
const STATUS = 'c0 06 08 84 00 00';
const AREA = { bytesPerPixel: 2, destination: 0x12340, pitch: 480, width: 300, height: 20 } as const;
const FILL = { kind: 'fill', ...AREA, color: 0xf800 } as const;

/** The wire bytes of the last of some batches. */
function sent(...builds: ((batch: Batch) => unknown)[]) {
  return sentAtCharge(0, ...builds);
}

function sentAtCharge(charge: number, ...builds: ((batch: Batch) => unknown)[]) {
  const state = new ChipState();
  return builds
    .map((build) => {
      const batch = new Batch(state, charge);
      build(batch);
      return wire(batch.steps);
    })
    .at(-1);
}

const set =
  (...values: [number, number][]) =>
  (batch: Batch) =>
    batch.setRegisters(values);
const blit = (what) => (batch: Batch) => batch.blit(what);

describe('registers', () => {
  const position = set([REG.PIP_WIDTH, 0x100], [REG.PIP_HEIGHT, 2], [REG.PIP_X, 3], [REG.PIP_Y, 4]);

  test('lie at 0x60800, low byte first, and neighbours share a burst', () => {
    expect(sent((batch) => batch.writeRegister(REG.PIP_X, 0x1234))).toEqual(['80 06 08 5a 34 12']);
    expect(sent(position)).toEqual(['80 06 08 56 00 01 02 00 03 00 04 00']);
  });

  test('cost nothing when unchanged, and a low byte may go alone but never a high one', () => {
    expect(sent(position, position)).toEqual([]);
    expect(sent(position, set([REG.PIP_WIDTH, 0x105]))).toEqual(['80 06 08 56 05']);
    expect(sent(position, set([REG.PIP_WIDTH, 0x200]))).toEqual(['80 06 08 56 00 02']);
  });

  test('are bridged by known values where that beats a new header', () => {
    expect(sent(position, set([REG.PIP_WIDTH, 0x101], [REG.PIP_Y, 9]))).toEqual(['80 06 08 56 01 01 02 00 03 00 09']);
    expect(sent(set([REG.PIP_WIDTH, 1], [REG.PIP_X, 9]))).toEqual(['80 06 08 56 01 00', '80 06 08 5a 09 00']);
  });

  test('are bridged further when transactions are dear', () => {
    const known = set([0x50, 0], [0x52, 0], [0x54, 0], [0x56, 0], [0x58, 0]);
    const ends = set([0x50, 1], [0x58, 2]);
    expect(sent(known, ends)).toEqual(['80 06 08 50 01', '80 06 08 58 02']);
    expect(sentAtCharge(50, known, ends)).toEqual(['80 06 08 50 01 00 00 00 00 00 00 00 02']);
  });

  test('are all unknown again after a reset', () => {
    expect(sent(position, (batch) => batch.writeRegister(REG.RESET, 0x100), position)).toEqual(sent(position));
  });
});

test('a look-up table entry is blue, green, red, unused', () => {
  expect(sent((batch) => batch.writeLut('main', 0, [0x112233]))).toEqual(['80 06 00 00 33 22 11 00']);
  expect(sent((batch) => batch.writeLut('pip', 2, [0x112233]))).toEqual(['80 06 04 08 33 22 11 00']);
});

describe('blits', () => {
  test('a fill of 0xF800', () => {
    expect(sent(blit(FILL))).toEqual([
      '80 06 08 82 04 00 00 00 02 00 00 00 00 00 40 23 01 00 e0 01 2c 01 14 00',
      '80 06 08 9a 00 f8',
      START,
    ]);
  });

  test('the next waits, and writes its address anew but nothing that is unchanged', () => {
    expect(sent(blit(FILL), blit({ ...FILL, color: 0x1234 }))).toEqual([
      STATUS,
      '80 06 08 8c 40 23 01',
      '80 06 08 9a 34 12',
      START,
    ]);
  });

  test('a move onto itself runs backwards, from the last byte of each side', () => {
    // The last byte is (19 x 480 + 300) x 2 - 1 = 0x4997 beyond the first.
    expect(sent(blit({ kind: 'move', ...AREA, source: 0x12000 }))).toEqual([
      '80 06 08 82 04 00 00 00 01 00 97 69 01 00 d7 6c 01 00 e0 01 2c 01 14 00',
      START,
    ]);
  });

  test('a copy from a packed tile sets source linear', () => {
    expect(sent(blit({ kind: 'move', ...AREA, source: 0x50000, packedSource: true }))).toEqual([
      '80 06 08 82 05 00 00 00 00 00 00 00 05 00 40 23 01 00 e0 01 2c 01 14 00',
      START,
    ]);
  });

  test('an expansion at 24 bits', () => {
    const colors = { background: 0x112233, foreground: 0xaabbcc };
    expect(sent(blit({ kind: 'expand', ...AREA, bytesPerPixel: 3, source: 0x5fa01, ...colors }))).toEqual([
      '80 06 08 82 09 00 00 00 04 00 01 fa 05 00 40 23 01 00 e0 01 2c 01 14 00 33 22 11 00 cc bb aa',
      START,
    ]);
  });

  test('memory waits for a blit only if the blit uses it', () => {
    const write = (address: number) => (batch: Batch) => batch.writeMemory(address, bytes('ff'));
    expect(sent(blit(FILL), write(0x16cd7))).toEqual([STATUS, '80 01 6c d7 ff']);
    expect(sent(blit(FILL), write(0x16cd8))).toEqual(['80 01 6c d8 ff']);
    expect(sent(blit(FILL), (batch) => batch.readMemory(0x1233f, 2))).toEqual([STATUS, 'c0 01 23 3f 00 00 00']);
  });
});
