import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hasPrograms } from '../../../../test/programs.ts';
import { difference, pixelsOf, read, rsvgPixelsOf } from './rig.ts';
import { SAMPLES } from './samples.ts';

const ICONS = join(dirname(createRequire(import.meta.url).resolve('lucide-static/package.json')), 'icons');
// With BLITKIT_FUZZ=100, every icon.
const EVERY = Math.ceil(100 / Number(process.env.BLITKIT_FUZZ ?? 1));

describe.runIf(hasPrograms('the comparisons of drawings', 'rsvg-convert'))('as rsvg-convert draws it', () => {
  test.each(Object.entries(SAMPLES))('%s', async (_name, text) => {
    const drawing = await read(text);
    expect(drawing.warnings).toEqual([]);
    const { mean, most } = difference(pixelsOf(drawing, 200), rsvgPixelsOf(text, 200));
    expect(mean).toBeLessThan(0.5);
    // Cairo measures a circle a little short, which moves its last dash by a third of a pixel.
    expect(most).toBeLessThan(100);
  });

  test.each(readdirSync(ICONS).filter((_, i) => i % EVERY === 0))('the icon %s', async (name) => {
    const text = readFileSync(join(ICONS, name), 'utf8');
    const { mean, most } = difference(pixelsOf(await read(text), 60), rsvgPixelsOf(text, 60));
    expect(mean).toBeLessThan(1.5);
    expect(most).toBeLessThan(80);
  });
});
