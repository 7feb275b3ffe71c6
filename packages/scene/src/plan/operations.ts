import type { Rect } from '@blitkit/core';
import type { Batch, Blit, RegisterValue } from '@blitkit/driver/chip';

/** Where an operation paints: a layer, or a tile that is put together off screen. */
export type SurfaceName = 'main' | 'pip' | 'tile';

/** Bytes for an address in video memory. */
export interface MemoryWrite {
  readonly address: number;
  readonly data: Uint8Array;
}

interface Painting {
  readonly surface: SurfaceName;
  /** In the surface's own pixels. The PIP layer's are turned as the panel is. */
  readonly area: Rect;
  /** The part of the upright screen that this concerns. */
  readonly outline: Rect;
}

interface Blitting extends Painting {
  readonly blit: Blit;
}

interface Unplaced {
  readonly outline?: Rect;
}

/** One thing that the chip is told to do, as plain data. Colours are `0xRRGGBB`. */
export type Operation =
  /** Paints an area in one colour. */
  | (Blitting & { readonly kind: 'fill'; readonly color: number })
  /** Paints an area in two colours, from bits in spare memory. */
  | (Blitting & { readonly kind: 'expand'; readonly color: number; readonly background: number })
  /** Copies to an area the pixels that lie `dx, dy` before it on the same layer. */
  | (Blitting & { readonly kind: 'move'; readonly dx: number; readonly dy: number })
  /** Copies pixels from spare memory to an area, or from an area to spare memory. */
  | (Blitting & { readonly kind: 'copy' | 'store' })
  /** Sends an area's pixels, leaving out those that are right already. */
  | (Painting & { readonly kind: 'burst'; readonly writes: readonly MemoryWrite[] })
  /** Sends bits or pixels to spare memory, for later operations. */
  | (Unplaced & MemoryWrite & { readonly kind: 'upload' })
  /** Sets look-up table entries. */
  | (Unplaced & {
      readonly kind: 'lut';
      readonly layer: 'main' | 'pip';
      readonly first: number;
      readonly colors: readonly number[];
    })
  /** Sets registers of the PIP layer. */
  | (Unplaced & { readonly kind: 'pip'; readonly change: string; readonly registers: readonly RegisterValue[] });

/** Adds an operation's traffic to a batch. */
export function encodeOperation(batch: Batch, operation: Operation): void {
  switch (operation.kind) {
    case 'burst':
      for (const { address, data } of operation.writes) batch.writeMemory(address, data);
      break;
    case 'upload':
      batch.writeMemory(operation.address, operation.data);
      break;
    case 'lut':
      batch.writeLut(operation.layer, operation.first, operation.colors);
      break;
    case 'pip':
      batch.setRegisters(operation.registers);
      break;
    default:
      batch.blit(operation.blit);
  }
}
