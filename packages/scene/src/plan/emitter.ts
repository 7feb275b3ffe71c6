import { type Rect, translate } from '@blitkit/core';
import type { Blit } from '@blitkit/driver/chip';
import type { Block } from '../memory/arena.ts';
import type { VideoMemory } from '../memory/video-memory.ts';
import { packRun } from '../pixels/chip-bytes.ts';
import type { MemoryWrite, Operation, SurfaceName } from './operations.ts';
import type { ShadowBuffer } from './shadow-buffer.ts';
import type { Run } from './step.ts';

/** A shadow buffer's place in video memory and on the screen. */
export interface RenderTarget {
  readonly surface: SurfaceName;
  readonly address: number;
  /** The part of the shadow buffer that lies there, with no gap between rows. */
  readonly area: Rect;
  /** Where part of the shadow buffer is seen on the upright screen. */
  toScreen(area: Rect): Rect;
  /** The colour of a value. */
  colorOf(value: number): number;
}

interface Upload {
  /** Its place among the operations. */
  readonly index: number;
  readonly first: Block;
  readonly since: number;
  readonly parts: Uint8Array[];
  end: number;
}

/** Turns a layer's steps into operations with addresses. */
export class Emitter {
  readonly shadow: ShadowBuffer;
  readonly memory: VideoMemory;
  readonly #operations: Operation[] = [];
  #renderTarget: RenderTarget;
  #upload: Upload | undefined;

  constructor(shadow: ShadowBuffer, memory: VideoMemory, renderTarget: RenderTarget) {
    this.shadow = shadow;
    this.memory = memory;
    this.#renderTarget = renderTarget;
  }

  finish(): Operation[] {
    this.#closeUpload();
    return this.#operations;
  }

  /** Sends whatever `paint` emits for an area to a tile instead. */
  intoTile(block: Block, area: Rect, paint: () => void): void {
    const outer = this.#renderTarget;
    this.#renderTarget = { ...outer, surface: 'tile', address: block.address, area };
    this.memory.arena.pin(block, true);
    paint();
    this.memory.arena.pin(block, false);
    this.memory.arena.touch(block);
    this.#renderTarget = outer;
  }

  fill(area: Rect, value: number): void {
    const { surface, area: origin, toScreen, colorOf } = this.#renderTarget;
    const blit: Blit = {
      kind: 'fill',
      bytesPerPixel: this.shadow.format.bytesPerPixel,
      destination: this.#addressOf(area.x, area.y),
      pitch: origin.width,
      width: area.width,
      height: area.height,
      color: value,
    };
    const outline = toScreen(area);
    this.#operations.push({ kind: 'fill', surface, area: this.#local(area), outline, color: colorOf(value), blit });
  }

  expand(area: Rect, source: number, foreground: number, background: number): void {
    const { surface, area: origin, toScreen, colorOf } = this.#renderTarget;
    this.#operations.push({
      kind: 'expand',
      surface,
      area: this.#local(area),
      outline: toScreen(area),
      color: colorOf(foreground),
      background: colorOf(background),
      blit: {
        kind: 'expand',
        bytesPerPixel: this.shadow.format.bytesPerPixel,
        destination: this.#addressOf(area.x, area.y),
        pitch: origin.width,
        width: area.width,
        height: area.height,
        source,
        foreground,
        background,
      },
    });
  }

  move(area: Rect, dx: number, dy: number): void {
    const { surface, toScreen } = this.#renderTarget;
    const blit = this.#moveBlit(area, this.#addressOf(area.x - dx, area.y - dy), this.#addressOf(area.x, area.y));
    this.#operations.push({ kind: 'move', surface, area: this.#local(area), outline: toScreen(area), dx, dy, blit });
  }

  /** Copies from spare memory, where rows are packed or else as far apart as the layer's. */
  copy(area: Rect, source: number, packed = true): void {
    this.#transfer('copy', area, this.#moveBlit(area, source, this.#addressOf(area.x, area.y), packed));
  }

  /** The reverse of `copy`. */
  store(area: Rect, destination: number, packed = true): void {
    this.#transfer('store', area, this.#moveBlit(area, this.#addressOf(area.x, area.y), destination, false, packed));
  }

  /** Sends runs of an area's pixels, by default its rows. Runs that touch on the surface go as one. */
  burst(area: Rect, runs?: readonly Run[]): void {
    const { shadow } = this;
    const { bytesPerPixel } = shadow.format;
    const all =
      runs ?? Array.from({ length: area.height }, (_, row) => ({ x: area.x, y: area.y + row, length: area.width }));
    const bytes = new Uint8Array(all.reduce((sum, { length }) => sum + length, 0) * bytesPerPixel);
    const writes: MemoryWrite[] = [];
    let offset = 0;
    for (const { x, y, length } of all) {
      packRun(shadow.target, x, y, length, bytes, offset);
      offset += length * bytesPerPixel;
      const address = this.#addressOf(x, y);
      const last = writes.at(-1);
      if (last && last.address + last.data.length === address)
        writes[writes.length - 1] = { address: last.address, data: bytes.subarray(last.data.byteOffset, offset) };
      else writes.push({ address, data: bytes.subarray(offset - length * bytesPerPixel, offset) });
    }
    const { surface, toScreen } = this.#renderTarget;
    this.#operations.push({ kind: 'burst', surface, area: this.#local(area), outline: toScreen(area), writes });
  }

  /** Fills a block. It joins the last upload if it lies right after it, and nothing since has needed that room. */
  upload(block: Block, data: Uint8Array): void {
    const open = this.#upload;
    if (open?.end === block.address && !this.memory.arena.evictedAnyUsedSince(open.since)) {
      open.parts.push(data);
      open.end += data.length;
      return;
    }
    this.#closeUpload();
    const index = this.#operations.push({ kind: 'upload', address: block.address, data }) - 1;
    this.#upload = { index, first: block, since: block.lastUse, parts: [data], end: block.address + data.length };
  }

  #closeUpload(): void {
    if (!this.#upload || this.#upload.parts.length === 1) return;
    const { index, first, parts, end } = this.#upload;
    const data = new Uint8Array(end - first.address);
    let offset = 0;
    for (const part of parts) {
      data.set(part, offset);
      offset += part.length;
    }
    this.#operations[index] = { kind: 'upload', address: first.address, data };
  }

  #addressOf(x: number, y: number): number {
    const { address, area } = this.#renderTarget;
    return address + ((y - area.y) * area.width + x - area.x) * this.shadow.format.bytesPerPixel;
  }

  #local(area: Rect): Rect {
    const { x, y } = this.#renderTarget.area;
    return x === 0 && y === 0 ? area : translate(area, -x, -y);
  }

  #moveBlit(
    { width, height }: Rect,
    source: number,
    destination: number,
    packedSource = false,
    packedDestination = false,
  ): Blit {
    const { bytesPerPixel } = this.shadow.format;
    const pitch = this.#renderTarget.area.width;
    return { kind: 'move', bytesPerPixel, destination, pitch, width, height, source, packedSource, packedDestination };
  }

  #transfer(kind: 'copy' | 'store', area: Rect, blit: Blit): void {
    const { surface, toScreen } = this.#renderTarget;
    this.#operations.push({ kind, surface, area: this.#local(area), outline: toScreen(area), blit });
  }
}
