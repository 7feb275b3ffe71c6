import { BlitkitError } from '@blitkit/core';
import { BitmapFont } from '../bitmap/bitmap-font.ts';
import type { Font, Glyph } from '../model/font.ts';
import { FONT_LIMITS, LAST_CODE_POINT } from '../model/limits.ts';
import { quote } from '../model/messages.ts';
import { hollowBox, REPLACEMENT_CHARACTER } from '../model/placeholders.ts';
import { type BdfGlyph, type Box, type GlyphDefaults, readAdvance, readBox, readGlyph } from './bdf-glyph.ts';
import { BdfLines, isBdfFont, type Statement } from './bdf-lines.ts';
import { type CodeMapper, codeMapper } from './charset.ts';

const PROPERTIES = new Set([
  ...['FONT', 'FAMILY_NAME', 'CHARSET_REGISTRY', 'CHARSET_ENCODING'],
  ...['FONT_ASCENT', 'FONT_DESCENT', 'DEFAULT_CHAR'],
]);
const GLYPH_STATEMENTS = new Set(['ENCODING', 'BBX', 'BITMAP', 'ENDCHAR']);

class BdfReader {
  readonly #lines: BdfLines;
  readonly #properties = new Map<string, string>();
  #box: Box | undefined;
  #advance: number | undefined;
  #bitsPerPixel = 1;

  constructor(lines: BdfLines) {
    this.#lines = lines;
  }

  read(): Font {
    const lines: BdfLines = this.#lines;
    let statement = lines.next();
    for (; statement.keyword !== 'STARTCHAR' && statement.keyword !== 'ENDFONT'; statement = lines.next())
      this.#readHeader(statement);
    const box = this.#box ?? lines.fail('the header has no FONTBOUNDINGBOX');
    const toCodePoint = this.#mapper();
    const all = this.#readGlyphs(statement, { box, advance: this.#advance, bitsPerPixel: this.#bitsPerPixel });
    const { baseline, height } = this.#line(box, all);

    const isEncoded = all.some(({ code }) => code >= 0);
    const glyphs = new Map<number, Glyph>();
    for (const { code, spareCode, advance, box: own, coverage } of all) {
      const codePoint = toCodePoint(isEncoded ? code : spareCode) ?? -1;
      if (codePoint < 0 || codePoint > LAST_CODE_POINT || glyphs.has(codePoint)) continue;
      const top = baseline - own.y - own.height;
      glyphs.set(codePoint, { advance, left: own.x, top, width: own.width, height: own.height, coverage });
    }
    if (glyphs.size === 0) lines.fail('the font has no glyph with an ENCODING of 0 or more');

    const placeholder =
      glyphs.get(toCodePoint(this.#number('DEFAULT_CHAR') ?? -1) ?? -1) ??
      glyphs.get(REPLACEMENT_CHARACTER) ??
      hollowBox(Math.max(4, Math.round(height / 2)), Math.max(3, baseline - 1), baseline);
    const name = this.#properties.get('FAMILY_NAME') || this.#properties.get('FONT') || 'BDF font';
    return new BitmapFont({ name, height, baseline, glyphs, placeholder });
  }

  #readHeader(statement: Statement): void {
    const { keyword, rest } = statement;
    const lines = this.#lines;
    if (PROPERTIES.has(keyword)) this.#properties.set(keyword, rest.replace(/^"|"$/g, '').replaceAll('""', '"'));
    else if (keyword === 'FONTBOUNDINGBOX') this.#box = readBox(lines, statement);
    else if (keyword === 'DWIDTH') this.#advance = readAdvance(lines, statement);
    else if (keyword === 'SIZE') {
      const bits = Number(rest.split(/\s+/)[3]) || 1;
      this.#bitsPerPixel = [1, 2, 4].find((allowed) => bits <= allowed) ?? 8;
    } else if (GLYPH_STATEMENTS.has(keyword)) lines.fail(`${keyword} comes before any STARTCHAR`);
  }

  #number(property: string): number | undefined {
    const value = Number.parseInt(this.#properties.get(property) ?? '', 10);
    return Number.isNaN(value) ? undefined : value;
  }

  /** Without the properties, the charset is the last two fields of an X11 font name. */
  #mapper(): CodeMapper {
    const [name = '', registry, encoding = '0'] = ['FONT', 'CHARSET_REGISTRY', 'CHARSET_ENCODING'].map((property) =>
      this.#properties.get(property),
    );
    const charset = registry ? `${registry}-${encoding}` : name.split('-').slice(13).join('-');
    return (
      codeMapper(charset) ??
      this.#lines.fail(`the charset ${quote(charset)} cannot be mapped to Unicode; use an ISO10646 form of the font`)
    );
  }

  #readGlyphs(first: Statement, defaults: GlyphDefaults): BdfGlyph[] {
    const lines = this.#lines;
    const glyphs: BdfGlyph[] = [];
    let pixels = 0;
    const reserve = (more: number): void => {
      pixels += more;
      if (pixels > FONT_LIMITS.glyphPixels)
        lines.fail(`the glyphs together are over the limit of ${FONT_LIMITS.glyphPixels} pixels`);
    };
    for (let statement = first; statement.keyword !== 'ENDFONT'; statement = lines.next()) {
      if (statement.keyword !== 'STARTCHAR')
        lines.fail(`expected STARTCHAR or ENDFONT, not ${quote(statement.keyword)}`);
      if (glyphs.length === FONT_LIMITS.glyphs) lines.fail(`over the limit of ${FONT_LIMITS.glyphs} glyphs`);
      glyphs.push(readGlyph(lines, statement.rest, defaults, reserve));
    }
    return glyphs;
  }

  /** Converters often write an ascent of 0. Then the bounding box tells the line, or else the glyphs themselves. */
  #line(box: Box, glyphs: readonly BdfGlyph[]): { baseline: number; height: number } {
    const highest = glyphs.reduce((most, { box: own }) => Math.max(most, own.y + own.height), 0);
    const lowest = glyphs.reduce((most, { box: own }) => Math.max(most, -own.y), 0);
    const [baseline, descent] = [
      [this.#number('FONT_ASCENT') ?? box.height + box.y, this.#number('FONT_DESCENT') ?? -box.y],
      [box.height + box.y, -box.y],
    ].find(([above, below]) => above + below >= 1 && (above > 0 || highest === 0)) ?? [Math.max(1, highest), lowest];
    const height = baseline + descent;
    if (Math.max(height, Math.abs(baseline)) > FONT_LIMITS.glyphSide)
      this.#lines.fail(`the header makes a line ${height} pixels high, over the limit of ${FONT_LIMITS.glyphSide}`);
    return { baseline, height };
  }
}

/** Reads a font in the X11 BDF format. `source` names the file in errors. */
export function parseBdfFont(bytes: Uint8Array, source = 'BDF font'): Font {
  if (!isBdfFont(bytes))
    throw new BlitkitError(`${source}: ${bytes.length ? 'not a BDF font: it has no STARTFONT' : 'the file is empty'}`);
  return new BdfReader(new BdfLines(bytes, source)).read();
}
