import { BUILT_IN_FONT_NAMES } from '@blitkit/fonts';
import { type Command, Option } from 'commander';
import type { ConvertOptions } from './font-convert.ts';
import { addFontOptions, parseNumber } from './font-options.ts';
import type { ShowOptions } from './font-show.ts';

const CONVERT_EXAMPLES = `
Examples:
  blitkit font convert terminus.bdf Terminus.pfi --range 20-7E,A0-FF
  blitkit font convert Inter.ttf Big.pfi --size 48 --tabular-numbers --chars "0123456789.-°C "`;

const SHOW_EXAMPLES = `
An outline font is shown at 16 pixels unless --size says otherwise.

Examples:
  blitkit font show Latin6x10 latin.png
  blitkit font show Inter.ttf inter.png --size 13 --no-antialias --text "Pump 2: 4.5 bar"`;

export function addFontCommands(program: Command): void {
  const font = program
    .command('font')
    .description("look at a font, or convert it for Epson's library")
    .addHelpText('after', `\nBuilt-in fonts:\n  ${BUILT_IN_FONT_NAMES.join('\n  ')}\n${SHOW_EXAMPLES}`);

  addFontOptions(font.command('convert'))
    .description("write a font as a 1-bit .pfi and .pbm pair for Epson's library")
    .argument('<out.pfi>', 'the index to write; the .pbm goes beside it')
    .addOption(new Option('--index <form>', 'by default binary, if the font allows').choices(['binary', 'text']))
    .option('--name <name>', 'the name in the index, at most 13 ASCII characters')
    .addHelpText('after', CONVERT_EXAMPLES)
    .action(async (source: string, path: string, options: ConvertOptions) =>
      (await import('./font-convert.ts')).convertFont(source, path, options),
    );

  addFontOptions(font.command('show'))
    .description('write a specimen: sample text, and a chart of the glyphs')
    .argument('[out.png]', 'the picture to write (default: specimen.png)')
    .option('--no-antialias', 'draw an outline font with 1-bit glyphs')
    .option('--text <text>', 'the sample text')
    .option('--scale <times>', 'enlarge each pixel (default: 3, or 1 for a large font)', parseNumber)
    .addHelpText('after', SHOW_EXAMPLES)
    .action(async (source: string, path: string | undefined, options: ShowOptions) =>
      (await import('./font-show.ts')).showFont(source, path, options),
    );
}
