import { BlitkitError, messageOf } from '@blitkit/core';
import { parsePbm } from '@blitkit/fonts';
import type { Bitmap, Mask } from './bitmap.ts';
import { decodeBmp } from './bmp.ts';
import { decodeGif } from './gif.ts';
import { decodeJpeg } from './jpeg.ts';
import { checkSize, MAX_FILE_MEGABYTES } from './limits.ts';
import { decodePng } from './png.ts';
import { decodeWebp } from './webp.ts';

const FORMATS: readonly (readonly [name: string, start: RegExp, decode: (bytes: Uint8Array) => Bitmap])[] = [
  ['PNG', /^\x89PNG/, decodePng],
  ['JPEG', /^\xff\xd8/, decodeJpeg],
  ['GIF', /^GIF8[79]a/, decodeGif],
  ['BMP', /^BM/, decodeBmp],
  ['WebP', /^RIFF.{4}WEBP/s, decodeWebp],
];
const FORMAT_NAMES = 'PNG, JPEG, GIF, BMP, WebP or PBM';

/** Files that people mistake for one of ours, by how they start. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^(II\*|MM.\*)/s, 'a TIFF'],
  [/^.{4}ftyp/s, 'an AVIF or HEIC'],
  [/^P[2356]\s/, 'a PGM or PPM'],
];

function blackOnWhite({ width, height, coverage }: Mask): Bitmap {
  checkSize(width, height);
  const rgba = new Uint8Array(width * height * 4).fill(255);
  for (let i = 0; i < coverage.length; i++) if (coverage[i]) rgba.fill(0, 4 * i, 4 * i + 3);
  return { width, height, rgba };
}

/**
 * Decodes a PNG, JPEG, GIF, BMP, WebP or PBM file, known by its content. A JPEG is turned as its EXIF data says, an
 * animation gives its first frame, and a PBM is black on white. The limits are 64 MB, 16 megapixels and 16,384 pixels a
 * side. An error names `source` and the cause.
 */
export function decodeImage(bytes: Uint8Array, source = 'image'): Bitmap {
  const failure = (cause: string): BlitkitError => new BlitkitError(`${source}: ${cause}`);
  const decodeAs = (format: string, decode: (bytes: Uint8Array) => Bitmap): Bitmap => {
    try {
      return decode(bytes);
    } catch (error) {
      throw failure(`cannot be read as a ${format}: ${messageOf(error)}`);
    }
  };
  if (!ArrayBuffer.isView(bytes)) throw failure('the content must be given as a Uint8Array');
  if (bytes.length === 0) throw failure('the file is empty');
  if (bytes.length > MAX_FILE_MEGABYTES * 2 ** 20)
    throw failure(`it is larger than the limit of ${MAX_FILE_MEGABYTES} MB`);
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  for (const [name, pattern, decode] of FORMATS) if (pattern.test(start)) return decodeAs(name, decode);
  if (/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*P[14]/.test(start.replaceAll('\0', ''))) {
    const mask = parsePbm(bytes, source);
    return decodeAs('PBM', () => blackOnWhite(mask));
  }
  if (/<svg|<\?xml/.test(start)) throw failure('this is an SVG file; read it with loadSvg, and show it with Svg');
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  throw failure(other ? `this is ${other} file; convert it to PNG` : `this is no ${FORMAT_NAMES} file`);
}
