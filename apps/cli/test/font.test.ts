import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtInFont, textWidth } from 'blitkit/driver';
import { loadFont } from 'blitkit/driver/node';
import { Command } from 'commander';
import { PNG } from 'pngjs';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { BDF } from '../../../fonts/test/samples.ts';
import { addFontCommands } from '../src/commands/font.ts';

const { resolve } = createRequire(import.meta.url);
const INTER = resolve('@fontsource/inter/files/inter-latin-400-normal.woff2');
const ICONS = resolve('@mdi/font/fonts/materialdesignicons-webfont.ttf');
const folder = mkdtempSync(join(tmpdir(), 'font commands '));
const at = (name) => join(folder, name);
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

async function font(...args) {
  const printed = [];
  for (const method of ['log', 'error']) vi.spyOn(console, method).mockImplementation((line) => printed.push(line));
  const program = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  addFontCommands(program);
  await program.parseAsync(['font', ...args], { from: 'user' });
  return printed.join('\n');
}

const reds = (path) => [...PNG.sync.read(readFileSync(path)).data].filter((_, i) => i % 4 === 0);

describe('font convert', () => {
  test('writes the chosen characters of an outline font as a pair that loads', async () => {
    const choice = ['--range', 'U+30-39,2e', '--chars', '°C', '--tabular-numbers', '--name', 'Readout', '--json'];
    const figures = JSON.parse(await font('convert', INTER, at('new/Big.pfi'), '--size', '32', ...choice));
    const written = await loadFont(at('new/Big.pfi'));
    expect(String.fromCodePoint(...written.codePoints())).toBe('.0123456789C°\ufffd');
    expect(textWidth(written, '11')).toBe(textWidth(written, '40'));
    const image = readFileSync(at('new/Big.pbm'));
    expect(image.toString('latin1', 0, 3)).toBe('P4\n');
    expect(figures).toMatchObject({
      name: 'Readout',
      glyphs: 14,
      index: { form: 'F4' },
      image: { bytes: image.length },
    });
  });

  test('writes a text index on request, and says what was left out', async () => {
    writeFileSync(at('tiny.BDF'), BDF);
    expect(await font('convert', at('tiny.BDF'), at('tiny.pfi'), '--index', 'text')).toMatch(/note: .*above U\+FFFF/);
    expect(readFileSync(at('tiny.pfi'), 'utf8')).toMatch(/^F1\n.*\n\?x7\nFFFD /);
  });

  test.each([
    [[INTER], 'needs a size'],
    [[INTER, '--size', 'big'], 'Expected a number'],
    [[INTER, '--size', '48', '--index', 'binary'], 'no width or position above 255'],
    [[INTER, '--size', '300', '--chars', 'A'], 'at most 255 pixels a side'],
    [[ICONS, '--size', '16', '--range', 'F0001'], 'U+F0001 is above U+FFFF'],
    [['Ascii6x10', '--chars', '5 °C'], 'no glyph for "°"'],
    [['Ascii6x10', '--range', '400-4FF'], 'none of the characters'],
    [['Ascii6x10', '--range', '7E-20'], 'Expected rising hex codes'],
    [['Ascii6x11'], 'the built-in fonts are Ascii4x6'],
  ])('names the cause of a failure, and writes nothing (%#)', async ([source, ...options], message) => {
    await expect(font('convert', source, at('no.pfi'), ...options)).rejects.toThrow(message);
    expect([at('no.pfi'), at('no.pbm')].filter(existsSync)).toEqual([]);
  });

  test('never writes over its input', async () => {
    await font('convert', 'Ascii6x10', at('own.pfi'));
    await expect(font('convert', at('own.pfi'), at('own.pfi'), '--chars', 'A')).rejects.toThrow('replace the input');
    await expect(font('convert', 'Ascii6x10', at('other.ttf'))).rejects.toThrow('must end in .pfi');
  });
});

describe('font show', () => {
  test('draws the sample text and the chart, enlarged', async () => {
    await font('show', 'Ascii9x13', at('a.png'), '--text', 'HH', '--chars', 'H', '--scale', '2');
    const inkOfH = builtInFont('Ascii9x13').glyph(72).coverage.filter(Boolean).length;
    expect(reds(at('a.png')).filter((red) => red === 0)).toHaveLength(3 * inkOfH * 4);
  });

  test('shows an outline font with grey, or without', async () => {
    const common = ['--range', '41-5A', '--scale', '1'];
    const figures = JSON.parse(await font('show', INTER, at('grey.png'), ...common, '--json'));
    await font('show', INTER, at('sharp.png'), ...common, '--no-antialias');
    expect(figures).toMatchObject({ name: 'Inter Regular 16px', glyphs: 26 });
    expect(new Set(reds(at('grey.png'))).size).toBeGreaterThan(50);
    expect(new Set(reds(at('sharp.png'))).size).toBe(3);
  });

  test.each([
    [['Latin6x10', at('no.png'), '--scale', '0'], 'from 1 to 16'],
    [['Latin6x10', at('no.pfi')], 'must end in .png'],
    [[INTER, at('no.png'), '--size', '200', '--chars', 'W', '--scale', '16'], 'over the limit'],
  ])('names the cause of a failure (%#)', async (args, message) => {
    await expect(font('show', ...args)).rejects.toThrow(message);
  });
});
