import { BlitkitError, type Rect, rect, type Size } from '@blitkit/core';
import { VideoMemory } from '../memory/video-memory.ts';
import { type Compiler, compiledGroup } from '../nodes/compile.ts';
import type { CompiledScene } from '../nodes/compile-scene.ts';
import type { PixelHeap } from '../pixels/heap.ts';
import type { BlitterCommands, Costs } from '../plan/context.ts';
import type { Operation } from '../plan/operations.ts';
import { FORMATS } from '../screen/formats.ts';
import type { ScreenGeometry } from '../screen/geometry.ts';
import { HardwarePip } from './hardware-pip.ts';
import { Layer, type LayerPlan, type LayerResources } from './layer.ts';
import { Lut } from './lut.ts';
import { PipArbiter, type PipChoice } from './pip-arbiter.ts';
import { SoftwarePip } from './software-pip.ts';

/** The operations of both layers for one frame. */
export interface StackPlan extends LayerPlan {
  readonly pip: PipChoice['mode'];
  readonly fresh: boolean;
  readonly warnings: readonly string[];
}

function joined<Item>(first: readonly Item[], second: readonly Item[]): readonly Item[] {
  return first.length === 0 ? second : [...first, ...second];
}

/** The main layer, the PIP layer and the video memory that they share: all that the host believes the chip to hold. */
export class LayerStack {
  /** The commands that later plans may use. All, to begin with. */
  blitter: BlitterCommands = { fill: true, move: true, moveBackwards: true, expand: true };
  /** Whether `planIdle` will be called between frames. */
  usesIdleTime = false;
  readonly memory: VideoMemory;
  readonly hardwarePip: HardwarePip;
  readonly #bounds: Rect;
  readonly #shared: LayerResources;
  readonly #mainLut = new Lut('main');
  readonly #arbiter: PipArbiter;
  readonly #softwarePip: SoftwarePip;
  #main: Layer | undefined;
  #warnings: readonly string[] = [];

  constructor(screen: ScreenGeometry, compiler: Compiler, costs: Costs, cacheBytes: number, heap: PixelHeap) {
    const format = FORMATS[screen.format];
    this.#bounds = rect(0, 0, screen.width, screen.height);
    this.memory = new VideoMemory(heap, format, screen, cacheBytes);
    this.#shared = { heap, format, memory: this.memory, costs };
    this.#arbiter = new PipArbiter(screen, this.memory.pipRoom);
    this.hardwarePip = new HardwarePip({ ...this.#shared, rotation: screen.rotation }, this.#bounds);
    this.#softwarePip = new SoftwarePip(compiler);
  }

  plan({ main, pip }: CompiledScene): StackPlan {
    const fresh = this.#main === undefined;
    this.#main ??= new Layer({
      ...this.#shared,
      name: 'main',
      upright: this.#bounds,
      rotation: 0,
      address: 0,
      lut: this.#mainLut,
    });
    const choice = this.#arbiter.choose(pip, this.blitter.move);
    const above: LayerPlan =
      choice.mode === 'hardware'
        ? this.hardwarePip.show(choice.pip, choice.layout, this)
        : { operations: this.hardwarePip.hide(), damage: [] };
    const content = this.#softwarePip.compose(main.content, choice.mode === 'software' ? choice.pip : undefined);
    const root = compiledGroup(main, {}, content);
    const below = this.#main.plan({ root, background: main.background, x: 0, y: 0 }, this);
    return {
      operations: joined(above.operations, below.operations),
      damage: joined(above.damage, below.damage),
      pip: choice.mode,
      fresh,
      warnings: this.#newWarnings(choice),
    };
  }

  get hasIdleWork(): boolean {
    return Boolean(this.#main?.hasIdleWork || this.hardwarePip.layer?.hasIdleWork);
  }

  /** At most so many operations that change no pixel, and make later frames cheaper. */
  planIdle(count: number): Operation[] {
    return (
      this.#layers()
        .find(({ hasIdleWork }) => hasIdleWork)
        ?.planIdle(count) ?? []
    );
  }

  /** Assumes nothing more of the chip's memory, look-up tables and PIP registers. */
  forget(): void {
    if (!this.#main) return;
    this.#main.free();
    this.#main = undefined;
    this.#mainLut.forget();
    this.hardwarePip.forget();
    this.memory.arena.clear();
  }

  pipFits(size: Size): boolean {
    return this.#arbiter.fits(size, this.blitter.move);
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
    return [this.#main, this.hardwarePip.layer].filter((layer) => layer !== undefined);
  }

  /** Each warning is given once, when its cause arises. */
  #newWarnings({ mode }: PipChoice): string[] {
    const troubled = mode === 'software' || this.#main?.approximate || this.hardwarePip.layer?.approximate;
    if (!troubled && this.#warnings.length === 0) return [];
    const warnings = this.#layers()
      .filter(({ approximate }) => approximate)
      .map(({ layout }) => `the ${layout.name} layer has more than 256 colours, so some are shown as near colours`);
    if (mode === 'software')
      warnings.push(
        `the PIP layer needs more than the ${this.#arbiter.room} bytes of video memory that it can have, ` +
          'so it is composed into the main layer, without effects',
      );
    const given = this.#warnings;
    this.#warnings = warnings;
    return warnings.filter((warning) => !given.includes(warning));
  }
}
