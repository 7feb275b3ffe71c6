import type { Size } from '@blitkit/core';
import type { Bitmap } from './bitmap.ts';
import { runLibjpeg } from './libjpeg.ts';
import { checkSize } from './limits.ts';
import { readOrientation, turnUpright } from './orientation.ts';

const MARKER = { baseline: 0xc0, progressive: 0xc2, end: 0xd9, scan: 0xda, exif: 0xe1 } as const;
/** Frame headers of the lossless, hierarchical and arithmetic kinds. */
const UNSUPPORTED_FRAMES: readonly number[] = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const EXIF_PREFIX = 'Exif\0\0';
// Encoders write about ten, and each costs a pass over the whole picture.
const MAX_SCANS = 100;

interface Frame extends Size {
  readonly components: number;
  readonly progressive: boolean;
}

/** The place of the next marker's code, or the file's length. Stuffed zeros, restart markers and padding are passed over. */
function nextMarker(bytes: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0 && at + 1 < bytes.length; at = bytes.indexOf(0xff, at + 1)) {
    const code = bytes[at + 1];
    if (code !== 0 && code !== 0xff && (code < 0xd0 || code > 0xd7)) return at + 1;
  }
  return bytes.length;
}

/** Checks the kind, the size and that the file is whole, without decoding it. */
function readHeaders(bytes: Uint8Array): Frame & { orientation: number; hasEnd: boolean } {
  const word = (at: number): number => (bytes[at] << 8) | bytes[at + 1];
  let orientation: number | undefined;
  let frame: Frame | undefined;
  let scans = 0;
  let scanned = 0;
  let at = nextMarker(bytes, 2);
  for (; at < bytes.length && bytes[at] !== MARKER.end; at = nextMarker(bytes, at + 1 + word(at + 1))) {
    const code = bytes[at];
    if (at + 3 > bytes.length || at + 1 + word(at + 1) > bytes.length) throw new Error('it is cut off');
    const body = bytes.subarray(at + 3, at + 1 + word(at + 1));
    if (UNSUPPORTED_FRAMES.includes(code))
      throw new Error('it is lossless, hierarchical or arithmetic-coded; save it as baseline or progressive');
    if (code >= MARKER.baseline && code <= MARKER.progressive) {
      if (frame) throw new Error('it has more than one frame header');
      if (body[0] !== 8) throw new Error(`it has ${body[0]} bits a sample; save it with 8`);
      frame = {
        width: word(at + 6),
        height: word(at + 4),
        components: body[5],
        progressive: code === MARKER.progressive,
      };
      checkSize(frame.width, frame.height);
    }
    if (code === MARKER.scan) scanned += body[0];
    if (code === MARKER.scan && ++scans > MAX_SCANS) throw new Error(`it passes the limit of ${MAX_SCANS} scans`);
    if (code === MARKER.exif && String.fromCharCode(...body.subarray(0, EXIF_PREFIX.length)) === EXIF_PREFIX)
      orientation ??= readOrientation(body.subarray(EXIF_PREFIX.length));
  }
  const hasEnd = at < bytes.length;
  // Some cameras leave out the end marker. The decoder notices a scan that is cut short, but not one that is missing.
  if (!hasEnd && (!frame || frame.progressive || scanned < frame.components)) throw new Error('it is cut off');
  if (!frame || scans === 0) throw new Error('it holds no pixel data');
  return { ...frame, orientation: orientation ?? 1, hasEnd };
}

function withEndMarker(bytes: Uint8Array): Uint8Array {
  const whole = new Uint8Array(bytes.length + 2);
  whole.set(bytes);
  whole.set([0xff, MARKER.end], bytes.length);
  return whole;
}

export function decodeJpeg(bytes: Uint8Array): Bitmap {
  const { width, height, components, orientation, hasEnd } = readHeaders(bytes);
  const { rgba, problem } = runLibjpeg(
    hasEnd ? bytes : withEndMarker(bytes),
    { width, height },
    components === 4 ? 'cmyk' : 'rgba',
  );
  if (problem && !hasEnd) throw new Error('it is cut off');
  if (!rgba) throw new Error(`it is damaged (${problem})`);
  // As Photoshop writes them and djpeg reads them, inks are inverted: 255 is none.
  if (components === 4)
    for (let at = 0; at < rgba.length; at += 4) {
      for (let i = at; i < at + 3; i++) rgba[i] = Math.round((rgba[i] * rgba[at + 3]) / 255);
      rgba[at + 3] = 255;
    }
  return turnUpright({ width, height, rgba }, orientation);
}
