import {
  BlitkitError,
  intersect,
  isEmpty,
  isRotation,
  type Rect,
  type Rotation,
  rect,
  rotateSize,
  type Size,
} from '@blitkit/core';
import { type Panel, VIDEO_MEMORY_BYTES } from '@blitkit/driver';
import { type LayerSetup, resolvePanel } from '@blitkit/driver/chip';
import { HardwarePip } from '../layers/hardware-pip.ts';
import { Layer, type LayerPlan } from '../layers/layer.ts';
import { Lut } from '../layers/lut.ts';
import { layOutPip, type PipLayout } from '../layers/pip-layout.ts';
import { SoftwarePip } from '../layers/software-pip.ts';
import type { BlockUse } from '../memory/arena.ts';
import { VideoMemory } from '../memory/video-memory.ts';
import { assetLookup } from '../nodes/assets.ts';
import { Compiler, groupShape } from '../nodes/compile.ts';
import { type CompiledScene, compileScene } from '../nodes/compile-scene.ts';
import { describe } from '../nodes/fields.ts';
import type { Scene } from '../nodes/scene.ts';
import { FORMATS, type FormatTraits } from '../raster/formats.ts';
import type { Assets, PixelFormat, ScreenOptions } from '../screen.ts';
import type { Operation } from './operations.ts';
import { type BlitterCommands, type Costs, costsFor } from './step.ts';

export type { BlitterCommands };

/** What a planner plans for. */
export interface PlannerOptions extends ScreenOptions, Assets {
  /** What one more transaction costs, in bytes. Default 0. */
  readonly transactionCharge?: number;
  /** The most spare video memory that scratch and caches may use. Default: all of it. */
  readonly cacheBytes?: number;
}

/** A stretch of video memory. */
export interface MemoryRegion {
  readonly use: 'main' | 'pip' | BlockUse;
  readonly address: number;
  readonly length: number;
}

/** How to get from the last scene to the next. */
export interface Plan {
  readonly operations: readonly Operation[];
  /** The areas of the upright screen that the diff found damaged. */
  readonly damage: readonly Rect[];
  /** What streaming the pixels of those areas would cost, at a 4-byte header a row. */
  readonly repaintBytes: number;
  /** How the PIP layer is shown. */
  readonly pip: 'none' | 'hardware' | 'software';
  /** Nothing was assumed of the chip's memory: this is the first frame, or the first since `distrust`. */
  readonly fresh: boolean;
  readonly warnings: readonly string[];
}

function formatFor(panel: Panel, format: PixelFormat): FormatTraits {
  if (!Object.hasOwn(FORMATS, format))
    throw new BlitkitError(`unknown format ${describe(format)}; the formats are ${Object.keys(FORMATS).join(', ')}`);
  const bytesIn = ({ bytesPerPixel }: FormatTraits): number => panel.width * panel.height * bytesPerPixel;
  if (bytesIn(FORMATS[format]) <= VIDEO_MEMORY_BYTES) return FORMATS[format];
  const fitting = Object.values(FORMATS).filter((other) => bytesIn(other) <= VIDEO_MEMORY_BYTES);
  throw new BlitkitError(
    `a ${panel.width}x${panel.height} screen in ${format} needs ${bytesIn(FORMATS[format])} bytes, ` +
      `and does not fit the ${VIDEO_MEMORY_BYTES} of video memory` +
      (fitting.length > 0 ? `; use ${fitting.map(({ name }) => name).join(' or ')}` : ''),
  );
}

function amount(name: string, value: number): number {
  if (typeof value === 'number' && value >= 0) return value;
  throw new BlitkitError(`${name} must be a number of bytes, 0 or more, but is ${describe(value)}`);
}

/** Turns each scene into the operations that take the chip there from the last. It is synchronous, and needs no chip. */
export class Planner {
  readonly panel: Panel;
  readonly format: PixelFormat;
  readonly rotation: Rotation;
  /** How the chip's main layer must be set up for these plans. */
  readonly mainLayer: LayerSetup;
  /** The size of the upright screen. */
  readonly width: number;
  readonly height: number;
  /** The commands that later plans may use. All, to begin with. */
  blitter: BlitterCommands = { fill: true, move: true, moveBackwards: true, expand: true };
  readonly #screen: Rect;
  readonly #shared: { readonly format: FormatTraits; readonly memory: VideoMemory; readonly costs: Costs };
  readonly #compiler: Compiler;
  readonly #mainLut = new Lut('main');
  readonly #hardwarePip: HardwarePip;
  readonly #softwarePip: SoftwarePip;
  #main: Layer | undefined;
  #compiled: CompiledScene | undefined;
  #concerns: readonly string[] = [];

