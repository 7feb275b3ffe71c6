import { BlitkitError } from '@blitkit/core';
import { BitmapFont } from '../bitmap/bitmap-font.ts';
import type { Font, Glyph } from '../model/font.ts';
import { FONT_LIMITS, LAST_CODE_POINT } from '../model/limits.ts';
import { quote } from '../model/messages.ts';
import { hollowBox, REPLACEMENT_CHARACTER } from '../model/placeholders.ts';
import { BdfLines, isBdfFont, type Statement } from './bdf-lines.ts';
import { codePointMapper } from './charset.ts';

/** As BDF has it: `y` is from the baseline up to the bottom edge. */
interface Box {
  readonly width: number;
  readonly height: number;
  readonly x: number;
  readonly y: number;
}

const NAMES = new Set(['FONT', 'FAMILY_NAME', 'CHARSET_REGISTRY', 'CHARSET_ENCODING']);
const GLYPH_STATEMENTS = new Set(['ENCODING', 'BBX', 'BITMAP', 'ENDCHAR']);

class BdfReader {
  readonly #lines: BdfLines;
  readonly #names = new Map<string, string>();
  #box: Box | undefined;
  #advance: number | undefined;
  #ascent: number | undefined;
  #descent: number | undefined;
  #defaultCode = -1;
  #pixels = 0;

  constructor(lines: BdfLines) {
    this.#lines = lines;
  }

