import { fileURLToPath } from 'node:url';
import { BUILT_IN_FONT_NAMES, builtInFont, type Font } from 'blitkit/driver';
import { loadFont, writePng } from 'blitkit/driver/node';
import { CAPTION_FONT, drawSheet, type Run } from '../../apps/cli/src/commands/font-specimen.ts';

const SAMPLE = 'Jog pump B: 47.5% 0O 1lI';
const TEXT_X = 120;
const ROW_GAP = 5;

function sampleFor(name: string): string {
  if (name.startsWith('LineDraw')) return `${SAMPLE} ┌─┬┐╔═╦╗┏━┳┓╭╮`;
  return name.startsWith('Latin') ? `${SAMPLE} °C ±µ Åéñß` : SAMPLE;
}

const rows: [caption: string, font: Font][] = BUILT_IN_FONT_NAMES.map((name) => [name, builtInFont(name)]);
const inter = new URL(import.meta.resolve('@fontsource/inter/files/inter-latin-400-normal.woff2'));
for (const size of [11, 14, 20])
  for (const antialias of [true, false])
    rows.push([`Inter ${size}${antialias ? '' : ', 1-bit'}`, await loadFont(inter, { size, antialias })]);

const runs: Run[] = [];
let baseline = 0;
for (const [caption, font] of rows) {
  baseline += Math.max(font.baseline, CAPTION_FONT.baseline);
  runs.push({ font: CAPTION_FONT, text: caption, x: 0, y: baseline - CAPTION_FONT.baseline, faint: true });
  runs.push({ font, text: sampleFor(caption), x: TEXT_X, y: baseline - font.baseline });
  baseline += ROW_GAP;
}
await writePng(fileURLToPath(new URL('../../docs/pictures/fonts.png', import.meta.url)), drawSheet(runs, 2));
