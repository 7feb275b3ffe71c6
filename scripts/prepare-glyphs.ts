import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type FontStyle, interLetters, preparedKey, prepareGlyphs } from '@blitkit/fonts';
import { themes } from '../packages/widgets/src/theme/themes.ts';

const ASCII: string = String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 0x20 + at));
const CHARACTERS = `${ASCII}\u00a0°±²³µ·×…–—•−äöüÄÖÜßéèà`;

/** The sizes of the default typeface that the built-in themes name. */
function themeStyles(): FontStyle[] {
  return Object.values(themes)
    .flatMap((theme) => Object.values(theme.fonts))
    .flatMap((spec) => (typeof spec === 'object' && 'size' in spec ? [{ bold: false, antialias: true, ...spec }] : []));
}

/** Draws the default font's commonest glyphs into a compiled tree, so that most apps start without a font reader. */
export function writePreparedGlyphs(dist: string): void {
  const styles = new Map(themeStyles().map((style) => [preparedKey(style), style]));
  const prepared = [...styles].map(([key, style]) => [key, prepareGlyphs(interLetters(style), CHARACTERS)]);
  const licence = readFileSync(createRequire(import.meta.url).resolve('@fontsource/inter/LICENSE'), 'utf8');
  writeFileSync(
    `${dist}/fonts/src/typefaces/prepared-inter.js`,
    `/*! Drawn from the Inter typeface.\n${licence}*/\nexport const PREPARED_INTER = ${JSON.stringify(Object.fromEntries(prepared))};\n`,
  );
}
