import { BusError, REG } from 'blitkit/driver';
import { expect, test } from 'vitest';
import { bytes, hex, runningChip } from '../chip/bench.ts';

const FILL = { kind: 'fill', bytesPerPixel: 2, destination: 0, pitch: 480, width: 9, height: 9, color: 1 } as const;
const STATUS = 'c0 06 08 84 00 00';

/** Runs a blit from literal registers, 82h to 9Ch, on memory that starts 00 01 02 ... and gives that memory. */
async function afterBlit({ format, command, source = 0, destination, pitch = 4, width, height }) {
  const { emulator } = await runningChip();
  emulator.memory.set(Array.from({ length: 12 }, (_, i) => i));
  emulator.memory.set([0b1000_1101, 0b1], 0x21);
  const words = [format, 0, command, source, 0, destination, 0, pitch, width, height, 0xb1b0, 0xb2, 0xf1f0, 0xfff2];
  emulator.transfer(Uint8Array.of(...bytes('80 06 08 82'), ...words.flatMap((word) => [word & 0xff, word >> 8])));
  emulator.transfer(bytes('80 06 08 80 01'));
  return hex(emulator.memory.subarray(0, 12));
}

test.each([
  ['fills rows a pitch apart', [0, 2, 0, 1, 2, 2], '00 f0 f0 03 04 f0 f0 07 08 09 0a 0b'],
  ['fills a linear destination', [2, 2, 0, 1, 2, 2], '00 f0 f0 f0 f0 05 06 07 08 09 0a 0b'],
  ['fills at 16 bits, with the pitch in pixels', [4, 2, 0, 0, 1, 2], 'f0 f1 02 03 04 05 06 07 f0 f1 0a 0b'],
  ['fills at 24 bits', [8, 2, 0, 3, 2, 1], '00 01 02 f0 f1 f2 f0 f1 f2 09 0a 0b'],
  ['moves forwards', [0, 0, 5, 0, 3, 2], '05 06 07 03 09 0a 0b 07 08 09 0a 0b'],
  ['moves backwards from the last byte', [0, 1, 6, 11, 3, 2], '00 01 02 03 04 00 01 02 08 04 05 06'],
  ['moves backwards at 16 bits', [4, 1, 3, 5, 2, 1], '00 01 00 01 02 03 06 07 08 09 0a 0b'],
  ['smears a move in the wrong direction', [0, 0, 0, 1, 3, 1], '00 00 00 00 04 05 06 07 08 09 0a 0b'],
  ['copies from a linear source', [1, 0, 8, 0, 2, 2], '08 09 02 03 0a 0b 06 07 08 09 0a 0b'],
  ['expands lowest bit first, rows unpadded', [1, 4, 0x21, 0, 3, 3], 'f0 b0 f0 03 f0 b0 b0 07 b0 f0 f0 0b'],
  ['expands at 24 bits', [9, 4, 0x21, 0, 2, 1], 'f0 f1 f2 b0 b1 b2 06 07 08 09 0a 0b'],
])('the blitter %s', async (_, [format, command, source, destination, width, height], memory) => {
  expect(await afterBlit({ format, command, source, destination, width, height })).toBe(memory);
});

async function twoBlits(options) {
  const log: string[] = [];
  const chip = await runningChip({ ...options, onTransaction: (sent) => log.push(hex(sent)) });
  await chip.send((batch) => batch.blit(FILL));
  log.length = 0;
  return { ...chip, log, second: chip.send((batch) => batch.blit({ ...FILL, color: 2 })) };
}

test('while the blitter stays busy for five polls, nothing is written', async () => {
  // A poll takes 2.4 µs, and 20 µs pass between two.
  const { log, second, emulator } = await twoBlits({ blitMicros: () => 100 });
  await second;
  expect(log.slice(0, 7)).toEqual([...Array(6).fill(STATUS), '80 06 08 8c 00 00 00']);
  expect(emulator.memory[0]).toBe(2);
});

test('when it stays busy for ever, nothing is written and the time-out says so', async () => {
  const { log, second } = await twoBlits({ faults: { stuckBlitter: 'always' } });
  await expect(second).rejects.toThrow('timed out after 500 ms waiting for the blitter to become idle');
  await expect(second).rejects.toBeInstanceOf(BusError);
  expect(new Set(log)).toEqual(new Set([STATUS]));
});

test('a blit takes effect at once, and only its busy flag lasts', async () => {
  const { emulator, send } = await runningChip({ blitMicros: (pixels) => pixels * 1000 });
  await send((batch) => batch.blit(FILL));
  emulator.advance(80);
  expect([emulator.memory[0], emulator.register(REG.BLIT_STATUS)]).toEqual([1, 1]);
  emulator.advance(1);
  expect(emulator.register(REG.BLIT_STATUS)).toBe(0);
});
