import type { Glyph } from './font.ts';

/** The code that fonts keep their placeholder at. */
export const REPLACEMENT_CHARACTER = 0xfffd;

/** A glyph with no ink that takes no room. */
export const NO_GLYPH: Glyph = { advance: 0, left: 0, top: 0, width: 0, height: 0, coverage: new Uint8Array(0) };

/** A placeholder: a hollow box that stands on the baseline, centred in its advance. */
export function hollowBox(advance: number, height: number, baseline: number): Glyph {
  const stroke = Math.max(1, Math.round(height / 14));
  const left = advance > 5 ? stroke : 0;
  const width = Math.max(1, advance - left - stroke);
  const coverage = new Uint8Array(width * height).fill(255);
  for (let y = stroke; y < height - stroke; y++) coverage.fill(0, y * width + stroke, (y + 1) * width - stroke);
  return { advance, left, top: baseline - height, width, height, coverage };
}

/** The placeholder for a font with an em of `size` pixels. */
export function placeholderBox(size: number, baseline: number): Glyph {
  const [advance, height] = [0.6, 0.72].map((ems) => Math.max(1, Math.round(ems * size)));
  return hollowBox(advance, height, baseline);
}
