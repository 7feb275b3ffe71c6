import type { BytesPerPixel } from './pixel-formats.ts';
import { BLIT, BLIT_COMMAND, REG } from './registers.ts';

interface BlitArea {
  readonly bytesPerPixel: BytesPerPixel;
  /** The address of the destination's top-left pixel. */
  readonly destination: number;
  /** Pixels from one row to the next, on each side that is not packed. */
  readonly pitch: number;
  readonly width: number;
  readonly height: number;
  /** The destination's rows follow each other with no gap. */
  readonly packedDestination?: boolean;
}

/** Fills a rectangle with one raw pixel value. */
export interface FillBlit extends BlitArea {
  readonly kind: 'fill';
  readonly color: number;
}

/** Copies a rectangle. The two sides may overlap if neither or both are packed. */
export interface MoveBlit extends BlitArea {
  readonly kind: 'move';
  /** The address of the source's top-left pixel. */
  readonly source: number;
  readonly packedSource?: boolean;
}

/** Paints a rectangle in two raw pixel values from bits in video memory: lowest bit first, rows not padded. */
export interface ExpandBlit extends BlitArea {
  readonly kind: 'expand';
  readonly source: number;
  readonly foreground: number;
  readonly background: number;
}

/** One job for the blitter. */
export type Blit = FillBlit | MoveBlit | ExpandBlit;

/** The addresses from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const EVERYWHERE: readonly Span[] = [{ start: 0, end: Number.POSITIVE_INFINITY }];

export function spansOverlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

function rectangleSpan(start: number, blit: Blit, packed: boolean | undefined): Span {
  const pitch = packed ? blit.width : blit.pitch;
  return { start, end: start + ((blit.height - 1) * pitch + blit.width) * blit.bytesPerPixel };
}

/** The memory that a blit uses, from the first byte of each side to its last: the destination, then any source. */
export function blitSpans(blit: Blit): Span[] {
  const destination = rectangleSpan(blit.destination, blit, blit.packedDestination);
  if (blit.kind === 'fill') return [destination];
  if (blit.kind === 'move') return [destination, rectangleSpan(blit.source, blit, blit.packedSource)];
  return [destination, { start: blit.source, end: blit.source + Math.ceil((blit.width * blit.height) / 8) }];
}

/** A value for a register. With `lowByteOnly` the high byte is of no consequence. */
export type RegisterValue = readonly [index: number, value: number, lowByteOnly?: boolean];

/** The registers that a blit needs, in rising order. */
export function blitRegisters(blit: Blit): RegisterValue[] {
  let command: number = BLIT_COMMAND[blit.kind];
  let source = blit.kind === 'fill' ? 0 : blit.source;
  let { destination } = blit;
  if (blit.kind === 'move' && destination > source) {
    const [to, from] = blitSpans(blit);
    if (spansOverlap(to, from)) {
      command = BLIT_COMMAND.moveBackwards;
      source = from.end - 1;
      destination = to.end - 1;
    }
  }
  const packedSource = blit.kind === 'expand' || (blit.kind === 'move' && blit.packedSource);
  const linear = (packedSource ? BLIT.sourceLinear : 0) | (blit.packedDestination ? BLIT.destinationLinear : 0);
  const values: RegisterValue[] = [
    [REG.BLIT_FORMAT, linear | ((blit.bytesPerPixel - 1) << 2)],
    [REG.BLIT_COMMAND, command],
  ];
  const address = (index: number, value: number): void => {
    values.push([index, value & 0xffff], [index + 2, value >> 16, true]);
  };
  const color = (index: number, value: number): void => {
    values.push([index, value & 0xffff, blit.bytesPerPixel === 1]);
    if (blit.bytesPerPixel === 3) values.push([index + 2, (value >> 16) & 0xff, true]);
  };
  if (blit.kind !== 'fill') address(REG.BLIT_SOURCE_LOW, source);
  address(REG.BLIT_DESTINATION_LOW, destination);
  values.push([REG.BLIT_PITCH, blit.pitch], [REG.BLIT_WIDTH, blit.width], [REG.BLIT_HEIGHT, blit.height]);
  if (blit.kind === 'expand') color(REG.BLIT_BACKGROUND_LOW, blit.background);
  if (blit.kind !== 'move') color(REG.BLIT_FOREGROUND_LOW, blit.kind === 'fill' ? blit.color : blit.foreground);
  return values;
}
