import { BoundedCache } from '@blitkit/core';
import type { Glyph } from '../model/font.ts';
import { FONT_LIMITS } from '../model/limits.ts';
import { NO_GLYPH, placeholderBox } from '../model/placeholders.ts';
import type { AxisMap } from './axis-map.ts';
import type { Face } from './face.ts';
import { type AlignmentZone, fitAxis, fitToGrid } from './grid-fit.ts';
import { extent, flatten, type Outline } from './outline.ts';
import { rasterise } from './rasterise.ts';

const CACHED_GLYPH_BYTES = 4 * 2 ** 20;
const BYTES_AROUND_A_GLYPH = 400;

/** Remembers about 4 MB of glyphs. */
export function glyphCache<Entry extends { readonly glyph: Glyph }, Key>(
  make: (key: Key) => Entry,
): BoundedCache<Entry, Key> {
  return new BoundedCache(CACHED_GLYPH_BYTES, make, ({ glyph }) => glyph.coverage.length + BYTES_AROUND_A_GLYPH);
}

/** Turns a face's outlines, scaled to pixels, into glyphs on one baseline. */
export class GlyphPainter {
  readonly size: number;
  readonly antialias: boolean;
  readonly #face: Face;
  readonly #baseline: number;
  readonly #furthestMove: number;
  #placeholder: Glyph | undefined;

  constructor(face: Face, size: number, baseline: number, antialias: boolean, furthestMove = 1) {
    this.size = size;
    this.antialias = antialias;
    this.#face = face;
    this.#baseline = baseline;
    this.#furthestMove = furthestMove;
  }

  /** Throws if an outline is too large to draw. `what` names it in the error. */
  checkSize(outline: Outline, advance: number, what: string): void {
    const points = outline.flat(2);
    const [left, right] = extent(points, 0);
    const [bottom, top] = extent(points, 1);
    if (Math.max(advance, right - left, top - bottom, -left, right, -bottom, top) <= FONT_LIMITS.glyphSide) return;
    throw this.#face.fault(`${what} would be over the limit of ${FONT_LIMITS.glyphSide} pixels a side`);
  }

  /** `inEms` are the heights that it shares with its neighbours. */
  fit(outline: Outline, inEms: readonly AlignmentZone[] = this.#face.zones()): Outline {
    const { size, antialias } = this;
    const zones = inEms.map((zone) => ({ ...zone, flat: zone.flat * size, round: zone.round * size }));
    return fitToGrid(outline, { em: size, zones, antialias, furthestMove: this.#furthestMove });
  }

  /** How the heights of an outline are moved onto the grid, for others to follow. */
  fitRows(outline: Outline): AxisMap {
    // As for 1-bit glyphs, so that the stroke is a whole number of rows.
    return fitAxis(outline, 1, { em: this.size, zones: [], antialias: false, furthestMove: this.#furthestMove });
  }

  paint(outline: Outline, advance: number): Glyph {
    if (outline.length === 0) return { ...NO_GLYPH, advance };
    const image = rasterise(flatten(outline), this.antialias);
    return { advance, ...image, top: this.#baseline + image.top };
  }

  placeholder(): Glyph {
    this.#placeholder ??= placeholderBox(this.size, this.#baseline);
    return this.#placeholder;
  }
}
