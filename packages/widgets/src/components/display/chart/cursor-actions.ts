import { clamp } from '@blitkit/core';
import type { CursorActions } from '../plot/cursor.ts';
import type { Range } from '../readings/range.ts';
import { placesOf, roundStep } from '../readings/scales.ts';

interface ChartCursor {
  readonly xRange: Range;
  readonly width: number;
  readonly cursor: number | undefined;
  readonly column: number | undefined;
  /** The only places where it may stand, rising. Without any it stands on round numbers. */
  stops(): readonly number[];
  setCursor(x: number | undefined): void;
}

/** About so many turns of the encoder cross the plot. */
const TURNS = 100;

const grainOf = ({ min, max }: Range, parts: number): number => roundStep(max / parts - min / parts);

/** The decimals that tell one place of the cursor from the next, if that takes more than the usual two. */
export function cursorDecimals(xRange: Range): number | undefined {
  const places = placesOf(grainOf(xRange, TURNS));
  return places > 2 ? Math.min(places, 20) : undefined;
}

export function chartCursorActions({ xRange, width, cursor, column, stops, setCursor }: ChartCursor): CursorActions {
  const { min, max } = xRange;
  const grain = grainOf(xRange, TURNS);
  const moveFrom = (x: number, steps: number): void => {
    const places = stops().filter((stop) => stop >= min && stop <= max);
    const nearest = places.reduce(
      (best, stop, index) => (Math.abs(stop - x) < Math.abs(places[best] - x) ? index : best),
      0,
    );
    const round = Number(((Math.round(x / grain) + steps) * grain).toPrecision(15));
    setCursor(places[clamp(nearest + steps, 0, places.length - 1)] ?? clamp(round, min, max));
  };
  return {
    column,
    place: (at) => moveFrom(min * (1 - at / (width - 1)) + max * (at / (width - 1)), 0),
    step: (steps) => moveFrom(cursor ?? min, steps),
    remove: () => setCursor(undefined),
  };
}
