import { areaOf, BlitkitError, type Rect } from '@blitkit/core';
import { SVG_LIMITS } from '../limits.ts';
import { Surface } from './surface.ts';

/** Stops a drawing that would take too much time or memory, before they are spent. */
export class Budget {
  #work = 0;
  #heldPixels = 0;

  spend(work: number): void {
    this.#work += work;
    if (this.#work > SVG_LIMITS.work) throw new BlitkitError('it is too intricate to draw at this size');
  }

  /** Runs something that needs the memory of this many pixels. */
  holding<Value>(pixels: number, use: () => Value): Value {
    this.#heldPixels += pixels;
    if (this.#heldPixels > SVG_LIMITS.heldPixels)
      throw new BlitkitError('its opacities, clips, masks and filters nest too deeply to draw at this size');
    const value = use();
    this.#heldPixels -= pixels;
    return value;
  }

  /** Lends a temporary picture. */
  withSurface<Value>(area: Rect, use: (surface: Surface) => Value): Value {
    this.spend(2 * areaOf(area));
    return this.holding(areaOf(area), () => use(new Surface(area)));
  }
}
