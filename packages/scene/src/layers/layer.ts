import type { Rotation, Size } from '@blitkit/core';
import { areaOf, type Rect, rect, rotateRect, rotateSize, translate } from '@blitkit/core';
import { defaultLut } from '@blitkit/driver/chip';
import { type Changes, diff, noChanges } from '../diff/diff.ts';
import { gatherHints, type Hints } from '../diff/hints.ts';
import type { VideoMemory } from '../memory/video-memory.ts';
import type { CompiledGroup } from '../nodes/compiled.ts';
import { rasterise } from '../nodes/rasterise.ts';
import { packRun } from '../pixels/chip-bytes.ts';
import type { PixelHeap } from '../pixels/heap.ts';
import { Plane } from '../pixels/plane.ts';
import type { BlitterCommands, Costs } from '../plan/context.ts';
import type { RenderTarget } from '../plan/emitter.ts';
import type { Operation } from '../plan/operations.ts';
import { PaintHistory } from '../plan/paint-history.ts';
import { planLayer } from '../plan/plan-layer.ts';
import { SaveUnder } from '../plan/save-under.ts';
import { ShadowBuffer } from '../plan/shadow-buffer.ts';
import { Framebuffer } from '../raster/framebuffer.ts';
import { FORMATS, type FormatTraits } from '../screen/formats.ts';
import { addFlatColors } from './flat-colors.ts';
import type { Lut } from './lut.ts';
import { Palette } from './palette.ts';
import { rotateChanges, rotatePixels } from './rotate.ts';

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
  }

  /** Gives its pixels back to the heap. */
  free(): void {
    for (const plane of new Set([this.#framebuffer.plane, this.#colors, this.shadow.target])) plane.free();
    this.shadow.free();
  }

  /** Its size in video memory. */
  get bytes(): number {
    return areaOf(this.#bounds) * this.layout.format.bytesPerPixel;
  }

  /** Whether it shows near colours, because it has more than its palette holds. */
  get approximate(): boolean {
    return this.#palette?.approximate ?? false;
  }

  plan(picture: LayerPicture, blitter: BlitterCommands): LayerPlan {
    const { name, upright, rotation, format, address, lut, memory, costs } = this.layout;
    const { shadow } = this;
    const fresh = this.#shown === undefined;
    const uprightChanges = this.#diff(picture);
    this.#shown = picture;
    if (uprightChanges.damage.length === 0) return { operations: [], damage: [] };

    let changes = rotateChanges(uprightChanges, upright, rotation);
    if (!fresh) this.#palette?.withdraw(changes.damage);
    for (const area of uprightChanges.damage) {
      rasterise(this.#framebuffer, picture.root, picture.background, area);
      if (rotation !== 0) rotatePixels(this.#framebuffer.plane, area, rotation, this.#colors);
    }
    if (this.#palette) {
      const named = new Set([picture.background]);
      for (const area of uprightChanges.damage) addFlatColors(named, picture.root, area);
      changes = { ...changes, damage: this.#palette.assign(changes.damage, named, fresh) };
    }
    if (fresh) shadow.invalidate(shadow.bounds);

    const entries = this.#palette?.entries ?? (format.name === 'rgb332' && fresh ? RGB332_LUT : []);
    const renderTarget: RenderTarget = {
      surface: name,
      address,
      area: shadow.bounds,
      toScreen: (area) => translate(this.#unrotate(area), picture.x, picture.y),
      colorOf: (value) => this.#palette?.entries[value] ?? this.#framebuffer.packing.unpack(value),
    };
    const resources = { shadow, costs, blitter, memory, history: this.#history };
    const painting = planLayer(changes, (area) => this.#hints(picture, area), resources, this.#saveUnder, renderTarget);
    return {
      operations: lut.update(entries, costs.header).concat(painting),
      damage: uprightChanges.damage.map((area) => translate(area, picture.x, picture.y)),
    };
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

  /** The nodes' hints for an area of the shadow buffer, in the shadow buffer's coordinates and values. */
  #hints({ root, background }: LayerPicture, area: Rect): Hints {
    const { upright, rotation } = this.layout;
    const { solids, sprites } = gatherHints(root, background, this.#bounds, this.#unrotate(area));
    return {
      solids: solids.flatMap((solid) => {
        const value = this.#palette ? this.#palette.indexOf(solid.value) : this.#framebuffer.packing.pack(solid.value);
        return value === undefined ? [] : { area: rotateRect(solid.area, upright, rotation), value };
      }),
      sprites:
        rotation === 0
          ? sprites
          : sprites.map((sprite) => ({ ...sprite, area: rotateRect(sprite.area, upright, rotation) })),
    };
  }
}
