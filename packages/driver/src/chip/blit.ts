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

export const EVERYWHERE: readonly Span[] = [{ start: 0, end: 2 ** 24 }];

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

/** Takes register values in rising order of index. */
export interface RegisterSink {
  set(index: number, value: number, lowByteOnly?: boolean): void;
}

function setAddress(sink: RegisterSink, index: number, address: number): void {
  sink.set(index, address & 0xffff);
  sink.set(index + 2, address >> 16, true);
}

function setColor(sink: RegisterSink, index: number, color: number, size: BytesPerPixel): void {
  sink.set(index, color & 0xffff, size === 1);
  if (size === 3) sink.set(index + 2, (color >> 16) & 0xff, true);
}

/** Gives the registers that a blit needs. `spans` are its `blitSpans`. */
export function setBlitRegisters(sink: RegisterSink, blit: Blit, spans: readonly Span[]): void {
  const { bytesPerPixel, destination } = blit;
  const backwards = blit.kind === 'move' && destination > blit.source && spansOverlap(spans[0], spans[1]);
  const packedSource = blit.kind === 'expand' || (blit.kind === 'move' && blit.packedSource);
  const linear = (packedSource ? BLIT.sourceLinear : 0) | (blit.packedDestination ? BLIT.destinationLinear : 0);
  sink.set(REG.BLIT_FORMAT, linear | ((bytesPerPixel - 1) << 2));
  sink.set(REG.BLIT_COMMAND, backwards ? BLIT_COMMAND.moveBackwards : BLIT_COMMAND[blit.kind]);
  if (blit.kind !== 'fill') setAddress(sink, REG.BLIT_SOURCE_LOW, backwards ? spans[1].end - 1 : blit.source);
  setAddress(sink, REG.BLIT_DESTINATION_LOW, backwards ? spans[0].end - 1 : destination);
  sink.set(REG.BLIT_PITCH, blit.pitch);
  sink.set(REG.BLIT_WIDTH, blit.width);
  sink.set(REG.BLIT_HEIGHT, blit.height);
  if (blit.kind === 'expand') setColor(sink, REG.BLIT_BACKGROUND_LOW, blit.background, bytesPerPixel);
  if (blit.kind !== 'move')
    setColor(sink, REG.BLIT_FOREGROUND_LOW, blit.kind === 'fill' ? blit.color : blit.foreground, bytesPerPixel);
}
