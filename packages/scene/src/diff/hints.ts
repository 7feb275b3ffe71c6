import { areaOf, intersect, isEmpty, overlaps, type Rect, translate } from '@blitkit/core';
import type { HintSink } from '../nodes/compiled.ts';
import type { PaintedLeaf } from '../nodes/rasterise.ts';
import type { Framebuffer } from '../raster/framebuffer.ts';

// In an area larger than this, whole runs of small glyphs beat fetching them one by one.
const LARGEST_AREA_FOR_CHEAP_SPRITES = 16_384;
const SMALLEST_BACKDROP_PIXELS = 1024;
const LARGE_PICTURE_PIXELS = 32_768;
const SAMPLES_A_SIDE = 11;

/** An area that is one value, but for what is painted over it. */
export interface Solid {
  readonly area: Rect;
  readonly value: number;
}

/** An area whose pixels are likely to recur: a glyph, an icon, a corner. */
export interface Sprite {
  readonly area: Rect;
  /** Worth caching the first time that it is painted. */
  readonly costly: boolean;
  /** Neighbours in the list that share this number are likely to recur together, as the glyphs of a word do. */
  readonly cluster: number;
}

/** The hints of the nodes in an area, in painting order. */
export interface Hints {
  readonly solids: readonly Solid[];
  readonly sprites: readonly Sprite[];
}

export function isPicture({ area }: Sprite): boolean {
  return areaOf(area) > LARGE_PICTURE_PIXELS;
}

/** The colour of much of an area, if there is one, judged by a grid of its pixels. */
function groundColor({ plane, packing }: Framebuffer, { x, y, width, height }: Rect): number | undefined {
  const counts = new Map<number, number>();
  for (let row = 0.5; row < SAMPLES_A_SIDE; row++)
    for (let column = 0.5; column < SAMPLES_A_SIDE; column++) {
      const value = plane.get(
        x + Math.floor((column * width) / SAMPLES_A_SIDE),
        y + Math.floor((row * height) / SAMPLES_A_SIDE),
      );
      counts.set(value, (counts.get(value) ?? 0) + 1);
    }
  const [value, count] = [...counts].reduce((best, next) => (next[1] > best[1] ? next : best));
  return 4 * count >= SAMPLES_A_SIDE ** 2 ? packing.unpack(value) : undefined;
}

class HintCollector implements HintSink, Hints {
  readonly solids: Solid[] = [];
  readonly sprites: Sprite[] = [];
  readonly wantsCheapSprites: boolean;
  readonly area: Rect;
  clip: Rect;
  readonly #framebuffer: Framebuffer;
  readonly #valueOf: (color: number) => number | undefined;
  #clusters = 0;

  constructor(area: Rect, framebuffer: Framebuffer, valueOfColor: (color: number) => number | undefined) {
    this.area = area;
    this.clip = area;
    this.wantsCheapSprites = areaOf(area) <= LARGEST_AREA_FOR_CHEAP_SPRITES;
    this.#framebuffer = framebuffer;
    this.#valueOf = valueOfColor;
  }

  solid(whole: Rect, color: number): void {
    const area = intersect(intersect(whole, this.clip), this.area);
    const value = isEmpty(area) ? undefined : this.#valueOf(color);
    if (value !== undefined) this.solids.push({ area, value });
  }

  sprite(whole: Rect, costly: boolean, joinsLast = false): void {
    if (!joinsLast) this.#clusters++;
    if (!(costly || this.wantsCheapSprites) || !overlaps(whole, this.area)) return;
    // A sprite is not cut to the area, because the cache holds it whole.
    const area = intersect(whole, this.clip);
    if (isEmpty(area) || !overlaps(area, this.area)) return;
    const pixels = areaOf(area);
    if (pixels > LARGE_PICTURE_PIXELS) {
      if (pixels > 4 * areaOf(this.area)) return;
      const ground = groundColor(this.#framebuffer, intersect(area, this.area));
      if (ground !== undefined) this.solid(area, ground);
    }
    while (this.sprites.length > 0 && this.#isBackdropOf(area, this.sprites[this.sprites.length - 1].area))
      this.sprites.pop();
    this.sprites.push({ area, costly, cluster: this.#clusters });
  }

  /** A picture under a changing digit does not recur as a whole, where the digit on its part of the picture does. */
  #isBackdropOf(sprite: Rect, below: Rect): boolean {
    const pixels = areaOf(below);
    if (pixels < SMALLEST_BACKDROP_PIXELS || pixels <= 2 * Math.max(areaOf(sprite), areaOf(this.area))) return false;
    return 2 * areaOf(intersect(sprite, below)) > areaOf(sprite);
  }
}

/** Asks the leaves that reach into an area for their hints. `valueOfColor` gives what the layer holds for a colour. */
export function gatherHints(
  painted: readonly PaintedLeaf[],
  background: number,
  area: Rect,
  framebuffer: Framebuffer,
  valueOfColor: (color: number) => number | undefined,
): Hints {
  const hints = new HintCollector(area, framebuffer, valueOfColor);
  hints.solid(area, background);
  for (const { leaf, x, y, clip } of painted) {
    if (!overlaps(translate(leaf.bounds, x, y), area)) continue;
    hints.clip = clip;
    leaf.drawable.hint?.(hints, x, y);
  }
  return hints;
}
