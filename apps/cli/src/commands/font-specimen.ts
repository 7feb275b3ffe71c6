import { BlitkitError } from '@blitkit/core';
import type { Picture } from '@blitkit/driver';
import { builtInFont, type Font, placeGlyphs, textWidth } from '@blitkit/fonts';

/** Text at a place on a sheet, from the top left of its line. */
export interface Run {
  readonly font: Font;
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly faint?: boolean;
}

export const CAPTION_FONT = builtInFont('Ascii6x10');

const MARGIN = 8;
const CHART_COLUMNS = 16;
const MOST_PIXELS = 2 ** 25;
const FAINT_GREY = 0x70;

/** The area that holds every line and all ink, with a margin. */
function measure(runs: readonly Run[]): { left: number; top: number; width: number; height: number } {
  let [left, top, right, bottom] = [0, 0, 0, 0];
  for (const { font, text, x, y } of runs) {
    const width = placeGlyphs(font, text, (glyph, penX) => {
      left = Math.min(left, x + penX + glyph.left);
      top = Math.min(top, y + glyph.top);
      right = Math.max(right, x + penX + glyph.left + glyph.width);
      bottom = Math.max(bottom, y + glyph.top + glyph.height);
    });
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + font.height);
  }
  return {
    left: left - MARGIN,
    top: top - MARGIN,
    width: right - left + 2 * MARGIN,
    height: bottom - top + 2 * MARGIN,
  };
}

/** Draws runs in black on white, each pixel `scale` times its size. */
export function drawSheet(runs: readonly Run[], scale: number): Picture {
  const area = measure(runs);
  const [width, height] = [area.width * scale, area.height * scale];
  if (width * height > MOST_PIXELS)
    throw new BlitkitError(
      `a ${width}x${height} specimen is over the limit of ${MOST_PIXELS} pixels; ` +
        'lower --size or --scale, or choose fewer characters with --chars or --range',
    );
  const grey = new Uint8Array(area.width * area.height).fill(255);
  for (const { font, text, x, y, faint } of runs)
    placeGlyphs(font, text, (glyph, penX) => {
      const corner = (y + glyph.top - area.top) * area.width + x + penX + glyph.left - area.left;
      glyph.coverage.forEach((ink, i) => {
        const at = corner + Math.floor(i / glyph.width) * area.width + (i % glyph.width);
        grey[at] += Math.round((((faint ? FAINT_GREY : 0) - grey[at]) * ink) / 255);
      });
    });
  const pixels = new Uint32Array(width * height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      pixels[y * width + x] = grey[Math.floor(y / scale) * area.width + Math.floor(x / scale)] * 0x010101;
  return { width, height, pixels };
}

/** A caption, lines of sample text, and a chart of glyphs in which each row opens with its first code. */
export function layOutSpecimen(font: Font, samples: readonly string[], codePoints: readonly number[]): Run[] {
  const caption = `${font.name}: line ${font.height}, baseline ${font.baseline}`;
  const runs: Run[] = [{ font: CAPTION_FONT, text: caption, x: 0, y: 0, faint: true }];
  let y = CAPTION_FONT.height + MARGIN;
  for (const text of samples) {
    runs.push({ font, text, x: 0, y });
    y += font.height;
  }
  if (samples.length > 0) y += MARGIN;

  const gap = Math.max(3, Math.round(font.height / 4));
  const columnWidth = codePoints.reduce((widest, code) => Math.max(widest, font.glyph(code).advance), 0) + gap;
  const rowHeight = Math.max(font.height, CAPTION_FONT.height) + gap;
  const chartX = textWidth(CAPTION_FONT, '10FFFF ');
  codePoints.forEach((code, i) => {
    const column = i % CHART_COLUMNS;
    const baseline = y + Math.floor(i / CHART_COLUMNS) * rowHeight + Math.max(font.baseline, CAPTION_FONT.baseline);
    if (column === 0) {
      const label = code.toString(16).toUpperCase().padStart(4, '0');
      runs.push({ font: CAPTION_FONT, text: label, x: 0, y: baseline - CAPTION_FONT.baseline, faint: true });
    }
    const x = chartX + column * columnWidth + ((columnWidth - font.glyph(code).advance) >> 1);
    runs.push({ font, text: String.fromCodePoint(code), x, y: baseline - font.baseline });
  });
  return runs;
}
