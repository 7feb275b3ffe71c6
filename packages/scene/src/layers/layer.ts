import type { Rotation, Size } from '@blitkit/core';
import { areaOf, contains, type Rect, rect, rotateRect, rotateSize, translate } from '@blitkit/core';
import { defaultLut } from '@blitkit/driver/chip';
import { type Changes, diff, noChanges } from '../diff/diff.ts';
import { gatherHints, type Hints } from '../diff/hints.ts';
import type { VideoMemory } from '../memory/video-memory.ts';
import type { CompiledGroup } from '../nodes/compiled.ts';
import { rasterise } from '../nodes/rasterise.ts';
import { packRun } from '../pixels/chip-bytes.ts';
import type { PixelHeap } from '../pixels/heap.ts';
import { Plane } from '../pixels/plane.ts';
import { BackingStore } from '../plan/backing-store.ts';
import type { BlitterCommands, Costs } from '../plan/context.ts';
import { emitSteps } from '../plan/emit-steps.ts';
import { Emitter, type RenderTarget } from '../plan/emitter.ts';
import { IdleStores } from '../plan/idle-stores.ts';
import type { Operation } from '../plan/operations.ts';
import { PaintHistory } from '../plan/paint-history.ts';
import { planLayer } from '../plan/plan-layer.ts';
import { SaveUnder } from '../plan/save-under.ts';
import { ShadowBuffer } from '../plan/shadow-buffer.ts';
import { Framebuffer } from '../raster/framebuffer.ts';
import { FORMATS, type FormatTraits } from '../screen/formats.ts';
import type { Lut } from './lut.ts';
import { namedColors } from './named-colors.ts';
import { Palette } from './palette.ts';
import { rotateChanges, rotateHints, rotatePixels } from './rotate.ts';

const RGB332_LUT: readonly number[] = defaultLut(FORMATS.rgb332.layerFormat);

/** What the layers of one screen share. */
export interface LayerResources {
  readonly heap: PixelHeap;
  readonly format: FormatTraits;
  readonly memory: VideoMemory;
  readonly costs: Costs;
}

/** A layer's size and its place in video memory. */
export interface LayerLayout extends LayerResources {
  readonly name: 'main' | 'pip';
  readonly upright: Size;
  /** By how much the host rotates the pixels. The chip rotates the main layer's itself. */
  readonly rotation: Rotation;
  readonly address: number;
  readonly lut: Lut;
}

/** What a frame's plan may count on. */
export interface LayerAbilities {
  readonly blitter: BlitterCommands;
  /** `planIdle` will be called between frames. */
  readonly usesIdleTime: boolean;
}

/** What a layer is to show. */
export interface LayerPicture {
  readonly root: CompiledGroup;
  readonly background: number;
  /** Where its top left corner is on the upright screen. */
  readonly x: number;
  readonly y: number;
}

export interface LayerPlan {
  readonly operations: readonly Operation[];
  /** On the upright screen. */
  readonly damage: readonly Rect[];
}

/** Takes one layer from picture to picture: diff, rasterise the damage, plan. */
export class Layer {
  readonly layout: LayerLayout;
  readonly shadow: ShadowBuffer;
  readonly #bounds: Rect;
  readonly #framebuffer: Framebuffer;
  /** The framebuffer's colours, rotated as the shadow buffer is. */
  readonly #colors: Plane;
  readonly #palette: Palette | undefined;
  readonly #history = new PaintHistory();
  readonly #saveUnder: SaveUnder;
  readonly #backingStore: BackingStore;
  readonly #idleStores = new IdleStores();
  readonly #renderTarget: RenderTarget;
  #shown: LayerPicture | undefined;

