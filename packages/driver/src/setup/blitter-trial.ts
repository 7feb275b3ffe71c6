import type { Blit } from '../chip/blit.ts';
import type { Send } from '../chip/chip.ts';
import type { BytesPerPixel } from '../chip/pixel-formats.ts';

export const BLITTER_COMMANDS = ['fill', 'move', 'moveBackwards', 'expand'] as const;

/** One of the blitter's four commands. */
export type BlitterCommand = (typeof BLITTER_COMMANDS)[number];

/** Which blitter commands work. */
export type BlitterSupport = Readonly<Record<BlitterCommand, boolean>>;

export const NO_BLITTER: BlitterSupport = { fill: false, move: false, moveBackwards: false, expand: false };

// Each trial is a 2x2 blit in a 3x2 picture. A letter is a pixel whose bytes all differ from any other's.
const BEFORE = 'abcdef';
const AFTER: Readonly<Record<BlitterCommand, string>> = {
  fill: 'xxcxxf',
  move: 'bcceff',
  moveBackwards: 'aabdde',
  expand: 'xycxxf',
};
// Read from the other end, or with padded rows, these give another picture.
const EXPANDED_BITS = 0b1001_1101;

/** Runs one small blit at `address`, and tells whether memory then holds what it should. */
export async function tryCommand(
  send: Send,
  command: BlitterCommand,
  address: number,
  bytesPerPixel: BytesPerPixel,
): Promise<boolean> {
  const pixel = (letter: string): number[] =>
    Array.from({ length: bytesPerPixel }, (_, byte) => letter.charCodeAt(0) ^ (byte << 6));
  const color = (letter: string): number => pixel(letter).reduceRight((value, byte) => (value << 8) | byte);
  const bytes = (picture: string): number[] => [...picture].flatMap(pixel);
  const area = { bytesPerPixel, destination: address, pitch: 3, width: 2, height: 2 };
  const length = BEFORE.length * bytesPerPixel;
  const blits: Record<BlitterCommand, Blit> = {
    fill: { kind: 'fill', ...area, color: color('x') },
    move: { kind: 'move', ...area, source: address + bytesPerPixel },
    moveBackwards: { kind: 'move', ...area, source: address, destination: address + bytesPerPixel },
    expand: { kind: 'expand', ...area, source: address + length, foreground: color('x'), background: color('y') },
  };
  const [found] = await send((batch) => {
    batch.writeMemory(address, Uint8Array.of(...bytes(BEFORE), EXPANDED_BITS));
    batch.blit(blits[command]);
    batch.readMemory(address, length);
  });
  return bytes(AFTER[command]).every((byte, i) => found[i] === byte);
}
