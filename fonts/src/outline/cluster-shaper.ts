// Glyphs stand on whole pixels, which is too coarse for a mark on its letter or for the parts of a syllable. So each
// cluster is drawn as one picture, in which the shaper's positions are exact.
import { BoundedCache } from '@blitkit/core';
import type { Direction, Glyph, ShapedGlyph } from '../model/font.ts';
import type { PositionedGlyph } from '../sfnt/harfbuzz.ts';
import { ARABIC_GROUP, blockOf } from '../unicode/scripts.ts';
import type { AxisMap } from './axis-map.ts';
import type { Face } from './face.ts';
import { type GlyphPainter, glyphCache } from './glyph-painter.ts';
import { mapOutline, type Outline } from './outline.ts';

/** One glyph of a cluster: its id, advance, and offset in x and y, in font units. */
type Part = readonly [number, number, number, number];

const CACHED_SHAPED_GLYPHS = 4096;
/** No language piles up more in one cluster, and a pile of marks grows with each. */
const MOST_PARTS = 32;
const TATWEEL = 0x640;
/** Devanagari, Bengali and Gurmukhi hang from a headline. The letter NA shows it, and has this place in each block. */
const HEADLINE_BLOCKS = [0x900, 0x980, 0xa00];
const NA = 0x28;

/** For a script whose letters join: a character that has the joining stroke. */
function joiningSample(group: number): number | undefined {
  if (group === ARABIC_GROUP) return TATWEEL;
  const block = blockOf(group);
  return HEADLINE_BLOCKS.includes(block) ? block + NA : undefined;
}

/** Shapes and draws text that needs HarfBuzz, in one face at one size. */
export class ClusterShaper {
  readonly #face: Face;
  readonly #painter: GlyphPainter;
  readonly #language: string | undefined;
  readonly #words = new BoundedCache(
    CACHED_SHAPED_GLYPHS,
    (key: string) => this.#shape(...(JSON.parse(key) as [string, Direction, number])),
    (clusters) => clusters.length + 1,
  );
  readonly #pictures = glyphCache((key: string) => this.#draw(...(JSON.parse(key) as [Part[], number])));
  readonly #joiningRows = new Map<number, AxisMap>();

  constructor(face: Face, painter: GlyphPainter, language: string | undefined) {
    this.#face = face;
    this.#painter = painter;
    this.#language = language;
  }

  /** `group` is the text's `scriptGroup`. */
  shape(text: string, direction: Direction, group: number): ShapedGlyph[] {
    return this.#words.get(JSON.stringify([text, direction, group])).map(({ cluster, picture }) => {
      const glyph = picture === undefined ? this.#painter.placeholder() : this.#pictures.get(picture).glyph;
      return { glyph, cluster, advance: glyph.advance, offset: 0 };
    });
  }

  /** Names each cluster's picture, so that only the cache of pictures holds pixels. A missing glyph has none. */
  #shape(text: string, direction: Direction, group: number): { cluster: number; picture?: string }[] {
    const clusters = new Map<number, PositionedGlyph[]>();
    for (const glyph of this.#face.shapeText(text, direction, this.#language)) {
      const known = clusters.get(glyph.cluster);
      if (known) known.push(glyph);
      else clusters.set(glyph.cluster, [glyph]);
    }
    return [...clusters].flatMap(([cluster, glyphs]) => {
      const parts = glyphs.filter(({ id }) => id !== 0).slice(0, MOST_PARTS);
      const picture = JSON.stringify([parts.map(({ id, advance, x, y }): Part => [id, advance, x, y]), group]);
      return [
        ...(parts.length > 0 ? [{ cluster, picture }] : []),
        ...(glyphs.some(({ id }) => id === 0) ? [{ cluster }] : []),
      ];
    });
  }

  #draw(parts: readonly Part[], group: number): { glyph: Glyph } {
    const painter = this.#painter;
    const scale = painter.size / this.#face.unitsPerEm;
    let penX = 0;
    const outline: Outline = parts.flatMap(([id, advance, dx, dy]) => {
      const left = penX + dx * scale;
      penX += advance * scale;
      return mapOutline(this.#face.outlineOf(id), ([x, y]) => [x * painter.size + left, y * painter.size + dy * scale]);
    });
    const advance = Math.max(0, Math.round(penX));
    painter.checkSize(outline, advance, 'a letter with its marks');
    const sample = joiningSample(group);
    if (sample === undefined) {
      const centred = mapOutline(outline, ([x, y]) => [x + (advance - penX) / 2, y]);
      return { glyph: painter.paint(painter.fit(centred, this.#face.zonesOfBlock(blockOf(group))), advance) };
    }
    // Stretched to its whole advance, and with the same rows as its neighbours, a letter meets them with no seam.
    const stretch = advance > 0 ? advance / penX : 1;
    const rows = this.#rowsLike(sample);
    const joined = mapOutline(outline, ([x, y]) => [x * stretch, rows.move(y)]);
    return { glyph: painter.paint(joined, advance) };
  }

  #rowsLike(sample: number): AxisMap {
    let rows = this.#joiningRows.get(sample);
    if (!rows) {
      const { size } = this.#painter;
      const outline = this.#face.has(sample) ? this.#face.design(sample).outline : [];
      rows = this.#painter.fitRows(mapOutline(outline, ([x, y]) => [x * size, y * size]));
      this.#joiningRows.set(sample, rows);
    }
    return rows;
  }
}
