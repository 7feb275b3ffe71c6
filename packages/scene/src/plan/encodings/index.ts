import { isEmpty, type Rect } from '@blitkit/core';
import type { Encoding, PlanContext } from '../context.ts';
import { RegionStats } from '../region-stats.ts';
import { type Candidate, NOTHING, type PlanStep } from '../step.ts';
import { burst } from './burst.ts';
import { findCuts } from './cuts.ts';
import { expand } from './expand.ts';
import { fill } from './fill.ts';
import { findRepetition } from './repeat.ts';
import { screenCopy } from './screen-copy.ts';
import { cachedTile, newTile } from './tile.ts';

/** An area of equal rows or columns is a few of them, doubled again and again. */
const repeated: Encoding = (stats, context, toBeat) => {
  const { blit } = context.costs;
  const repetition = toBeat > 4 * blit ? findRepetition(stats, context) : undefined;
  if (!repetition) return undefined;
  const moving = repetition.moves.length * (blit + 1);
  const first = encodeWrongPixels(repetition.first, context, toBeat - moving);
  return first && { cost: first.cost + moving, steps: [...first.steps, ...repetition.moves] };
};

/** An area may be cheaper in parts, each encoded in its own way. */
const inParts: Encoding = (stats, context, toBeat) => {
  const { blitter, costs } = context;
  if (toBeat < 2.5 * costs.blit || !(blitter.fill || blitter.expand || blitter.move)) return undefined;
  const parts = findCuts(stats);
  if (!parts) return undefined;
  const steps: PlanStep[] = [];
  let cost = 0;
  for (const part of parts) {
    const candidate = encodeWrongPixels(part, context, toBeat - cost);
    if (!candidate) return undefined;
    cost += candidate.cost;
    for (const step of candidate.steps) steps.push(step);
  }
  return { cost, steps };
};

/** The encodings that copy pixels which the chip has already. */
export const KNOWN_PIXELS: readonly Encoding[] = [cachedTile, screenCopy];

/** The encodings that take an area as it is, at the price of one blit. */
export const SINGLE_BLITS: readonly Encoding[] = [fill, ...KNOWN_PIXELS];

/** Every encoding. The quick ones come first, so that the slow ones have a cost to beat. */
const ENCODINGS: readonly Encoding[] = [...SINGLE_BLITS, expand, newTile, repeated, inParts, burst];

/** The cheapest way to paint exactly this area, if any costs less than `toBeat`. */
export function cheapest(
  stats: RegionStats,
  context: PlanContext,
  toBeat: number,
  encodings = ENCODINGS,
): Candidate | undefined {
  let best: Candidate | undefined;
  for (const encoding of encodings) {
    const limit = best?.cost ?? toBeat;
    // Once one blit will do, only a burst of a few pixels can do better.
    if (best && limit < context.costs.blit - 1 && encoding !== burst) continue;
    const candidate = encoding(stats, context, limit);
    if (candidate && candidate.cost < limit) best = candidate;
  }
  return best;
}

/** The cheapest way to get an area's wrong pixels right without disturbing the others. */
export function encodeWrongPixels(area: Rect, context: PlanContext, toBeat: number): Candidate | undefined {
  const wrong = context.shadow.wrongBounds(area);
  return isEmpty(wrong) ? NOTHING : cheapest(new RegionStats(context.shadow, wrong), context, toBeat);
}
