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

  /** Lends a temporary picture. */
  withSurface<Value>(area: Rect, use: (surface: Surface) => Value): Value {
    this.#heldPixels += areaOf(area);
    if (this.#heldPixels > SVG_LIMITS.heldPixels)
      throw new BlitkitError('its opacities, clips and masks nest too deeply to draw at this size');
    this.spend(2 * areaOf(area));
    const value = use(new Surface(area));
    this.#heldPixels -= areaOf(area);
    return value;
  }
}