  constructor(layout: LayerLayout) {
    const { heap, upright, rotation, format } = layout;
    const { width, height } = rotateSize(upright, rotation);
    const rotated = rect(0, 0, width, height);
    const indexed = format.name === 'indexed';
    this.layout = layout;
    this.#bounds = rect(0, 0, upright.width, upright.height);
    this.#framebuffer = new Framebuffer(heap, this.#bounds, format);
    this.#colors = rotation === 0 ? this.#framebuffer.plane : new Plane(heap, format.paintBytes, rotated);
    this.shadow = new ShadowBuffer(indexed ? new Plane(heap, format.shadowBytes, rotated) : this.#colors, format);
    if (indexed) this.shadow.target.fill(rotated, 0);
    this.#palette = indexed ? new Palette(this.shadow, this.#colors) : undefined;
    this.#saveUnder = new SaveUnder(this.shadow, layout.memory);
    this.#backingStore = new BackingStore(this.shadow, layout.memory, layout.costs);
    this.#renderTarget = {
      surface: layout.name,
      address: layout.address,
      area: rotated,
      toScreen: (area) => translate(this.#unrotate(area), this.#shown?.x ?? 0, this.#shown?.y ?? 0),
      colorOf: (value) => this.#palette?.entries[value] ?? this.#framebuffer.packing.unpack(value),
    };
  }

  /** Gives its pixels back to the heap. */
  free(): void {
    for (const plane of new Set([this.#framebuffer.plane, this.#colors, this.shadow.target])) plane.free();
    this.shadow.free();
    this.#backingStore.free();
  }

  /** Its size in video memory. */
  get bytes(): number {
    return areaOf(this.#bounds) * this.layout.format.bytesPerPixel;
  }

  /** Whether it shows near colours, because it has more than its palette holds. */
  get approximate(): boolean {
    return this.#palette?.approximate ?? false;
  }

  /** Whether `planIdle` has anything to do. */
  get hasIdleWork(): boolean {
    return !this.#idleStores.isEmpty;
  }

  plan(picture: LayerPicture, { blitter, usesIdleTime }: LayerAbilities): LayerPlan {
    const { upright, rotation, format, lut, memory, costs } = this.layout;
    const { shadow } = this;
    const { root, background, x, y } = picture;
    const fresh = this.#shown === undefined;
    const uprightChanges = this.#diff(picture);
    const { damage } = uprightChanges;
    this.#shown = picture;
    if (damage.length === 0) return { operations: [], damage };

    let changes = rotateChanges(uprightChanges, upright, rotation);
    if (!fresh) this.#palette?.withdraw(changes.damage);
    const painted = damage.map((area) => {
      const leaves = rasterise(this.#framebuffer, root, background, area);
      if (rotation !== 0) rotatePixels(this.#framebuffer.plane, area, rotation, this.#colors);
      return leaves;
    });
    if (this.#palette) {
      const named = namedColors(painted.flat(), background);
      changes = { ...changes, damage: this.#palette.assign(changes.damage, named, fresh) };
    }
    if (fresh) shadow.invalidate(shadow.bounds);

    const hintsFor = (rotated: Rect): Hints => {
      const area = this.#unrotate(rotated);
      const leaves = painted[damage.findIndex((each) => contains(each, area))] ?? painted.flat();
      return rotateHints(gatherHints(leaves, background, area, this.#framebuffer, this.#valueOf), upright, rotation);
    };
    const idleStores = usesIdleTime && blitter.move ? this.#idleStores : undefined;
    const painting = planLayer(changes, hintsFor, {
      shadow,
      costs,
      blitter,
      memory,
      idleStores,
      history: this.#history,
      saveUnder: this.#saveUnder,
      backingStore: this.#backingStore,
      renderTarget: this.#renderTarget,
    });
    const entries = this.#palette?.entries ?? (format.name === 'rgb332' && fresh ? RGB332_LUT : undefined);
    return {
      operations: entries ? lut.update(entries, costs.header).concat(painting) : painting,
      damage: x === 0 && y === 0 ? damage : damage.map((area) => translate(area, x, y)),
    };
  }

  /** At most so many operations that change no pixel, and make later frames cheaper. */
  planIdle(count: number): Operation[] {
    const out = new Emitter(this.shadow, this.layout.memory, this.#renderTarget);
    emitSteps(out, this.#idleStores.take(count, this.shadow));
    return out.finish();
  }

  /** What the chip should hold at some addresses, if they lie in this layer or its look-up table. */
  expectedBytes(address: number, length: number): Uint8Array | undefined {
    const { lut, format } = this.layout;
    if (address >= lut.address) {
      const bytes = lut.bytes.subarray(address - lut.address, address - lut.address + length);
      return bytes.length === length ? bytes : undefined;
    }
    const offset = address - this.layout.address;
    if (offset < 0 || offset + length > this.bytes) return undefined;
    const skipped = offset % format.bytesPerPixel;
    const pixels = Math.ceil((skipped + length) / format.bytesPerPixel);
    const bytes = new Uint8Array(pixels * format.bytesPerPixel);
    packRun(this.shadow.target, (offset - skipped) / format.bytesPerPixel, 0, pixels, bytes, 0);
    return bytes.subarray(skipped, skipped + length);
  }

  #diff({ root, background }: LayerPicture): Changes {
    const before = this.#shown;
    const whole = [this.#bounds];
    if (!before || before.root.x !== root.x || before.root.y !== root.y)
      return { ...noChanges(), damage: whole, overdrawable: whole };
    const changes = diff(before.root, root, this.#bounds);
    return before.background === background ? changes : { ...changes, damage: whole };
  }

  #unrotate(area: Rect): Rect {
    return rotateRect(area, this.shadow, ((360 - this.layout.rotation) % 360) as Rotation);
  }

  /** What the shadow buffer holds for a colour. */
  readonly #valueOf = (color: number): number | undefined =>
    this.#palette ? this.#palette.indexOf(color) : this.#framebuffer.packing.pack(color);
}
