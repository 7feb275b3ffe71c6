import { intersect, isEmpty, type Rect, sameRect } from '@blitkit/core';
import type { Hints, Stamp } from '../diff/hints.ts';
import { encodeWrongPixels } from './encodings/index.ts';
import { encodeStamp } from './stamp.ts';
import type { Candidate, Means, Step } from './step.ts';
import { Survey } from './survey.ts';

/** One attempt at a region: the steps so far, whose effect the sheet's `current` shows inside that region. */
export class Draft {
  readonly means: Means;
  readonly #region: Rect;
  readonly #toBeat: number;
  readonly #steps: Step[] = [];
  readonly #cached = new Set<number>();
  readonly #outer: Means['pending'];
  #cost = 0;

  constructor(region: Rect, means: Means, toBeat: number, offScreen = means.offScreen) {
    this.#region = region;
    this.#toBeat = toBeat;
    const { sheet, costs, blitter, memory, sightings } = means;
    this.#outer = means.pending;
    this.means = { sheet, costs, blitter, memory, sightings, offScreen, pending: this };
  }

  get isEmpty(): boolean {
    return this.#steps.length === 0;
  }

  /** Whether it already costs too much to be chosen. */
  get isBeaten(): boolean {
    return this.#cost >= this.#toBeat;
  }

  /** Whether this draft, or what the frame had before it, leaves a hash in a cache. */
  has(hash: number): boolean {
    return this.#cached.has(hash) || this.#outer.has(hash);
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
      // A tile has no room for what lies outside the region.
      const cut = offScreen && !sameRect(inside, stamp.area);
      const survey = new Survey(sheet, cut ? inside : stamp.area, cut ? 'fragment' : 'stamp');
      const candidate = encodeStamp(survey, wrong, this.means);
      if (!candidate) continue;
      this.add(candidate);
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
