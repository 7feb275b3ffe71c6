interface Pin {
  readonly from: number;
  readonly to: number;
}

/** Edges this far apart, in pixels, must not be merged: that would close a gap or lose a stroke. */
const VISIBLE_GAP = 0.45;

/** Stretches one axis: pinned coordinates go where they are told, and those between follow in proportion. */
export class AxisMap {
  readonly #furthestMove: number;
  #pins: readonly Pin[] = [];

  /** Points between pins move no further than the pins do. */
  constructor(furthestMove: number) {
    this.#furthestMove = furthestMove;
  }

  /** Adds all of the pins, or none if they would go too far, or cross or crush others. */
  pin(...pins: readonly Pin[]): boolean {
    if (pins.some(({ from, to }) => Math.abs(to - from) > this.#furthestMove)) return false;
    const all = [...this.#pins, ...pins].sort((a, b) => a.from - b.from);
    const fits = all.slice(1).every((pin, i) => {
      const gap = pin.from - all[i].from;
      const newGap = pin.to - all[i].to;
      return newGap >= (gap < VISIBLE_GAP ? 0 : VISIBLE_GAP) && newGap <= gap + (gap < 0.1 ? 0.1 : 1.25);
    });
    if (fits) this.#pins = all;
    return fits;
  }

  /** Where the pin within `reach` of a coordinate goes, if there is one. */
  pinned(at: number, reach: number): number | undefined {
    return this.#pins.find((pin) => Math.abs(pin.from - at) <= reach)?.to;
  }

  move(at: number): number {
    const pins = this.#pins;
    if (pins.length === 0) return at;
    const next = pins.findIndex((pin) => pin.from >= at);
    if (next <= 0) {
      const nearest = pins[next === 0 ? 0 : pins.length - 1];
      return nearest.to + (at - nearest.from);
    }
    const [low, high] = [pins[next - 1], pins[next]];
    return low.to + ((at - low.from) * (high.to - low.to)) / (high.from - low.from);
  }
}
