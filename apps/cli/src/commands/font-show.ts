import { BlitkitError, splitLines } from '@blitkit/core';
import { writePng } from '@blitkit/driver/node';
import type { Font } from '@blitkit/fonts';
import { DEFAULT_PICTURE, PICTURE } from '../output/kinds.ts';
import { Outputs } from '../output/outputs.ts';
import { chosenCodePoints, type FontOptions, openFont, report } from './font-options.ts';
import { drawSheet, layOutSpecimen } from './font-specimen.ts';

export interface ShowOptions extends FontOptions {
  readonly antialias: boolean;
  readonly text?: string;
  readonly scale?: number;
}

const DEFAULT_SIZE = 16;
const LARGEST_SCALE = 16;
const MOST_GLYPHS = 1024;
const SAMPLES = ['Check valve 7B: flow is low, just 48%.', '0O 1lI 5S 2Z 8B (a+b)/c = [x]', '23.5 °C ±2 µA'];

/** The sample lines that the font can show. A line-draw font has other pictures at Latin-1's codes. */
function defaultSamples(font: Font): string[] {
  const isLineDraw = font.has(0x2500) && font.glyph(0x2500) === font.glyph(0x80);
  const canShow = (code: number): boolean => font.has(code) && !(isLineDraw && code >= 0x80);
  const samples = SAMPLES.filter((text) => [...text].every((character) => canShow(character.charCodeAt(0))));
  return isLineDraw ? [...samples, '┌─┬─┐╔═╦═╗┏━┳━┓╭─╮', '└─┴─┘╚═╩═╝┗━┻━┛╰─╯'] : samples;
}

export async function showFont(source: string, out: string | undefined, options: ShowOptions): Promise<void> {
  const path = out ?? 'specimen.png';
  const outputs = new Outputs();
  if (!/\.png$/i.test(path)) throw new BlitkitError(`${path}: the output's name must end in .png`);
  const font = await openFont(source, { size: DEFAULT_SIZE, ...options }, options.antialias);
  const { scale = font.height > 32 ? 1 : 3 } = options;
  if (!Number.isInteger(scale) || scale < 1 || scale > LARGEST_SCALE)
    throw new BlitkitError(`--scale must be a whole number from 1 to ${LARGEST_SCALE}, not ${scale}`);
  const codePoints = chosenCodePoints(font, options) ?? font.codePoints?.() ?? [];
  const shown = codePoints.slice(0, MOST_GLYPHS);
  const samples = options.text === undefined ? defaultSamples(font) : splitLines(options.text);
  const picture = drawSheet(layOutSpecimen(font, samples, shown), scale);
  outputs.check(path, out === undefined ? DEFAULT_PICTURE : PICTURE);
  await writePng(path, picture);

  const { name, height, baseline } = font;
  const notes =
    shown.length < codePoints.length ? [`the first ${MOST_GLYPHS} glyphs are shown; --range picks others`] : [];
  const figures = { name, glyphs: codePoints.length, height, baseline, path };
  report(figures, `Wrote ${path}: ${name}, ${codePoints.length} glyphs, ${height} pixels high.`, notes, options);
}
