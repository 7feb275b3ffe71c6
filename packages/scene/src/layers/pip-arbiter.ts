import { intersect, isEmpty, type Rect, rect, type Size } from '@blitkit/core';
import type { CompiledPip } from '../nodes/compile-scene.ts';
import { FORMATS } from '../screen/formats.ts';
import type { ScreenGeometry } from '../screen/geometry.ts';
import { layOutPip, type PipLayout } from './pip-layout.ts';

/** How a scene's PIP layer is shown. */
export type PipChoice =
  | { readonly mode: 'none' }
  | { readonly mode: 'software'; readonly pip: CompiledPip }
  | { readonly mode: 'hardware'; readonly pip: CompiledPip; readonly layout: PipLayout };

/** Decides whether the chip shows a PIP layer, or the host composes it into the main layer. */
export class PipArbiter {
  /** The bytes of video memory that the layer may have. */
  readonly room: number;
  readonly #screen: ScreenGeometry;

  constructor(screen: ScreenGeometry, room: number) {
    this.#screen = screen;
    this.room = room;
  }

  fits({ width, height }: Size, canCopy: boolean): boolean {
    return this.#layOut(rect(0, 0, width, height), canCopy) !== undefined;
  }

  choose(pip: CompiledPip | undefined, canCopy: boolean): PipChoice {
    const { width, height } = this.#screen;
    if (!pip || pip.hidden || isEmpty(intersect(pip.area, rect(0, 0, width, height)))) return { mode: 'none' };
    const layout = this.#layOut(pip.area, canCopy);
    return layout ? { mode: 'hardware', pip, layout } : { mode: 'software', pip };
  }

  #layOut(area: Rect, canCopy: boolean): PipLayout | undefined {
    const screen = this.#screen;
    const { bytesPerPixel } = FORMATS[screen.format];
    return layOutPip(area, { screen, rotation: screen.rotation, bytesPerPixel, room: this.room, canCopy });
  }
}
