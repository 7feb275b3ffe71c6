import { type Blit, blitSpans, type Span, spansOverlap } from '../chip/blit.ts';
import type { BytesPerPixel } from '../chip/pixel-formats.ts';
import { BLIT, BLIT_COMMAND, BLIT_LIMIT, REG, VIDEO_MEMORY_BYTES } from '../chip/registers.ts';
import type { RegisterFile } from './register-file.ts';

/** A blit as the registers describe it. */
export type DecodedBlit = Blit & { readonly backwards?: boolean };

/** Reads the blitter's registers. Returns why not, if they describe no blit that can run. */
export function decodeBlit(registers: RegisterFile): DecodedBlit | string {
  const format = registers.word(REG.BLIT_FORMAT);
  const command = registers.word(REG.BLIT_COMMAND);
  const size = ((format >> 2) & 3) + 1;
  if (size === 4) return 'a blit of 4 bytes a pixel';
  const area = {
    bytesPerPixel: size as BytesPerPixel,
    destination: registers.pair(REG.BLIT_DESTINATION_LOW),
    pitch: registers.word(REG.BLIT_PITCH),
    width: registers.word(REG.BLIT_WIDTH),
    height: registers.word(REG.BLIT_HEIGHT),
    packedDestination: (format & BLIT.destinationLinear) !== 0,
  };
  for (const name of ['width', 'height'] as const)
    if (area[name] < 1 || area[name] > BLIT_LIMIT) return `a blit's ${name} is ${area[name]}, not 1 to ${BLIT_LIMIT}`;
  const source = registers.pair(REG.BLIT_SOURCE_LOW);
  const foreground = registers.pair(REG.BLIT_FOREGROUND_LOW);
  if (command === BLIT_COMMAND.fill) return { kind: 'fill', ...area, color: foreground };
  if (command === BLIT_COMMAND.expand)
    return { kind: 'expand', ...area, source, foreground, background: registers.pair(REG.BLIT_BACKGROUND_LOW) };
  const move = { kind: 'move', ...area, source, packedSource: (format & BLIT.sourceLinear) !== 0 } as const;
  if (command === BLIT_COMMAND.move) return move;
  if (command !== BLIT_COMMAND.moveBackwards) return `blitter command ${command} is unknown`;
  const [to, from] = blitSpans(move);
  const firstByte = ({ start, end }: Span): number => start - (end - start - 1);
  return { ...move, destination: firstByte(to), source: firstByte(from), backwards: true };
}

/** The rule that a blit breaks although it can run, if any. */
export function checkBlit(blit: DecodedBlit, registers: RegisterFile): string | undefined {
  const spans = blitSpans(blit);
  const [to, from] = spans;
  if (spans.some(({ start, end }) => start < 0 || end > VIDEO_MEMORY_BYTES)) return 'a blit runs outside video memory';
  if (blit.pitch < 1 || blit.pitch > BLIT_LIMIT) return `a blit's pitch is ${blit.pitch}, not 1 to ${BLIT_LIMIT}`;
  if (blit.kind === 'expand' && !(registers.word(REG.BLIT_FORMAT) & BLIT.sourceLinear))
    return 'colour expansion without a linear source';
  if (blit.kind === 'expand' && spansOverlap(to, from)) return 'colour expansion over its own source';
  return undefined;
}

/** Copies byte by byte in one direction, as the chip does: a move the wrong way over itself smears. */
function moveRow(memory: Uint8Array, to: number, from: number, length: number, backwards: boolean): void {
  const lead = backwards ? from - to : to - from;
  const inside = Math.min(to, from) >= 0 && Math.max(to, from) + length <= memory.length;
  if (inside && (lead <= 0 || lead >= length)) memory.copyWithin(to, from, from + length);
  else if (backwards) for (let i = length - 1; i >= 0; i--) memory[to + i] = memory[from + i];
  else for (let i = 0; i < length; i++) memory[to + i] = memory[from + i];
}

/** Carries a blit out. */
export function runBlit(blit: DecodedBlit, memory: Uint8Array): void {
  const { bytesPerPixel: size, width, height, backwards = false } = blit;
  const rowBytes = width * size;
  const stride = blit.packedDestination ? rowBytes : blit.pitch * size;
  if (blit.kind === 'move') {
    const sourceStride = blit.packedSource ? rowBytes : blit.pitch * size;
    for (let n = 0; n < height; n++) {
      const row = backwards ? height - 1 - n : n;
      moveRow(memory, blit.destination + row * stride, blit.source + row * sourceStride, rowBytes, backwards);
    }
  } else if (blit.kind === 'fill') {
    const pixels = new Uint8Array(rowBytes);
    for (let i = 0; i < rowBytes; i++) pixels[i] = blit.color >> (8 * (i % size));
    for (let row = 0, at = blit.destination; row < height && at < memory.length; row++, at += stride)
      memory.set(pixels.subarray(0, memory.length - at), at);
  } else
    for (let row = 0, bit = 0; row < height; row++)
      for (let column = 0, at = blit.destination + row * stride; column < width; column++, bit++) {
        const pixel = (memory[blit.source + (bit >> 3)] >> (bit & 7)) & 1 ? blit.foreground : blit.background;
        for (let byte = 0; byte < size; byte++) memory[at++] = pixel >> (8 * byte);
      }
}
