import { type Rect, rect } from '@blitkit/core';
import { addDamage } from '../diff/damage.ts';
import type { Plane } from '../pixels/plane.ts';
import type { ShadowBuffer } from '../plan/shadow-buffer.ts';
import { hasLikeColor, nearestIndex, pickColors } from './near-colors.ts';

const ENTRIES = 256;
// A picture that overflows the palette leaves these free for the flat colours of later frames.
const HELD_BACK = 16;
// An entry follows its pixels to a new colour if this share of them goes there.
const RECOLOURED_SHARE = 0.75;
// Fewer pixels than this rather take the entry that their new colour has, which keeps cached tiles good.
const FEW_PIXELS = 32;
// A colour that no node names, such as a translucent panel's, is flat if it has this many pixels and this share of a frame's.
const MANY_PIXELS = 256;
const LARGE_SHARE = 1 / 16;
// So many pixels of one colour can be seen as that colour.
const PATCH_PIXELS = 16;

/** Calls back for each run of pixels in some areas that is alike in both buffers. */
function eachRun(
  shadow: ShadowBuffer,
  colorPlane: Plane,
  areas: readonly Rect[],
  visit: (color: number, index: number, length: number, at: number) => void,
): void {
  const { width } = shadow;
  const [target, colors] = [shadow.target.pixels, colorPlane.pixels];
  for (const area of areas)
    for (let y = area.y; y < area.y + area.height; y++)
      for (let at = y * width + area.x, end = at + area.width; at < end; ) {
        const start = at++;
        while (at < end && colors[at] === colors[start] && target[at] === target[start]) at++;
        visit(colors[start], target[start], at - start, start);
      }
}

function sum(counts: Iterable<number>): number {
  let total = 0;
  for (const count of counts) total += count;
  return total;
}

function tally(counts: Map<number, number>, key: number, change: number): void {
  const count = (counts.get(key) ?? 0) + change;
  if (count === 0) counts.delete(key);
  else counts.set(key, count);
}

/**
 * The look-up table of an `indexed` layer. It turns the layer's colours into the indexes of its shadow buffer's target.
 * When there are too many, flat colours get entries first, and take them from those of smooth edges and pictures.
 */
export class Palette {
  /** The colour of each entry that has been used. */
  readonly entries: number[] = [];
  readonly #shadow: ShadowBuffer;
  readonly #colors: Plane;
  readonly #pixelsByColor = new Map<number, number>();
  readonly #pixelsByIndex = new Int32Array(ENTRIES);
  /** The flat colours that the layer shows. */
  readonly #flat = new Set<number>();
  #indexes = new Map<number, number>();
  #approximate = false;

  constructor(shadow: ShadowBuffer, colors: Plane) {
    this.#shadow = shadow;
    this.#colors = colors;
  }

  /** Whether some pixels show a near colour, because the layer has more than 256. */
  get approximate(): boolean {
    return this.#approximate;
  }

  indexOf(color: number): number | undefined {
    return this.#indexes.get(color);
  }

  /** Takes out of the count some areas that are about to be painted anew. */
  withdraw(areas: readonly Rect[]): void {
    eachRun(this.#shadow, this.#colors, areas, (color, index, length) => {
      tally(this.#pixelsByColor, color, -length);
      this.#pixelsByIndex[index] -= length;
    });
  }

