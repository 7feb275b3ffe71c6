import { BlitkitError } from '@blitkit/core';
import { BUILT_IN_FONT_NAMES, builtInFont, type Font, isBuiltInFontName } from '@blitkit/fonts';
import { type Command, InvalidArgumentError } from 'commander';

type Range = readonly [first: number, last: number];

/** The options that `font convert` and `font show` share. */
export interface FontOptions {
  readonly size?: number;
  readonly lineHeight?: number;
  readonly tabularNumbers?: boolean;
  readonly face?: number | string;
  readonly weight?: number;
  readonly chars?: string;
  readonly range?: readonly Range[];
  readonly json?: boolean;
}

export function parseNumber(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError('Expected a number, such as 16.');
  return Number(text);
}

function parseFace(text: string): number | string {
  return /^\d+$/.test(text) ? Number(text) : text;
}

function parseRanges(text: string, earlier: readonly Range[] = []): Range[] {
  const ranges = text.split(',').map((part): Range => {
    const [, first, last = first] =
      /^(?:U\+|0x)?([\da-f]{1,6})(?:-(?:U\+|0x)?([\da-f]{1,6}))?$/i.exec(part.trim()) ?? [];
    const range = [Number.parseInt(first, 16), Number.parseInt(last, 16)] as const;
    if (!(range[0] <= range[1])) throw new InvalidArgumentError('Expected rising hex codes, such as 20-7E,B0.');
    return range;
  });
  return [...earlier, ...ranges];
}

export function addFontOptions(command: Command): Command {
  return command
    .argument('<font>', "a built-in font's name, or a PFI, BDF, TTF, OTF, WOFF or WOFF2 file")
    .option('--size <pixels>', 'the em of an outline font', parseNumber)
    .option('--line-height <pixels>', "an outline font's line, if not its own", parseNumber)
    .option('--tabular-numbers', "give an outline font's digits one width")
    .option('--face <face>', 'a font of a collection, by its place from 0 or its name', parseFace)
    .option('--weight <weight>', "a variable font's weight (default: 400)", parseNumber)
    .option('--chars <text>', 'take these characters')
    .option('--range <codes>', 'take what the font has of these hex codes, such as 20-7E,B0', parseRanges)
    .option('--json', 'print the figures as JSON');
}

export async function openFont(nameOrPath: string, options: FontOptions, antialias: boolean): Promise<Font> {
  const { existsSync } = await import('node:fs');
  const { loadFont } = await import('blitkit/driver/node');
  if (isBuiltInFontName(nameOrPath)) return builtInFont(nameOrPath);
  if (!/[./\\]/.test(nameOrPath) && !existsSync(nameOrPath))
    throw new BlitkitError(`${nameOrPath}: no such file; the built-in fonts are ${BUILT_IN_FONT_NAMES.join(', ')}`);
  const { size, lineHeight, tabularNumbers, face, weight } = options;
  return loadFont(nameOrPath, { size, lineHeight, tabularNumbers, face, weight, antialias });
}

/** The characters that `--chars` and `--range` ask for, in rising order; undefined if neither was given. */
export function chosenCodePoints(font: Font, { chars, range }: FontOptions): number[] | undefined {
  if (chars === undefined && range === undefined) return undefined;
  const named = [...(chars ?? '')].map((character) => character.codePointAt(0) ?? 0);
  const absent = named.filter((code) => !font.has(code));
  if (absent.length > 0)
    throw new BlitkitError(
      `${font.name}: it has no glyph for ${JSON.stringify(String.fromCodePoint(...new Set(absent)))}`,
    );
  const inRange =
    range && font.codePoints?.().filter((code) => range.some(([first, last]) => code >= first && code <= last));
  const chosen = [...new Set([...named, ...(inRange ?? [])])].sort((a, b) => a - b);
  if (chosen.length === 0) throw new BlitkitError(`${font.name}: it has none of the characters asked for`);
  return chosen;
}

/** Prints a command's result: as JSON, or as one line with its notes on standard error. */
export function report(figures: object, line: string, notes: readonly string[], { json }: FontOptions): void {
  console.log(json ? JSON.stringify({ ...figures, notes }, null, 2) : line);
  if (!json) for (const note of notes) console.error(`note: ${note}`);
}
