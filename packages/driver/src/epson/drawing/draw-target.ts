import type { Point, Rect, Size } from '@blitkit/core';
import { HEADER_BYTES } from '../../bus/framing.ts';
import type { FillBlit } from '../../chip/blit.ts';
import { type BytesPerPixel, bytesPerPixel, type LayerFormat } from '../../chip/pixel-formats.ts';
import type { BlitterSupport } from '../../setup/blitter-trial.ts';
import type { CallQueue } from '../settings/call-queue.ts';
import { addressOf, checkLayerFits, type LayerName, sizeOf } from '../settings/layer-settings.ts';

/** A typical blit: a status read, a burst of registers, and the start. */
const BLIT_TRAFFIC = { bytes: 30, transactions: 3 } as const;

/** A window as the chip has it set up at one moment: where its pixels lie, and what drawing on it costs. */
export class DrawTarget {
  readonly layer: LayerName;
  readonly format: LayerFormat;
  readonly bytesPerPixel: BytesPerPixel;
  readonly bounds: Rect;
  readonly blitter: BlitterSupport;
  /** In bytes, with the transport's charge for transactions. */
  readonly blitCost: number;
  readonly #address: number;
  readonly #transactionCost: number;

  constructor(queue: CallQueue, layer: LayerName, format: LayerFormat) {
    checkLayerFits(queue.actual, layer);
    const charge = queue.chip.transport.transactionCharge ?? 0;
    this.layer = layer;
    this.format = format;
    this.bytesPerPixel = bytesPerPixel(format);
    this.bounds = { x: 0, y: 0, ...sizeOf(queue.actual, layer) };
    this.blitter = queue.blitter;
    this.blitCost = BLIT_TRAFFIC.bytes + BLIT_TRAFFIC.transactions * charge;
    this.#address = addressOf(queue.actual, layer);
    this.#transactionCost = HEADER_BYTES + charge;
  }

  addressOf({ x, y }: Point): number {
    return this.#address + (y * this.bounds.width + x) * this.bytesPerPixel;
  }

  /** The stretches of memory that an area covers, top first: one for each row, or one in all if the rows touch. */
  stretches(area: Rect): { address: number; length: number }[] {
    const length = area.width * this.bytesPerPixel;
    if (area.width === this.bounds.width) return [{ address: this.addressOf(area), length: length * area.height }];
    return Array.from({ length: area.height }, (_, row) => ({
      address: this.addressOf({ x: area.x, y: area.y + row }),
      length,
    }));
  }

  /** What writing an area's pixels over the bus costs. */
  burstCost({ width, height }: Size): number {
    return (width === this.bounds.width ? 1 : height) * this.#transactionCost + width * height * this.bytesPerPixel;
  }

  /** What every blit into an area has in common. */
  blitInto(area: Rect): Omit<FillBlit, 'kind' | 'color'> {
    const { width, height } = area;
    return {
      bytesPerPixel: this.bytesPerPixel,
      destination: this.addressOf(area),
      pitch: this.bounds.width,
      width,
      height,
    };
  }

  /** A colour without the bits that the format leaves unused. */
  pixel(color: number): number {
    return color & (2 ** (8 * this.bytesPerPixel) - 1);
  }
}
