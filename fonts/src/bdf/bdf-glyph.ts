import { FONT_LIMITS } from '../model/limits.ts';
import { quote } from '../model/messages.ts';
import type { BdfLines, Statement } from './bdf-lines.ts';

/** As BDF has it: `y` is from the baseline up to the bottom edge. */
export interface Box {
  readonly width: number;
  readonly height: number;
  readonly x: number;
  readonly y: number;
}

/** What a glyph takes from the font's header. */
export interface GlyphDefaults {
  readonly box: Box;
  readonly advance: number | undefined;
  readonly bitsPerPixel: number;
}

export interface BdfGlyph {
  /** Negative if it has no place in the font's charset. */
  readonly code: number;
  /** The code that an unencoded glyph's second number or its name suggests, or a negative number. */
  readonly spareCode: number;
  readonly advance: number;
  readonly box: Box;
  readonly coverage: Uint8Array;
}

export function readBox(lines: BdfLines, statement: Statement): Box {
  const [width, height, x, y] = lines.numbers(statement, 4, FONT_LIMITS.glyphSide);
  return { width: Math.max(0, width), height: Math.max(0, height), x, y };
}

/** Fonts for right-to-left scripts may give a negative width. */
export function readAdvance(lines: BdfLines, statement: Statement): number {
  return lines.numbers(statement, 1, FONT_LIMITS.glyphSide)[0];
}

/** As in FreeType, pixels that a row leaves out are blank, and so are missing rows; any that are spare are dropped. */
function readRows(lines: BdfLines, { width, height }: Box, bits: number): Uint8Array {
  const coverage = new Uint8Array(width * height);
  const darkest = 2 ** bits - 1;
  for (let y = 0, row = lines.next(); row.keyword !== 'ENDCHAR'; row = lines.next(), y++) {
    const digits = row.keyword + row.rest.replace(/\s/g, '');
    if (!/^[0-9a-f]+$/i.test(digits))
      lines.fail(`expected a row of hex digits or ENDCHAR, not ${quote(`${row.keyword} ${row.rest}`.trim())}`);
    for (let x = 0; x < width && y < height && x * bits < digits.length * 4; x++) {
      const at = ((x * bits) >> 3) * 2;
      const byte = Number.parseInt(digits.slice(at, at + 2).padEnd(2, '0'), 16);
      coverage[y * width + x] = (((byte >> (8 - bits - ((x * bits) & 7))) & darkest) * 255) / darkest;
    }
  }
  return coverage;
}

/** Reads from after STARTCHAR to ENDCHAR. `reserve` may refuse the glyph's pixels before they are allocated. */
export function readGlyph(
  lines: BdfLines,
  name: string,
  defaults: GlyphDefaults,
  reserve: (pixels: number) => void,
): BdfGlyph {
  let { box, advance } = defaults;
  let code: number | undefined;
  let spareCode = Number.parseInt(/^(?:uni|U\+?)([0-9a-f]{4,6})$/i.exec(name)?.[1] ?? '-1', 16);
  let statement = lines.next();
  for (; statement.keyword !== 'BITMAP' && statement.keyword !== 'ENDCHAR'; statement = lines.next()) {
    const { keyword, rest } = statement;
    if (keyword === 'ENCODING') {
      [code] = lines.numbers(statement, 1, 2 ** 32);
      if (/^-1\s+\d+$/.test(rest)) [, spareCode] = lines.numbers(statement, 2, 2 ** 32);
    } else if (keyword === 'DWIDTH') advance = readAdvance(lines, statement);
    else if (keyword === 'BBX') box = readBox(lines, statement);
    else if (keyword === 'STARTCHAR' || keyword === 'ENDFONT') lines.fail(`${keyword} comes before a glyph's ENDCHAR`);
    else if (/^[0-9a-f]+$/i.test(keyword) && rest === '') lines.fail('this glyph has no BITMAP before its rows');
  }
  if (code === undefined) return lines.fail('this glyph has no ENCODING');
  reserve(box.width * box.height);
  const hasRows = statement.keyword === 'BITMAP';
  const coverage = hasRows ? readRows(lines, box, defaults.bitsPerPixel) : new Uint8Array(box.width * box.height);
  advance ??= Math.max(0, box.x + box.width);
  // With a negative width, the ink may lie to the left of the pen.
  if (advance < 0 && 2 * box.x + box.width <= 0) box = { ...box, x: box.x - advance };
  return { code, spareCode, advance: Math.abs(advance), box, coverage };
}
