import { type Asset, assetBeside, assetName, BlitkitError, messageOf, readAsset } from '@blitkit/core';
import { gunzip } from '#font-platform';
import { parseBdfFont } from './bdf/bdf-font.ts';
import { isBdfFont } from './bdf/bdf-lines.ts';
import { parsePbm } from './bitmap/pbm.ts';
import type { Font } from './model/font.ts';
import { FONT_LIMITS } from './model/limits.ts';
import { type OutlineFontOptions, openOutlineFont } from './outline/outline-font.ts';
import { isPfiIndex, parseIndex } from './pfi/parse-index.ts';
import { PfiFont } from './pfi/pfi-font.ts';
import { isOutlineFont } from './sfnt/container.ts';
import { checkUnpackedSize, tagAt, viewOf } from './sfnt/tables.ts';

/** An outline font needs `size`. A PFI or BDF font has one size and 1-bit glyphs, and ignores all of these. */
export type LoadFontOptions = Partial<Omit<OutlineFontOptions, 'source'>>;

type FontFormat = 'outline' | 'pfi' | 'bdf';

/** Linux distributions keep bitmap fonts in gzip files, whose last four bytes give the size. */
function withoutGzip(bytes: Uint8Array, path: string): Uint8Array {
  if (!tagAt(bytes, 0).startsWith('\x1f\x8b\x08')) return bytes;
  try {
    const size = viewOf(bytes).getUint32(bytes.length - 4, true);
    checkUnpackedSize(size, bytes.length);
    return gunzip(bytes, size);
  } catch (cause) {
    throw new BlitkitError(`${path}: the gzip file cannot be unpacked: ${messageOf(cause)}`, { cause });
  }
}

function formatOf(bytes: Uint8Array, path: string): FontFormat {
  if (isOutlineFont(bytes)) return 'outline';
  if (isPfiIndex(bytes)) return 'pfi';
  if (isBdfFont(bytes)) return 'bdf';
  if (tagAt(bytes, 0) === '\x01fcp')
    throw new BlitkitError(`${path}: this is a PCF font; turn it into BDF first, as pcf2bdf does`);
  // The reader that the extension names can say best what is wrong.
  const extension = /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '';
  if (extension === 'pfi' || extension === 'bdf') return extension;
  if (/^(ttf|ttc|otf|woff2?)$/.test(extension)) return 'outline';
  if (extension === 'pbm') throw new BlitkitError(`${path}: this is a font's image; give the .pfi index beside it`);
  throw new BlitkitError(`${path}: not a PFI, BDF, TTF, OTF, WOFF or WOFF2 font`);
}

/** Reads a PFI index with the `.pbm` beside it, or a BDF, TTF, OTF, WOFF or WOFF2 file, which may be gzipped. Its content tells which. */
export async function loadFont(file: Asset, options: LoadFontOptions = {}): Promise<Font> {
  const path = assetName(file);
  const bytes = withoutGzip(await readAsset(file, FONT_LIMITS.fileMegabytes), path);
  const fontFormat = formatOf(bytes, path);
  if (fontFormat === 'bdf') return parseBdfFont(bytes, path);
  if (fontFormat === 'pfi') {
    const index = parseIndex(bytes, path);
    const image = assetBeside(file, 'pbm');
    return new PfiFont(index, parsePbm(await readAsset(image, FONT_LIMITS.fileMegabytes), assetName(image)));
  }
  return openOutlineFont(bytes, { ...options, source: path });
}
