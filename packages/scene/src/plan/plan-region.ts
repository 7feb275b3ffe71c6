import { isEmpty, overlaps, type Rect } from '@blitkit/core';
import type { Hints } from '../diff/hints.ts';
import { copyPixels, cursor, cutOut } from '../raster/pixels.ts';
import { burst } from './encodings/burst.ts';
import { fill } from './encodings/fill.ts';
import { cheapest, SINGLE_BLITS } from './encodings/index.ts';
import { fitsCache, storeStep } from './encodings/tile.ts';
import { ANY_COST, type Candidate, type Means, NOTHING } from './step.ts';
import { byGlyph } from './strategies/by-glyph.ts';
import { compose } from './strategies/compose.ts';
import { divide } from './strategies/divide.ts';
import { repaint } from './strategies/repaint.ts';
import type { Region, Strategy } from './strategies/strategy.ts';
import { touchUp } from './strategies/touch-up.ts';
import { uncover } from './strategies/uncover.ts';
import { Survey } from './survey.ts';
import type { Underlay } from './underlay.ts';

/** `compose` and `divide` go by what `repaint` found. */
const STRATEGIES: readonly Strategy[] = [uncover, byGlyph, repaint, compose, divide, touchUp];
// Larger regions are not remembered: hashing them would take longer than they are likely to repay.
const LARGEST_REMEMBERED_PIXELS = 32_768;

function within({ solids, stamps }: Hints, area: Rect): Hints {
  const reachesIn = (hint: { area: Rect }): boolean => overlaps(hint.area, area);
  return { solids: solids.filter(reachesIn), stamps: stamps.filter(reachesIn) };
}

function tryStrategies(survey: Survey, hints: Hints, means: Means, underlay: Underlay | undefined): Candidate {
  const { sheet } = means;
  const { area } = survey;
  const before = cursor(cutOut(sheet.current, sheet.width, area), area.width);
  const planPart: Region['planPart'] = (part, partMeans) =>
    planRegion(part, (wrong) => within(hints, wrong), partMeans, underlay);
  const region: Region = { survey, hints, underlay, wouldFlicker: false, planPart };
  let best: Candidate | undefined;
  for (const strategy of STRATEGIES) {
    const candidate = strategy(region, means, best?.cost ?? ANY_COST);
    if (candidate && candidate.cost < (best?.cost ?? ANY_COST)) best = candidate;
    if (best && best.cost <= means.costs.blit + 1) break;
    copyPixels(before, sheet.currentAt(area), area.width, area.height);
  }
  if (!best) throw new Error('no strategy applies, though touchUp always should');
  return best;
}

/** Keeps a region in spare memory once painting it again and again has cost more than keeping it would have. */
function keepIfRecurring(survey: Survey, painting: Candidate, means: Means): Candidate {
  const { blit } = means.costs;
  const times = means.sightings.find(survey.hash)?.times ?? 0;
  means.sightings.note(survey.hash, survey.area, times + 1);
  const keptAnyway = painting.steps.some(({ caches }) => caches === survey.hash);
  if (keptAnyway || times * (painting.cost - blit) < 2 * blit || !fitsCache(survey, means)) return painting;
  return { cost: painting.cost + blit, steps: [...painting.steps, storeStep(survey)] };
}

/** Finds the cheapest way to get an area right, and settles it on the sheet. */
export function planRegion(area: Rect, hintsFor: (wrong: Rect) => Hints, means: Means, underlay?: Underlay): Candidate {
  const { sheet } = means;
  const wrong = sheet.wrongBounds(area);
  if (isEmpty(wrong)) return NOTHING;
  const survey = new Survey(sheet, wrong, 'whole');
  const remembered = survey.pixels <= LARGEST_REMEMBERED_PIXELS;
  const oneBlit = cheapest(survey, means, ANY_COST, remembered ? SINGLE_BLITS : [fill]);
  let painting: Candidate;
  if (oneBlit) painting = burst(survey, means, oneBlit.cost) ?? oneBlit;
  else {
    painting = tryStrategies(survey, hintsFor(wrong), means, underlay);
    if (remembered) painting = keepIfRecurring(survey, painting, means);
  }
  sheet.settle(wrong);
  return painting;
}
