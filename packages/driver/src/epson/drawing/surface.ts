import type { Point, Size } from '@blitkit/core';
import { HEADER_BYTES } from '../../bus/framing.ts';
import type { FillBlit } from '../../chip/blit.ts';
import { type BytesPerPixel, bytesPerPixel, type LayerFormat } from '../../chip/pixel-formats.ts';
import type { BlitterSupport } from '../../hardware/blitter-trial.ts';
import { addressOf, checkLayerFits, type LayerName, sizeOf } from '../layer-settings.ts';
import type { Session } from '../session.ts';

/** A rectangle of pixels. */
export interface Area extends Point, Size {}

/** The part that two areas share, if any. */
export function intersect(a: Area, b: Area): Area | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [width, height] = [Math.min(a.x + a.width, b.x + b.width) - x, Math.min(a.y + a.height, b.y + b.height) - y];
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** A typical blit: a status read, a burst of registers, and the start. */
const BLIT_TRAFFIC = { bytes: 30, transactions: 3 } as const;

/** A window as the chip has it set up at one moment: where its pixels lie, and what drawing on it costs. */
export class Surface {
  readonly layer: LayerName;
  readonly format: LayerFormat;
  readonly bytesPerPixel: BytesPerPixel;
  readonly bounds: Area;
  readonly blitter: BlitterSupport;
  /** In bytes, with the transport's charge for transactions. */
  readonly blitCost: number;
  readonly #address: number;
  readonly #transactionCost: number;

  constructor(session: Session, layer: LayerName, format: LayerFormat) {
    checkLayerFits(session.actual, layer);
    const charge = session.chip.transport.transactionCharge ?? 0;
    this.layer = layer;
    this.format = format;
    this.bytesPerPixel = bytesPerPixel(format);
    this.bounds = { x: 0, y: 0, ...sizeOf(session.actual, layer) };
    this.blitter = session.blitter;
    this.blitCost = BLIT_TRAFFIC.bytes + BLIT_TRAFFIC.transactions * charge;
    this.#address = addressOf(session.actual, layer);
    this.#transactionCost = HEADER_BYTES + charge;
  }

  addressOf({ x, y }: Point): number {
    return this.#address + (y * this.bounds.width + x) * this.bytesPerPixel;
  }

  /** The stretches of memory that an area covers, top first: one for each row, or one in all if the rows touch. */
  stretches(area: Area): { address: number; length: number }[] {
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
  blitInto(area: Area): Omit<FillBlit, 'kind' | 'color'> {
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
