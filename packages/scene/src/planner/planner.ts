import { BlitkitError, describeValue, type Rotation, type Size } from '@blitkit/core';
import { type Panel, VIDEO_MEMORY_BYTES } from '@blitkit/driver';
import type { LayerSetup } from '@blitkit/driver/chip';
import { LayerStack } from '../layers/layer-stack.ts';
import type { Scene, SceneNode } from '../nodes/scene.ts';
import { Validator } from '../nodes/validator.ts';
import { PixelHeap } from '../pixels/heap.ts';
import { type BlitterCommands, costsFor } from '../plan/context.ts';
import { FORMATS } from '../screen/formats.ts';
import { mainLayerSetup, resolveScreen, type ScreenGeometry } from '../screen/geometry.ts';
import type { PixelFormat } from '../screen/options.ts';
import type { MemoryRegion, Plan, PlannerOptions } from './types.ts';

function byteCount(name: string, value: number): number {
  if (typeof value === 'number' && value >= 0) return value;
  throw new BlitkitError(`${name} must be a number of bytes, 0 or more, but is ${describeValue(value)}`);
}

const stacks = new WeakMap<Planner, LayerStack>();

/** A planner's model of the chip, for the display that carries out its plans. It is no part of the API. */
export function layersOf(planner: Planner): LayerStack {
  return stacks.get(planner) as LayerStack;
}

/** Turns each scene into the operations that take the chip there from the last. It is synchronous, and needs no chip. */
export class Planner {
  /** The panel, format and rotation that it plans for. */
  readonly screen: ScreenGeometry;
  readonly panel: Panel;
  readonly format: PixelFormat;
  readonly rotation: Rotation;
  /** The size of the upright screen. */
  readonly width: number;
  readonly height: number;
  /** @deprecated The display sets the chip's main layer up by itself. */
  readonly mainLayer: LayerSetup;
  readonly #validator: Validator;
  readonly #layers: LayerStack;

  constructor(options: PlannerOptions = {}) {
    const screen = resolveScreen(options);
    this.screen = screen;
    this.panel = screen.panel;
    this.format = screen.format;
    this.rotation = screen.rotation;
    this.width = screen.width;
    this.height = screen.height;
    this.mainLayer = mainLayerSetup(screen);
    const cacheBytes = Math.floor(byteCount('cacheBytes', options.cacheBytes ?? VIDEO_MEMORY_BYTES));
    const costs = costsFor(byteCount('transactionCharge', options.transactionCharge ?? 0));
    this.#validator = new Validator(options);
    this.#layers = new LayerStack(
      screen,
      this.#validator.compiler,
      costs,
      cacheBytes,
      new PixelHeap(options.simd ?? true),
    );
    stacks.set(this, this.#layers);
  }

  /** Throws a `BlitkitError` that names the place and the cause if the scene is invalid. Freezes it. */
  check(scene: Scene): void {
    this.#validator.check(scene);
  }

  /** As `check`, for nodes that are not in a scene yet. */
  checkNodes(nodes: readonly SceneNode[]): void {
    this.#validator.checkNodes(nodes);
  }

  /** Plans a frame, taking it that every earlier plan has been carried out. An invalid scene changes nothing. */
  plan(scene: Scene): Plan {
    const compiled = this.#validator.accept(scene);
    try {
      const { operations, damage, pip, fresh, warnings } = this.#layers.plan(compiled);
      const { bytesPerPixel } = FORMATS[this.format];
      const repaintBytes = damage.reduce((sum, { width, height }) => sum + height * (4 + width * bytesPerPixel), 0);
      return { operations, damage, repaintBytes, pip, fresh, warnings };
    } catch (error) {
      this.distrust();
      throw error;
    }
  }

  /** Forgets what the chip's memory, look-up tables and PIP registers hold. The next plan writes them all. */
  distrust(): void {
    this.#layers.forget();
  }

  /** Whether a PIP layer of this size would be shown by the chip. */
  pipFits(size: Size): boolean {
    return this.#layers.pipFits(size);
  }

  /** What video memory is used for now, in order of address. */
  memoryMap(): MemoryRegion[] {
    const { hardwarePip, memory } = this.#layers;
    const pip = hardwarePip.memory;
    const regions: MemoryRegion[] = [
      { use: 'main', address: 0, length: this.width * this.height * FORMATS[this.format].bytesPerPixel },
      ...(pip ? [{ use: 'pip', ...pip } as const] : []),
      ...memory.arena.blocks.map(({ use, address, length }) => ({ use, address, length })),
    ];
    return regions.sort((a, b) => a.address - b.address);
  }

  /** @deprecated The display sets this from what start-up finds. `display.chip` reports it. */
  get blitter(): BlitterCommands {
    return this.#layers.blitter;
  }

  set blitter(commands: BlitterCommands) {
    this.#layers.blitter = commands;
  }

  /** @deprecated It served the display's health check. Use the `healthCheck` option. */
  knownMemory(): { address: number; length: number }[] {
    return this.#layers.knownMemory();
  }

  /** @deprecated It served the display's health check. Use the `healthCheck` option. */
  expectedBytes(address: number, length: number): Uint8Array {
    return this.#layers.expectedBytes(address, length);
  }
}
