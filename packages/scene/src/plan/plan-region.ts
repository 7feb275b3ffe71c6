import { isEmpty, overlaps, type Rect } from '@blitkit/core';
import type { Hints } from '../diff/hints.ts';
import type { Encoding, PlanContext } from './context.ts';
import { burst } from './encodings/burst.ts';
import { fill } from './encodings/fill.ts';
import { cheapest, SINGLE_BLITS } from './encodings/index.ts';
import { fitsCache, storeStep } from './encodings/tile.ts';
import { RegionStats } from './region-stats.ts';
import type { SaveUnder } from './save-under.ts';
import { ANY_COST, type Candidate, NOTHING } from './step.ts';
import { byGlyph } from './strategies/by-glyph.ts';
import { repaint } from './strategies/repaint.ts';
import type { Region, Strategy } from './strategies/strategy.ts';
import { touchUp } from './strategies/touch-up.ts';
import { uncover } from './strategies/uncover.ts';

const STRATEGIES: readonly Strategy[] = [uncover, byGlyph, repaint, touchUp];
const FILL: readonly Encoding[] = [fill];
// Larger regions are not remembered: hashing them would take longer than they are likely to repay.
const LARGEST_REMEMBERED_PIXELS = 32_768;

function within({ solids, sprites }: Hints, area: Rect): Hints {
  const reachesIn = (hint: { area: Rect }): boolean => overlaps(hint.area, area);
  return { solids: solids.filter(reachesIn), sprites: sprites.filter(reachesIn) };
}

function tryStrategies(
  stats: RegionStats,
  hints: Hints,
  context: PlanContext,
  saveUnder: SaveUnder | undefined,
): Candidate {
  const { shadow } = context;
  const { area } = stats;
  const before = shadow.snapshot(area);
  const planPart: Region['planPart'] = (part, partContext) =>
    planRegion(part, (wrong) => within(hints, wrong), partContext, saveUnder);
  const region: Region = { stats, hints, saveUnder, before, planPart };
  let best: Candidate | undefined;
  for (const strategy of STRATEGIES) {
    const { edits } = shadow;
    const candidate = strategy(region, context, best?.cost ?? ANY_COST);
    if (candidate && candidate.cost < (best?.cost ?? ANY_COST)) best = candidate;
    if (best && (best.unbeatable || best.cost <= context.costs.blit + 1)) break;
    if (shadow.edits !== edits) shadow.restore(before);
  }
  before.free();
  if (!best) throw new Error('no strategy applies, though touchUp always should');
  return best;
}

/** Keeps a region in spare memory once painting it again and again has cost more than keeping it would have. */
function keepIfRecurring(stats: RegionStats, painting: Candidate, context: PlanContext): Candidate {
  const { blit } = context.costs;
  const times = context.history.find(stats.hash)?.times ?? 0;
  context.history.note(stats.hash, stats.area, times + 1);
  const keptAnyway = painting.steps.some(({ caches }) => caches === stats.hash);
  if (keptAnyway || times * (painting.cost - blit) < 2 * blit || !fitsCache(stats, context)) return painting;
  return { cost: painting.cost + blit, steps: [...painting.steps, storeStep(stats)] };
}

/** Finds the cheapest way to get an area right, and marks it painted in the shadow buffer. */
export function planRegion(
  area: Rect,
  hintsFor: (wrong: Rect) => Hints,
  context: PlanContext,
  saveUnder?: SaveUnder,
): Candidate {
  const { shadow } = context;
  const wrong = shadow.wrongBounds(area);
  if (isEmpty(wrong)) return NOTHING;
  const stats = new RegionStats(shadow, wrong, 'whole');
  const remembered = stats.pixels <= LARGEST_REMEMBERED_PIXELS;
  const oneBlit = cheapest(stats, context, ANY_COST, remembered ? SINGLE_BLITS : FILL);
  let painting: Candidate;
  if (oneBlit) painting = burst(stats, context, oneBlit.cost) ?? oneBlit;
  else {
    painting = tryStrategies(stats, hintsFor(wrong), context, saveUnder);
    // Idle time sees to clusters of sprites.
    if (remembered && !(painting.unbeatable && context.idleStores))
      painting = keepIfRecurring(stats, painting, context);
  }
  shadow.markPainted(wrong);
  return painting;
}
