import { seededRandom } from '@blitkit/core';
import { BusError } from '../bus/errors.ts';
import type { SpiClocks, Transport } from '../bus/transport.ts';
import type { Send } from '../chip/chip.ts';
import { VIDEO_MEMORY_BYTES } from '../chip/registers.ts';

/** Any wiring that works at all works at this. */
export const SAFE_CLOCKS: SpiClocks = { writeHz: 1_000_000, readHz: 1_000_000 };
/** No driver is known to go beyond the last. */
export const CLOCK_STEPS: readonly number[] = [1, 2, 5, 10, 16, 20, 25, 32, 42].map((megahertz) => megahertz * 1e6);

const CLOCK_TRIAL_BYTES = 2048;
const MEMORY_BLOCK_BYTES = 8192;
const QUICK_BYTES_PER_BLOCK = 128;

function noise(length: number, seed: number): Uint8Array {
  const random = seededRandom(Math.imul(seed + 1, 0x9e3779b1));
  return Uint8Array.from({ length }, () => random() * 256);
}

/**
 * The last of the clock steps, going up, at which data survives in one direction while the other stays slow.
 * `restart` mends the chip, since a write that is too fast may land anywhere.
 */
export async function fastestClock(
  send: Send,
  transport: Transport,
  direction: keyof SpiClocks,
  restart: () => Promise<unknown>,
): Promise<number> {
  const roundTrip = async (clocks: SpiClocks, data: Uint8Array): Promise<Uint8Array> => {
    transport.clocks = clocks;
    const [found] = await send((batch) => {
      batch.writeMemory(0, data);
      batch.readMemory(0, data.length);
    });
    return found;
  };
  const pattern = noise(CLOCK_TRIAL_BYTES, 0);
  const patterns = [pattern, pattern.map((byte) => ~byte)];
  // Compared with what a slow trip gives, so that bad memory is not blamed on the clock.
  const references: Uint8Array[] = [];
  for (const data of patterns) references.push(await roundTrip(SAFE_CLOCKS, data));
  const survives = async (hertz: number): Promise<boolean> => {
    try {
      for (const [i, data] of patterns.entries()) {
        const found = await roundTrip({ ...SAFE_CLOCKS, [direction]: hertz }, data);
        if (found.some((byte, at) => byte !== references[i][at])) return false;
      }
      return true;
    } catch (error) {
      // The host's controller may refuse the clock. A bus that is really down fails the restart too.
      if (error instanceof BusError) return false;
      throw error;
    }
  };
  let step = 1;
  while (step < CLOCK_STEPS.length && (await survives(CLOCK_STEPS[step]))) step++;
  transport.clocks = SAFE_CLOCKS;
  await restart();
  return CLOCK_STEPS[step - 1];
}

/** What a test of video memory found. */
export interface MemoryOutcome {
  readonly testedBytes: number;
  readonly wrongBytes: number;
  readonly firstWrong?: number;
}

/** Tries each bit high and low. All is written before any is read, so that two addresses for one cell show. */
export async function testMemory(
  send: Send,
  quick: boolean,
  progress: (share: number) => void,
): Promise<MemoryOutcome> {
  const length = quick ? QUICK_BYTES_PER_BLOCK : MEMORY_BLOCK_BYTES;
  const blocks = Array.from({ length: VIDEO_MEMORY_BYTES / MEMORY_BLOCK_BYTES }, (_, i) => i * MEMORY_BLOCK_BYTES);
  const wrong = new Uint8Array(VIDEO_MEMORY_BYTES);
  let done = 0;
  const advance = (): void => progress(++done / (4 * blocks.length));
  for (const flip of [0, 0xff]) {
    const patterns = blocks.map((address) => noise(length, address).map((byte) => byte ^ flip));
    for (const [i, address] of blocks.entries()) {
      await send((batch) => batch.writeMemory(address, patterns[i]));
      advance();
    }
    for (const [i, address] of blocks.entries()) {
      const [found] = await send((batch) => batch.readMemory(address, length));
      for (let at = 0; at < length; at++) if (found[at] !== patterns[i][at]) wrong[address + at] = 1;
      advance();
    }
  }
  const wrongBytes = wrong.reduce((sum, flag) => sum + flag, 0);
  return { testedBytes: blocks.length * length, wrongBytes, ...(wrongBytes > 0 && { firstWrong: wrong.indexOf(1) }) };
}