  read(): Font {
    const lines: BdfLines = this.#lines;
    let statement = lines.next();
    for (; statement.keyword !== 'STARTCHAR' && statement.keyword !== 'ENDFONT'; statement = lines.next())
      this.#readHeader(statement);
    const box = this.#box ?? lines.fail('the header has no FONTBOUNDINGBOX');
    const baseline = this.#ascent ?? box.height + box.y;
    const height = baseline + (this.#descent ?? -box.y);
    if (height < 1 || height > FONT_LIMITS.glyphSide)
      lines.fail(`the header makes a line ${height} pixels high; it must be from 1 to ${FONT_LIMITS.glyphSide}`);

    const toCodePoint = codePointMapper(
      `${this.#names.get('CHARSET_REGISTRY')}-${this.#names.get('CHARSET_ENCODING')}`,
    );
    const glyphs = new Map<number, Glyph>();
    for (let count = 1; statement.keyword !== 'ENDFONT'; count++, statement = lines.next()) {
      if (statement.keyword !== 'STARTCHAR')
        lines.fail(`expected STARTCHAR or ENDFONT, not ${quote(statement.keyword)}`);
      if (count > FONT_LIMITS.glyphs) lines.fail(`over the limit of ${FONT_LIMITS.glyphs} glyphs`);
      const { code, glyph } = this.#readGlyph(box, baseline);
      if (code >= 0 && !glyphs.has(toCodePoint(code))) glyphs.set(toCodePoint(code), glyph);
    }
    if (glyphs.size === 0) lines.fail('the font has no glyph with an ENCODING of 0 or more');

    const placeholder =
      glyphs.get(toCodePoint(this.#defaultCode)) ??
      glyphs.get(REPLACEMENT_CHARACTER) ??
      hollowBox(Math.max(4, Math.round(height / 2)), Math.max(3, baseline - 1), baseline);
    const name = this.#names.get('FAMILY_NAME') || this.#names.get('FONT') || 'BDF font';
    return new BitmapFont({ name, height, baseline, glyphs, placeholder });
  }

  #readHeader(statement: Statement): void {
    const { keyword, rest } = statement;
    const lines = this.#lines;
    if (NAMES.has(keyword)) this.#names.set(keyword, rest.replace(/^"|"$/g, '').replaceAll('""', '"'));
    else if (keyword === 'FONTBOUNDINGBOX') this.#box = this.#readBox(statement);
    else if (keyword === 'DWIDTH') this.#advance = this.#readAdvance(statement);
    else if (keyword === 'FONT_ASCENT') [this.#ascent] = lines.numbers(statement, 1, FONT_LIMITS.glyphSide);
    else if (keyword === 'FONT_DESCENT') [this.#descent] = lines.numbers(statement, 1, FONT_LIMITS.glyphSide);
    else if (keyword === 'DEFAULT_CHAR') [this.#defaultCode] = lines.numbers(statement, 1, 2 ** 32);
    else if (keyword === 'SIZE' && Number(rest.split(/\s+/)[3]) > 1) lines.fail('only 1-bit BDF fonts can be read');
    else if (GLYPH_STATEMENTS.has(keyword)) lines.fail(`${keyword} comes before any STARTCHAR`);
  }

  #readBox(statement: Statement): Box {
    const [width, height, x, y] = this.#lines.numbers(statement, 4, FONT_LIMITS.glyphSide);
    if (width < 0 || height < 0) this.#lines.fail(`${statement.keyword} has a negative size`);
    return { width, height, x, y };
  }

  #readAdvance(statement: Statement): number {
    const [advance] = this.#lines.numbers(statement, 1, FONT_LIMITS.glyphSide);
    return advance < 0 ? this.#lines.fail('DWIDTH is negative; text runs from left to right only') : advance;
  }

  #readGlyph(fontBox: Box, baseline: number): { code: number; glyph: Glyph } {
    const lines: BdfLines = this.#lines;
    let code: number | undefined;
    let advance = this.#advance;
    let box = fontBox;
    for (let statement = lines.next(); statement.keyword !== 'BITMAP'; statement = lines.next()) {
      if (statement.keyword === 'ENCODING') [code] = lines.numbers(statement, 1, LAST_CODE_POINT);
      else if (statement.keyword === 'DWIDTH') advance = this.#readAdvance(statement);
      else if (statement.keyword === 'BBX') box = this.#readBox(statement);
      else if (statement.keyword === 'ENDCHAR') lines.fail('this glyph has no BITMAP');
    }
    if (code === undefined) lines.fail('this glyph has no ENCODING');
    const { width, height, x, y } = box;
    advance ??= Math.max(0, x + width);
    return {
      code,
      glyph: { advance, left: x, top: baseline - y - height, width, height, coverage: this.#readRows(box) },
    };
  }

  #readRows({ width, height }: Box): Uint8Array {
    const lines = this.#lines;
    this.#pixels += width * height;
    if (this.#pixels > FONT_LIMITS.glyphPixels)
      lines.fail(`the glyphs together are over the limit of ${FONT_LIMITS.glyphPixels} pixels`);
    const coverage = new Uint8Array(width * height);
    let y = 0;
    for (let row = lines.next(); row.keyword !== 'ENDCHAR'; row = lines.next(), y++) {
      const digits = row.keyword;
      if (row.rest !== '' || !/^[0-9a-f]+$/i.test(digits))
        lines.fail(`expected a row of hex digits or ENDCHAR, not ${quote(`${digits} ${row.rest}`.trim())}`);
      if (digits.length * 4 < width) lines.fail(`the row ${quote(digits)} is too short for ${width} pixels`);
      for (let x = 0; x < width && y < height; x++)
        if (Number.parseInt(digits[x >> 2], 16) & (8 >> (x & 3))) coverage[y * width + x] = 255;
    }
    // Editors disagree on how many rows a glyph with no area has.
    if (y !== height && coverage.length > 0) lines.fail(`BBX promises ${height} rows, and BITMAP has ${y}`);
    return coverage;
  }
}

/** Reads a 1-bit font in the X11 BDF format. `source` names the file in errors. */
export function parseBdfFont(bytes: Uint8Array, source = 'BDF font'): Font {
  if (!isBdfFont(bytes))
    throw new BlitkitError(`${source}: ${bytes.length ? 'not a BDF font: it has no STARTFONT' : 'the file is empty'}`);
  return new BdfReader(new BdfLines(bytes, source)).read();
}
