import { type Font, textWidth } from '@blitkit/fonts';
import { useFont } from '../../theme/theme-context.tsx';

/** A way to write a number. */
export interface NumberFit {
  readonly text: string;
  readonly font: Font;
}

/** The theme's fonts that a number may step down through, largest first. */
export function useNumberFonts(): readonly Font[] {
  return [useFont('readout'), useFont('title'), useFont('strong'), useFont('small')];
}

/** A font, and those of `others` that are smaller. */
export function fontsFrom(largest: Font, others: readonly Font[]): Font[] {
  return [largest, ...others.filter(({ height }) => height < largest.height)];
}

/** The first of the texts that fits in any of the fonts, in the first such font. */
export function fitNumber(texts: readonly string[], fonts: readonly Font[], room: number): NumberFit | undefined {
  for (const text of texts) for (const font of fonts) if (textWidth(font, text) <= room) return { text, font };
  return undefined;
}
