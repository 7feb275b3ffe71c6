import { BlitkitError } from '@blitkit/core';
import { FONT_LIMITS } from '../model/limits.ts';
import { isLineEnd, isWhitespace, joinHeader, withoutByteOrderMark } from './bytes.ts';

/** A 1-bit picture. */
export interface PbmImage {
  readonly width: number;
  readonly height: number;
  /** 255 for ink and 0 for paper, one byte a pixel, row by row. */
  readonly coverage: Uint8Array;
}

const HASH = 0x23;
const ZERO = 0x30;

class PbmReader {
  readonly #bytes: Uint8Array;
  readonly #source: string;
  #at = 0;

  constructor(bytes: Uint8Array, source: string) {
    this.#bytes = withoutByteOrderMark(bytes);
    this.#source = source;
  }

  read(): PbmImage {
    const binary = this.#readMagic();
    const width = this.#readSide('width');
    const height = this.#readSide('height');
    if (width * height > FONT_LIMITS.imagePixels)
      this.#fail(`${width}x${height} is over the limit of ${FONT_LIMITS.imagePixels} pixels`);
    return { width, height, coverage: binary ? this.#readBits(width, height) : this.#readDigits(width * height) };
  }

  #readMagic(): boolean {
    this.#skipBlanks();
    const magic = String.fromCharCode(...this.#bytes.subarray(this.#at, this.#at + 2));
    this.#at += 2;
    if (magic === 'P1' || magic === 'P4') return magic === 'P4';
    if (/^P[2356]$/.test(magic)) this.#fail(`it is a grey or colour image (${magic}); save it as 1-bit PBM (P4 or P1)`);
    return this.#fail(magic === '' ? 'the file is empty' : 'not a PBM image: it does not start with P4 or P1');
  }

  #readSide(what: string): number {
    this.#skipBlanks();
    if (this.#at >= this.#bytes.length) this.#fail(`the file is cut off before the image's ${what}`);
    let side = 0;
    for (; this.#bytes[this.#at] >= ZERO && this.#bytes[this.#at] <= ZERO + 9; this.#at++)
      side = side * 10 + this.#bytes[this.#at] - ZERO;
    const next = this.#bytes[this.#at];
    const ended = next === undefined || next === HASH || isWhitespace(next);
    if (!ended || side < 1 || side > FONT_LIMITS.imageSide)
      this.#fail(`the image's ${what} must be a whole number from 1 to ${FONT_LIMITS.imageSide}`);
    return side;
  }

  #readBits(width: number, height: number): Uint8Array {
    const bytes = this.#bytes;
    const stride = Math.ceil(width / 8);
    const needed = stride * height;
    this.#skipComment();
    // One blank ends the header. The data may itself start with LF, so CR LF counts as one only when a byte is spare.
    const crLf = bytes[this.#at] === 0x0d && bytes[this.#at + 1] === 0x0a && bytes.length - this.#at - 2 >= needed;
    const start = this.#at + (crLf ? 2 : 1);
    const found = Math.max(0, bytes.length - start);
    if (found < needed)
      this.#fail(`the file is cut off: ${width}x${height} needs ${needed} bytes, and it has ${found}`);
    const coverage = new Uint8Array(width * height);
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++)
        if (bytes[start + y * stride + (x >> 3)] & (0x80 >> (x & 7))) coverage[y * width + x] = 255;
    return coverage;
  }

  #readDigits(count: number): Uint8Array {
    const coverage = new Uint8Array(count);
    for (let i = 0; i < count; i++) {
      this.#skipBlanks();
      const digit = this.#bytes[this.#at++];
      if (digit === undefined) this.#fail(`the file is cut off after ${i} of ${count} pixels`);
      if (digit !== ZERO && digit !== ZERO + 1) this.#fail(`pixel ${i + 1} is neither 0 nor 1`);
      coverage[i] = (digit - ZERO) * 255;
    }
    return coverage;
  }

  #skipBlanks(): void {
    for (this.#skipComment(); isWhitespace(this.#bytes[this.#at]); this.#skipComment()) this.#at++;
  }

  #skipComment(): void {
    if (this.#bytes[this.#at] !== HASH) return;
    while (this.#at < this.#bytes.length && !isLineEnd(this.#bytes[this.#at])) this.#at++;
  }

  #fail(cause: string): never {
    throw new BlitkitError(`${this.#source}: ${cause}`);
  }
}

/** Reads a PBM image, binary (P4) or text (P1). `source` names the file in errors. */
export function parsePbm(bytes: Uint8Array, source = 'PBM image'): PbmImage {
  return new PbmReader(bytes, source).read();
}

/** Writes a binary (P4) image. */
export function encodePbm({ width, height, coverage }: PbmImage): Uint8Array {
  const stride = Math.ceil(width / 8);
  const bits = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) if (coverage[y * width + x] > 127) bits[y * stride + (x >> 3)] |= 0x80 >> (x & 7);
  return joinHeader(`P4\n${width} ${height}\n`, bits);
}
