import type { Hints, Stamp } from '../diff/hints.ts';
import { intersect, isEmpty, type Rect } from '../geometry.ts';
import { expand } from './encodings/expand.ts';
import { cheapest, encodeWrongPixels, SINGLE_BLITS } from './encodings/index.ts';
import { fitsCache, newTile, storeStep } from './encodings/tile.ts';
import type { Candidate, Means, Step } from './step.ts';
import { Survey } from './survey.ts';

const ANY_COST = Number.POSITIVE_INFINITY;

/** Paints a stamp so that it is cheap the next time too. */
function encodeStamp(survey: Survey, wrong: Rect, means: Means): Candidate | undefined {
  const { blit } = means.costs;
  const whole = cheapest(survey, means, ANY_COST, [...SINGLE_BLITS, expand]);
  const piecemeal = cheapest(new Survey(means.sheet, wrong), means, whole?.cost ?? ANY_COST);
  if (whole || !piecemeal) return piecemeal ?? whole;
  if (!fitsCache(survey, means) || piecemeal.cost < 2 * blit) return piecemeal;
  const sentWhole = newTile(survey, means, means.offScreen ? 2 * piecemeal.cost : piecemeal.cost + blit);
  if (sentWhole || means.offScreen) return sentWhole ?? piecemeal;
  return { cost: piecemeal.cost + blit, steps: [...piecemeal.steps, storeStep(survey)] };
}

/** One attempt at a region: the steps so far, whose effect the sheet's `current` shows inside that region. */
export class Draft {
  readonly means: Means;
  readonly #region: Rect;
  readonly #toBeat: number;
  readonly #steps: Step[] = [];
  readonly #cached = new Set<number>();
  #cost = 0;

  constructor(region: Rect, means: Means, toBeat: number) {
    this.#region = region;
    this.#toBeat = toBeat;
    this.means = { ...means, willCache: (hash) => this.#cached.has(hash) || means.willCache(hash) };
  }

  get isEmpty(): boolean {
    return this.#steps.length === 0;
  }

  /** Whether it already costs too much to be chosen. */
  get isBeaten(): boolean {
    return this.#cost >= this.#toBeat;
  }

  /** Adds steps whose effect the caller has put on the sheet. */
  add({ cost, steps }: Candidate): void {
    this.#cost += cost;
    for (const step of steps) {
      this.#steps.push(step);
      if (step.caches !== undefined) this.#cached.add(step.caches);
    }
  }

  /** Paints those stamps that have wrong pixels in the region. */
  stamp(stamps: readonly Stamp[]): void {
    const { sheet, sightings, offScreen } = this.means;
    for (const stamp of stamps) {
      if (this.isBeaten) return;
      const inside = intersect(stamp.area, this.#region);
      const wrong = sheet.wrongBounds(inside);
      if (isEmpty(wrong)) continue;
      const survey = new Survey(sheet, offScreen ? inside : stamp.area, 'stamp');
      const candidate = encodeStamp(survey, wrong, this.means);
      if (!candidate) continue;
      // Keeping a stamp takes all of it to be right, and what lies outside the region may not be yet.
      const reachesOut = inside.width < survey.area.width || inside.height < survey.area.height;
      const steps = reachesOut ? candidate.steps.filter(({ command }) => command !== 'store') : candidate.steps;
      this.add({ cost: candidate.cost, steps });
      sheet.settle(inside);
      sightings.note(survey.hash, survey.area);
    }
  }

  /** Paints the precious stamps and whatever is still wrong. Returns the whole attempt, unless it costs too much. */
  finish({ stamps }: Hints): Candidate | undefined {
    this.stamp(stamps.filter(({ precious }) => precious));
    const rest = this.isBeaten ? undefined : encodeWrongPixels(this.#region, this.means, this.#toBeat - this.#cost);
    if (!rest) return undefined;
    this.add(rest);
    return { cost: this.#cost, steps: this.#steps };
  }
}
