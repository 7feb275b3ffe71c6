import { BlitkitError } from '@blitkit/core';

/** A glyph as rows of `#` (ink) and `.` (paper). */
export type GlyphArt = readonly string[];

/** One file of fonts/art. docs/fonts.md describes the format. */
export interface ArtFile {
  readonly name: string;
  /** Undefined in a proportional font. */
  readonly width: number | undefined;
  readonly height: number;
  /** The fonts that it starts from; later ones win. */
  readonly bases: readonly string[];
  /** The width of a space, for a proportional font with a fixed base. */
  readonly space: number;
  /** Whether small letters show as capitals. */
  readonly capitals: boolean;
  readonly glyphs: ReadonlyMap<number, GlyphArt>;
}

interface Line {
  readonly text: string;
  readonly place: string;
}

const SETTINGS = /^(name|cell|base|space|letters):\s*(.+)$/;

function fail(line: Line, cause: string): never {
  throw new BlitkitError(`${line.place}: ${cause}`);
}

function splitBlocks(text: string, source: string): Line[][] {
  const blocks: Line[][] = [[]];
  text.split(/\r\n|\r|\n/).forEach((line, i) => {
    if (line.trim() === '') blocks.push([]);
    else blocks[blocks.length - 1].push({ text: line.trim(), place: `${source}:${i + 1}` });
  });
  return blocks.filter((block) => block.length > 0);
}

function readLabel(label: string, line: Line): number {
  if (/^U\+[0-9A-F]{4}$/.test(label)) return Number.parseInt(label.slice(2), 16);
  return label.length === 1 ? label.charCodeAt(0) : fail(line, `"${label}" is neither one character nor U+XXXX`);
}

function readBlock([labels, ...rows]: Line[], width: number | undefined, height: number): [number, GlyphArt][] {
  if (rows.length !== height) fail(labels, `expected ${height} rows below these labels, not ${rows.length}`);
  const names = labels.text.split(/\s+/);
  const columns = rows.map((row) => row.text.split(/\s+/));
  return names.map((name, i) => {
    const glyphWidth = width ?? columns[0][i]?.length;
    const art = columns.map((cells, y) => {
      if (cells.length !== names.length) fail(rows[y], `expected ${names.length} glyphs, not ${cells.length}`);
      if (cells[i].length !== glyphWidth || /[^.#]/.test(cells[i]))
        fail(rows[y], `this row of "${name}" must be ${glyphWidth} of . and #`);
      return cells[i];
    });
    return [readLabel(name, labels), art];
  });
}

export function parseArtFile(text: string, source: string): ArtFile {
  const [header = [], ...blocks] = splitBlocks(text, source);
  const settings: Partial<Record<string, string>> = Object.fromEntries(
    header.map((line) => SETTINGS.exec(line.text)?.slice(1) ?? fail(line, `unknown setting "${line.text}"`)),
  );
  const cell = /^([1-9]\d?|\?)x([1-9]\d?)$/.exec(settings.cell ?? '');
  if (!settings.name || !cell) throw new BlitkitError(`${source}: it must start with "name: ..." and "cell: WxH"`);
  const width = cell[1] === '?' ? undefined : Number(cell[1]);
  const height = Number(cell[2]);
  const glyphs = new Map<number, GlyphArt>();
  for (const block of blocks)
    for (const [code, art] of readBlock(block, width, height)) {
      if (glyphs.has(code)) fail(block[0], `"${String.fromCharCode(code)}" is drawn twice`);
      glyphs.set(code, art);
    }
  const bases = settings.base?.split(/\s+/) ?? [];
  const space = Number(settings.space ?? 1);
  return { name: settings.name, width, height, bases, space, capitals: settings.letters === 'capitals', glyphs };
}
