import { contains, intersect, NOWHERE, type Rect, rect } from '@blitkit/core';
import { SCRATCH } from '../pixels/heap.ts';
import { Plane } from '../pixels/plane.ts';
import type { FormatTraits } from '../screen/formats.ts';

/** The host's copy of a layer, in the chip's own pixel values: what it holds, and what it should hold. */
export class ShadowBuffer {
  readonly width: number;
  readonly height: number;
  readonly bounds: Rect;
  readonly format: FormatTraits;
  /** What the layer should hold. */
  readonly target: Plane;
  /** What it holds after the steps planned so far. A pixel that equals the target here does so on the chip. */
  readonly current: Plane;
  /** Counts the changes to `current`. */
  edits = 0;
  /** Not 0 where this frame may overdraw. */
  readonly #overdrawable: Plane;
  #overdrawableAreas: readonly Rect[] = [];
  /** The plane is filled in only once a step asks. */
  #overdrawableIsPainted = false;

  /** `current` means nothing until `invalidate` has been called for all of it. */
  constructor(target: Plane, format: FormatTraits) {
    const { heap, pixelBytes, area } = target;
    this.width = area.width;
    this.height = area.height;
    this.bounds = area;
    this.format = format;
    this.target = target;
    this.current = new Plane(heap, pixelBytes, area);
    this.#overdrawable = new Plane(heap, pixelBytes, area);
    this.#overdrawable.fill(area, 0);
  }

  /** Gives back all but the target, which is its caller's. */
  free(): void {
    this.current.free();
    this.#overdrawable.free();
  }

  /** A copy of what an area holds now, for `restore`. Free it afterwards. */
  snapshot(area: Rect): Plane {
    const copy = new Plane(this.current.heap, this.current.pixelBytes, area);
    copy.copyFrom(this.current, area);
    return copy;
  }

  /** Undoes whatever was planned in an area since its snapshot. */
  restore(snapshot: Plane): void {
    this.copyFrom(snapshot, snapshot.area);
  }

  /** Notes that an area now holds one value. */
  fill(area: Rect, value: number): void {
    this.edits++;
    this.current.fill(area, value);
  }

  /** Notes that an area now holds what it should. */
  markPainted(area: Rect): void {
    this.copyFrom(this.target, area);
  }

  /** Notes that an area now holds what a plane has there. */
  copyFrom(source: Plane, area: Rect): void {
    this.edits++;
    this.current.copyFrom(source, area);
  }

  /** Notes that an area now holds what lay `dx, dy` before it. */
  move({ x, y, width, height }: Rect, dx: number, dy: number): void {
    const { current } = this;
    this.edits++;
    current.kernels.move(current.addressOf(x - dx, y - dy), current.addressOf(x, y), current.stride, width, height);
  }

  /** Makes every pixel of an area wrong, for when nothing is known of it. No value is left over to mean "unknown". */
  invalidate({ x, y, width, height }: Rect): void {
    const { target, current } = this;
    this.edits++;
    target.kernels.invert(target.addressOf(x, y), current.addressOf(x, y), target.stride, width, height);
  }

  /** Says where this frame may overdraw. */
  setOverdrawable(areas: readonly Rect[]): void {
    if (this.#overdrawableIsPainted) this.#paintOverdrawable(0);
    this.#overdrawableIsPainted = false;
    this.#overdrawableAreas = areas;
  }

  /** Whether one node's coming, going or moving makes all of an area overdrawable. */
  isOverdrawable(area: Rect): boolean {
    return this.#overdrawableAreas.some((other) => contains(other, area));
  }

  /** The smallest rectangle around an area's wrong pixels; with `value`, around those that should hold it. */
  wrongBounds(area: Rect, value = -1): Rect {
    const { target, current } = this;
    const { x, y, width, height } = area;
    if (width <= 0) return NOWHERE;
    const { kernels, stride } = target;
    if (
      !kernels.differenceBounds(target.addressOf(x, y), current.addressOf(x, y), stride, width, height, value, SCRATCH)
    )
      return NOWHERE;
    const results = target.heap.views[4];
    const at = SCRATCH >> 2;
    return rect(x + results[at], y + results[at + 1], results[at + 2], results[at + 3]);
  }

  /** Whether filling an area would disturb a pixel that is right and may not be overdrawn. */
  fillWouldFlicker(area: Rect, value: number): boolean {
    if (this.isOverdrawable(area)) return false;
    this.target.kernels.fill(SCRATCH, 0, area.width, 1, value);
    return this.#disturbs(area, SCRATCH, 0, this.#exemptAt(area), this.target.stride);
  }

  /** The same for copying to it from a plane, where its pixels lie `dx, dy` before. */
  copyWouldFlicker(area: Rect, source: Plane, dx = 0, dy = 0): boolean {
    if (this.isOverdrawable(area)) return false;
    const incoming = source.addressOf(area.x - dx, area.y - dy);
    return this.#disturbs(area, incoming, source.stride, this.#exemptAt(area), this.target.stride);
  }

  /** Whether a move would disturb any pixel that is right, overdrawable or not. */
  moveWouldSpoil(area: Rect, dx: number, dy: number): boolean {
    const { current } = this;
    current.kernels.fill(SCRATCH, 0, area.width, 1, 0);
    return this.#disturbs(area, current.addressOf(area.x - dx, area.y - dy), current.stride, SCRATCH, 0);
  }

  #disturbs(
    { x, y, width, height }: Rect,
    incoming: number,
    incomingStride: number,
    exempt: number,
    exemptStride: number,
  ): boolean {
    const { kernels, stride } = this.target;
    const wanted = this.target.addressOf(x, y);
    const held = this.current.addressOf(x, y);
    return (
      kernels.wouldDisturb(wanted, held, stride, incoming, incomingStride, exempt, exemptStride, width, height) === 1
    );
  }

  #exemptAt({ x, y }: Rect): number {
    if (!this.#overdrawableIsPainted) this.#paintOverdrawable(1);
    this.#overdrawableIsPainted = true;
    return this.#overdrawable.addressOf(x, y);
  }

  #paintOverdrawable(value: number): void {
    for (const area of this.#overdrawableAreas) this.#overdrawable.fill(intersect(area, this.bounds), value);
  }
}