  constructor(options: PlannerOptions = {}) {
    const { panel = '480x272', format = 'rgb565', rotation = 0 } = options;
    if (!isRotation(rotation))
      throw new BlitkitError(`rotation must be 0, 90, 180 or 270, but is ${describe(rotation)}`);
    this.panel = resolvePanel(panel);
    const traits = formatFor(this.panel, format);
    this.format = format;
    this.rotation = rotation;
    this.mainLayer = { format: traits.layerFormat, rotation, address: 0 };
    ({ width: this.width, height: this.height } = rotateSize(this.panel, rotation));
    this.#screen = rect(0, 0, this.width, this.height);
    const cacheBytes = Math.floor(amount('cacheBytes', options.cacheBytes ?? VIDEO_MEMORY_BYTES));
    this.#shared = {
      format: traits,
      memory: new VideoMemory(this.width * this.height * traits.bytesPerPixel, cacheBytes),
      costs: costsFor(amount('transactionCharge', options.transactionCharge ?? 0)),
    };
    this.#compiler = new Compiler(assetLookup(options));
    this.#hardwarePip = new HardwarePip({ ...this.#shared, rotation }, this.#screen);
    this.#softwarePip = new SoftwarePip(this.#compiler);
  }

  /** Throws a `BlitkitError` that names the place and the cause if the scene is invalid. Freezes it. */
  check(scene: Scene): void {
    this.#compile(scene);
  }

  /** Plans a frame, taking it that every earlier plan has been carried out. An invalid scene changes nothing. */
  plan(scene: Scene): Plan {
    const compiled = this.#compile(scene);
    try {
      return this.#plan(compiled);
    } catch (error) {
      this.distrust();
      throw error;
    }
  }

  /** Forgets what the chip's memory, look-up tables and PIP registers hold. The next plan writes them all. */
  distrust(): void {
    if (!this.#main) return;
    this.#main = undefined;
    this.#mainLut.forget();
    this.#hardwarePip.forget();
    this.#shared.memory.arena.clear();
  }

  /** Whether a PIP layer of this size would be shown by the chip. */
  pipFits({ width, height }: Size): boolean {
    return this.#layOutPip(rect(0, 0, width, height)) !== undefined;
  }

  /** What video memory is used for now, in order of address. */
  memoryMap(): MemoryRegion[] {
    const pip = this.#hardwarePip.memory;
    const regions: MemoryRegion[] = [
      { use: 'main', address: 0, length: this.width * this.height * this.#shared.format.bytesPerPixel },
      ...(pip ? [{ use: 'pip', ...pip } as const] : []),
      ...this.#shared.memory.arena.blocks.map(({ use, address, length }) => ({ use, address, length })),
    ];
    return regions.sort((a, b) => a.address - b.address);
  }

  /** The stretches of the layers and look-up tables whose content is known. */
  knownMemory(): { address: number; length: number }[] {
    return this.#layers()
      .flatMap(({ layout: { address, lut }, bytes }) => [
        { address, length: bytes },
        { address: lut.address, length: lut.bytes.length },
      ])
      .filter(({ length }) => length > 0);
  }

  /** What the chip should hold in part of one such stretch. */
  expectedBytes(address: number, length: number): Uint8Array {
    const bytes = this.#layers()
      .map((layer) => layer.expectedBytes(address, length))
      .find((found) => found !== undefined);
    if (!bytes) throw new BlitkitError(`nothing is known of the ${length} bytes at 0x${address.toString(16)}`);
    return bytes;
  }

  #layers(): Layer[] {
    return [this.#main, this.#hardwarePip.layer].filter((layer) => layer !== undefined);
  }

  #compile(scene: Scene): CompiledScene {
    this.#compiled = compileScene(this.#compiler, scene, this.#compiled);
    return this.#compiled;
  }

  #layOutPip(area: Rect): PipLayout | undefined {
    const { format, memory } = this.#shared;
    const { bytesPerPixel } = format;
    const limits = { screen: this.#screen, rotation: this.rotation, bytesPerPixel, room: memory.pipRoom };
    return layOutPip(area, { ...limits, canCopy: this.blitter.move });
  }

  #plan({ main, pip: latestPip }: CompiledScene): Plan {
    const fresh = this.#main === undefined;
    this.#main ??= new Layer({
      ...this.#shared,
      name: 'main',
      upright: this.#screen,
      rotation: 0,
      address: 0,
      lut: this.#mainLut,
    });
    const pip =
      latestPip && !latestPip.hidden && !isEmpty(intersect(latestPip.area, this.#screen)) ? latestPip : undefined;
    const layout = pip && this.#layOutPip(pip.area);
    const composed = layout ? undefined : pip;

    const above: LayerPlan =
      pip && layout
        ? this.#hardwarePip.show(pip, layout, this.blitter)
        : { operations: this.#hardwarePip.hide(), damage: [] };
    const root = groupShape(main, {}, this.#softwarePip.compose(main.content, composed));
    const below = this.#main.plan({ root, background: main.background, x: 0, y: 0 }, this.blitter);

    const damage = above.damage.concat(below.damage);
    const { bytesPerPixel } = this.#shared.format;
    return {
      operations: above.operations.concat(below.operations),
      damage,
      repaintBytes: damage.reduce((sum, { width, height }) => sum + height * (4 + width * bytesPerPixel), 0),
      pip: layout ? 'hardware' : pip ? 'software' : 'none',
      fresh,
      warnings: this.#newConcerns(composed !== undefined),
    };
  }

  /** Each concern is told once, when it arises. */
  #newConcerns(pipInSoftware: boolean): string[] {
    const concerns = this.#layers()
      .filter(({ approximate }) => approximate)
      .map(({ layout }) => `the ${layout.name} layer has more than 256 colours, so some are shown as near colours`);
    if (pipInSoftware)
      concerns.push(
        `the PIP layer needs more than the ${this.#shared.memory.pipRoom} bytes of video memory that it can have, ` +
          'so it is composed into the main layer, without effects',
      );
    const known = this.#concerns;
    this.#concerns = concerns;
    return concerns.filter((concern) => !known.includes(concern));
  }
}
