import { intersect, type Rect, sameRect } from '@blitkit/core';
import { VIDEO_MEMORY_BYTES } from '@blitkit/driver';
import type { PipReserve } from '../memory/video-memory.ts';
import { compiledGroup } from '../nodes/compile.ts';
import type { CompiledPip } from '../nodes/compile-scene.ts';
import type { Operation } from '../plan/operations.ts';
import { Layer, type LayerAbilities, type LayerLayout, type LayerPlan, type LayerResources } from './layer.ts';
import { Lut } from './lut.ts';
import type { PipLayout } from './pip-layout.ts';
import { PipRegisters } from './pip-registers.ts';

type Shared = LayerResources & Pick<LayerLayout, 'rotation'>;

/** A layer in memory, at one end of what is spare, with any window on its inner side. */
interface Resident {
  readonly layer: Layer;
  readonly end: keyof PipReserve;
  readonly layout: PipLayout;
}

const bytesOf = ({ keptBytes, windowBytes }: PipLayout): number => keptBytes + windowBytes;

/** The chip's PIP layer. Its pixels stay in memory while it is hidden, so that showing it again is one register write. */
export class HardwarePip {
  readonly lut = new Lut('pip');
  readonly #shared: Shared;
  readonly #screen: Rect;
  readonly #registers: PipRegisters;
  #resident: Resident | undefined;

  constructor(shared: Shared, screen: Rect) {
    this.#shared = shared;
    this.#screen = screen;
    this.#registers = new PipRegisters(shared.format);
  }

  get layer(): Layer | undefined {
    return this.#resident?.layer;
  }

  /** The memory that it holds, window included. */
  get memory(): { address: number; length: number } | undefined {
    if (!this.#resident) return undefined;
    const length = bytesOf(this.#resident.layout);
    return {
      address: this.#resident.end === 'low' ? this.#shared.memory.spareStart : VIDEO_MEMORY_BYTES - length,
      length,
    };
  }

  forget(): void {
    this.#resident?.layer.free();
    this.#resident = undefined;
    this.#reserve();
    this.#registers.forget();
    this.lut.forget();
  }

  hide(): Operation[] {
    return this.#registers.hide();
  }

  show(pip: CompiledPip, layout: PipLayout, abilities: LayerAbilities): LayerPlan {
    const { kept, shown, windowBytes } = layout;
    const before = this.#resident;
    const { resident, hiding } = this.#moveIn(layout);
    const { layer } = resident;
    const root = compiledGroup(pip, { x: pip.area.x - kept.x, y: pip.area.y - kept.y }, pip.content);
    const painting = layer.plan({ root, background: pip.background, x: kept.x, y: kept.y }, abilities);
    const operations = hiding.concat(painting.operations);

    const { bytesPerPixel } = this.#shared.format;
    const outline = intersect(pip.area, this.#screen);
    const pitch = layer.shadow.width;
    const source = layer.layout.address + (shown.y * pitch + shown.x) * bytesPerPixel;
    const window = layer.layout.address + (resident.end === 'low' ? layout.keptBytes : -windowBytes);
    const windowIsCurrent =
      before?.layer === layer && sameRect(before.layout.shown, shown) && painting.operations.length === 0;
    if (windowBytes > 0 && !windowIsCurrent) {
      const { width, height } = shown;
      const blit = {
        kind: 'move',
        bytesPerPixel,
        source,
        destination: window,
        packedDestination: true,
        pitch,
        width,
        height,
      } as const;
      operations.push({ kind: 'store', surface: 'pip', area: shown, outline, blit });
    }
    operations.push(...this.#registers.show(pip, windowBytes > 0 ? window : source, layout.onPanel, outline));
    this.#reserve(resident);
    return { operations, damage: painting.damage };
  }

  /** Makes room for a layout. One of a new size is painted at the other end if it can be, while the old one still shows. */
  #moveIn(layout: PipLayout): { resident: Resident; hiding: Operation[] } {
    const { memory } = this.#shared;
    const before = this.#resident;
    const { width, height } = layout.kept;
    if (before?.layout.kept.width === width && before.layout.kept.height === height) {
      this.#resident = { ...before, layout };
      this.#reserve(before, this.#resident);
      return { resident: this.#resident, hiding: [] };
    }
    const beside = this.#registers.showing && before && bytesOf(before.layout) + bytesOf(layout) <= memory.pipRoom;
    const end = beside && before.end === 'high' ? 'low' : 'high';
    const address = end === 'low' ? memory.spareStart : VIDEO_MEMORY_BYTES - layout.keptBytes;
    before?.layer.free();
    const layer = new Layer({ ...this.#shared, name: 'pip', upright: { width, height }, address, lut: this.lut });
    this.#resident = { layer, end, layout };
    this.#reserve(this.#resident, ...(beside ? [before] : []));
    return { resident: this.#resident, hiding: beside ? [] : this.hide() };
  }

  #reserve(...residents: Resident[]): void {
    const reserve = { low: 0, high: 0 };
    for (const { end, layout } of residents) reserve[end] = Math.max(reserve[end], bytesOf(layout));
    this.#shared.memory.reserve(reserve);
  }
}
