import { readdirSync } from 'node:fs';
import { encodePbm } from '../src/bitmap/pbm.ts';
import { REPLACEMENT_CHARACTER } from '../src/model/placeholders.ts';
import { encodeIndex } from '../src/pfi/encode-index.ts';
import { type Cell, packCells } from '../src/pfi/pack-cells.ts';
import { resolveArt } from './resolve-art.ts';

interface BuiltFont {
  readonly name: string;
  readonly index: Uint8Array;
  readonly image: Uint8Array;
}

/** Box drawing is stored where Epson's sketches expect it, at 80 to FF. The reader adds U+2500 to U+257F again. */
function storedCode(codePoint: number): number {
  return codePoint >= 0x2500 && codePoint <= 0x257f ? codePoint - 0x2500 + 0x80 : codePoint;
}

function buildFont(name: string): BuiltFont {
  const art = resolveArt(name);
  const cells = [...art.glyphs].map(
    ([codePoint, rows]): Cell => ({
      code: storedCode(codePoint),
      width: rows[0].length,
      coverage: Uint8Array.from(rows.join(''), (pixel) => (pixel === '#' ? 255 : 0)),
    }),
  );
  const rank = (cell: Cell): number => (cell.code === REPLACEMENT_CHARACTER ? -1 : cell.code);
  cells.sort((a, b) => rank(a) - rank(b));
  const { index, image } = packCells(art.name, art.height, cells);
  return { name, index: encodeIndex(index, true), image: encodePbm(image) };
}

function generateModule(fonts: readonly BuiltFont[]): Uint8Array {
  const base64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');
  const lines = [
    '// Made from fonts/art by `npm run fonts`. Do not edit.',
    "/** Each built-in font's .pfi and .pbm file, in base64. */",
    'export const FONT_FILES = {',
    ...fonts.map(
      ({ name, index, image }) => `  ${name}: {\n    index: '${base64(index)}',\n    image: '${base64(image)}',\n  },`,
    ),
    '};\n',
  ];
  return new TextEncoder().encode(lines.join('\n'));
}

/** Every file that is built from the art, by its path from the project's root. */
export function buildFontFiles(): Map<string, Uint8Array> {
  const names = readdirSync(new URL('../art', import.meta.url)).filter((file) => file.endsWith('.txt'));
  const fonts = names.sort().map((file) => buildFont(file.replace('.txt', '')));
  const files = new Map([['fonts/src/built-in/font-files.generated.ts', generateModule(fonts)]]);
  for (const { name, index, image } of fonts) files.set(`fonts/${name}.pfi`, index).set(`fonts/${name}.pbm`, image);
  return files;
}