  /**
   * Gives indexes to areas that have been painted anew, by nodes that name these colours. Returns the areas whose
   * indexes may have changed.
   */
  assign(areas: readonly Rect[], named: ReadonlySet<number>, fresh: boolean): Rect[] {
    const shadow = this.#shadow;
    const wanted = new Map<number, number>();
    /** For each index, how many of its pixels now want each colour. */
    const fates = new Map<number, Map<number, number>>();
    eachRun(shadow, this.#colors, areas, (color, index, length) => {
      tally(wanted, color, length);
      const fate = fates.get(index) ?? new Map<number, number>();
      // An index whose pixels scatter over many colours is not being recoloured.
      if (fate.size < ENTRIES || color === this.entries[index]) tally(fate, color, length);
      if (!fresh) fates.set(index, fate);
    });
    for (const [color, pixels] of wanted) tally(this.#pixelsByColor, color, pixels);
    if (this.#approximate && this.#pixelsByColor.size <= ENTRIES) {
      // Exact colours are possible again, also for pixels that have not changed.
      this.#approximate = false;
      this.#pixelsByColor.clear();
      this.#pixelsByIndex.fill(0);
      return this.assign([shadow.bounds], named, fresh);
    }
    this.#noteFlatColors(wanted, named);
    this.#indexes = this.#chooseEntries(wanted, fates);
    const takenOver = this.#takeEntriesForFlatColors(wanted);
    for (const [color, index] of this.#indexes) this.entries[index] = color;

    const target = shadow.target.pixels;
    const near = new Map<number, number>();
    const paint = (color: number, length: number, at: number): void => {
      let index = this.#indexes.get(color) ?? near.get(color & 0xf8f8f8);
      if (index === undefined) {
        index = nearestIndex(this.#indexes, color);
        near.set(color & 0xf8f8f8, index);
        this.#approximate = true;
      }
      target.fill(index, at, at + length);
      this.#pixelsByIndex[index] += length;
    };
    eachRun(shadow, this.#colors, areas, (color, _, length, at) => paint(color, length, at));
    const changed = [...areas];
    if (takenOver.size > 0)
      eachRun(shadow, this.#colors, [shadow.bounds], (color, index, length, at) => {
        if (!takenOver.has(index) || color === this.entries[index]) return;
        this.#pixelsByIndex[index] -= length;
        paint(color, length, at);
        addDamage(changed, rect(at % shadow.width, Math.floor(at / shadow.width), length, 1));
      });
    return changed;
  }

  #noteFlatColors(wanted: Map<number, number>, named: ReadonlySet<number>): void {
    for (const color of this.#flat) if (!this.#pixelsByColor.has(color)) this.#flat.delete(color);
    const many = Math.max(MANY_PIXELS, sum(wanted.values()) * LARGE_SHARE);
    for (const [color, pixels] of wanted) if (named.has(color) || pixels >= many) this.#flat.add(color);
  }

  /**
   * Gives an entry to each flat colour that has none, and then to each patch that no entry is like, such as a lamp in a
   * drawing. They take the entries that will be missed least. Returns those.
   */
  #takeEntriesForFlatColors(wanted: Map<number, number>): Set<number> {
    const isFlat = (color: number): boolean => this.#flat.has(color);
    const isPatch = (color: number, pixels: number): boolean =>
      pixels >= PATCH_PIXELS && !hasLikeColor(this.#indexes, color);
    const missing = [...wanted]
      .filter(([color, pixels]) => !this.#indexes.has(color) && (isFlat(color) || isPatch(color, pixels)))
      .sort((a, b) => Number(isFlat(b[0])) - Number(isFlat(a[0])) || b[1] - a[1]);
    const takenOver = new Set<number>();
    if (missing.length === 0) return takenOver;
    const losers = [...this.#indexes]
      .filter(([color]) => !isFlat(color))
      .map(([color, index]) => {
        const pixels = this.#pixelsByIndex[index] + (wanted.get(color) ?? 0);
        return { color, index, pixels, patch: isPatch(color, pixels) };
      })
      .sort((a, b) => Number(a.patch) - Number(b.patch) || a.pixels - b.pixels);
    for (const [color, pixels] of missing) {
      if (takenOver.size === losers.length) break;
      // An earlier one may be like it.
      if (!isFlat(color) && !isPatch(color, pixels)) continue;
      const { color: loser, index } = losers[takenOver.size];
      this.#indexes.delete(loser);
      this.#indexes.set(color, index);
      takenOver.add(index);
    }
    return takenOver;
  }

  #chooseEntries(wanted: Map<number, number>, fates: Map<number, Map<number, number>>): Map<number, number> {
    const chosen = new Map<number, number>();
    const taken = new Uint8Array(ENTRIES);
    const choose = (color: number, index: number): void => {
      if (taken[index] || chosen.has(color)) return;
      chosen.set(color, index);
      taken[index] = 1;
    };
    // An entry stays as it is while any pixel keeps it.
    for (const [color, index] of this.#indexes)
      if (this.#pixelsByIndex[index] > 0 || fates.get(index)?.has(color)) choose(color, index);

    const recolourings = [...fates].flatMap(([index, fate]) => {
      const all = sum(fate.values());
      return [...fate]
        .filter(([, pixels]) => pixels >= all * RECOLOURED_SHARE)
        .map(([color, pixels]) => ({ index, color, pixels }));
    });
    for (const { index, color, pixels } of recolourings.sort((a, b) => b.pixels - a.pixels)) {
      const holder = this.#indexes.get(color);
      if (pixels >= FEW_PIXELS || holder === undefined || taken[holder]) choose(color, index);
    }
    for (const [color, index] of this.#indexes) if (wanted.has(color)) choose(color, index);

    // Entries that were never used go first, and those still on screen last.
    const rank = (index: number): number => (index >= this.entries.length ? 0 : fates.has(index) ? 2 : 1);
    const missing = [...wanted].filter(([color]) => !chosen.has(color));
    const free =
      missing.length === 0 ? [] : [...taken.keys()].filter((index) => !taken[index]).sort((a, b) => rank(a) - rank(b));
    const added =
      missing.length <= free.length ? missing.map(([color]) => color) : this.#pickAmong(missing, free.length);
    added.forEach((color, n) => void choose(color, free[n]));
    // Entries that nothing needs are kept while there is room: their colours may come back.
    for (const [color, index] of this.#indexes) choose(color, index);
    return chosen;
  }

  /** Which of too many colours get the free entries: the flat ones, and then some that stand for the rest. */
  #pickAmong(missing: readonly [color: number, pixels: number][], free: number): number[] {
    const flat = missing.filter(([color]) => this.#flat.has(color));
    if (flat.length >= free) return pickColors(flat, free);
    const left = free - flat.length;
    const others = missing.filter(([color]) => !this.#flat.has(color));
    const affordable = left > 2 * HELD_BACK ? left - HELD_BACK : left >> 1;
    return [...flat.map(([color]) => color), ...pickColors(others, affordable)];
  }
}
