import { BlitkitError } from '@blitkit/core';
import { encodePfiIndex, type Font, parsePfiFont, placeCodePoints } from '@blitkit/fonts';
import { badArgument } from '../arguments.ts';
import type { WritableNumbers } from './bus-access.ts';
import { drawGlyphs, type TextColors } from './drawing/text.ts';
import { codePoints, type EpsonText, fitLine, toShownText } from './drawing/text-layout.ts';
import { bits32, countOf, inRange, int } from './settings/arguments.ts';
import { ShapeDrawing } from './shapes.ts';

/** How much of a text was drawn, or would be. */
export interface TextResult {
  /** Characters, with any blanks or line break that the line used up. C returns this. */
  readonly count: number;
  /** The room ran out before the text did. */
  readonly cropped: boolean;
}

/** How much of a text was drawn, and on how many lines. */
export interface MultiLineTextResult extends TextResult {
  readonly linesDrawn: number;
}

/** The arguments that `drawText` and `drawMultiLineText` share. */
export type DrawTextArguments = [
  window: number,
  font: Font,
  text: EpsonText,
  x: number,
  y: number,
  width: number,
  fgColor: number,
  bgColor?: number | null,
  wordCrop?: boolean,
];

const created = new WeakSet<Font>();
const freed = new WeakSet<Font>();

function usable(font: Font): Font {
  if (typeof font?.glyph !== 'function') throw badArgument('font', 'a font from createFont or builtInFont', font);
  if (freed.has(font)) throw new BlitkitError(`the font ${font.name} is used after freeFont`);
  return font;
}

const pixelWidth = (width: number): number => inRange('width', width, 0, 2 ** 32 - 1);

function firstBytes(name: string, data: ArrayLike<number>, size: number | undefined): Uint8Array {
  const length = countOf(name, size ?? data?.length, data);
  return Uint8Array.from(data).subarray(0, length);
}

function textColors(fgColor: number, bgColor: number | null): TextColors {
  return { foreground: bits32('fgColor', fgColor), background: bgColor === null ? null : bits32('bgColor', bgColor) };
}

/**
 * The `S1d13781_gfx` class of Epson's Arduino library: all of `S1d13781`, with shapes, patterns, copies and text.
 * Colours are raw pixel values in the window's format. Drawing changes no memory outside what it draws.
 */
export class S1d13781Gfx extends ShapeDrawing {
  /** Makes a font from the contents of a `.pbm` and a `.pfi` file, which are copied. Throws if they are malformed. */
  createFont(imageData: ArrayLike<number>, indexData: ArrayLike<number>): Font;
  createFont(
    imageData: ArrayLike<number>,
    imageDataSize: number,
    indexData: ArrayLike<number>,
    indexDataSize: number,
  ): Font;
  createFont(
    imageData: ArrayLike<number>,
    sizeOrIndex: number | ArrayLike<number>,
    indexData?: ArrayLike<number>,
    indexDataSize?: number,
  ): Font {
    const sized = typeof sizeOrIndex === 'number';
    const image = firstBytes('imageDataSize', imageData, sized ? sizeOrIndex : undefined);
    const index = firstBytes('indexDataSize', sized ? (indexData ?? []) : sizeOrIndex, indexDataSize);
    const font = parsePfiFont(index, image, 'createFont');
    created.add(font);
    return font;
  }

  /** Ends the use of a font from `createFont`. Calls made before still draw with it. Other fonts stay usable. */
  freeFont(font: Font | null): null {
    if (font && created.has(font)) freed.add(font);
    return null;
  }

  /**
   * Draws one line of text from its top left corner, cropped to `width` pixels, or with 0 at the window's edge.
   * A `bgColor` of `null` leaves the background as it is; 0 is black.
   */
  async drawText(...args: DrawTextArguments): Promise<TextResult> {
    const { count, cropped } = await this.#drawLines(args, false);
    return { count, cropped };
  }

  /** The same as `drawText`, since every string is wide. */
  drawTextW(...args: DrawTextArguments): Promise<TextResult> {
    return this.drawText(...args);
  }

  /** Draws text as `drawText` does, going on to a new line at `width` and at line breaks, down to the window's foot. */
  drawMultiLineText(...args: DrawTextArguments): Promise<MultiLineTextResult> {
    return this.#drawLines(args, true);
  }

  /** The same as `drawMultiLineText`. */
  drawMultiLineTextW(...args: DrawTextArguments): Promise<MultiLineTextResult> {
    return this.drawMultiLineText(...args);
  }

  /** How many characters `drawText` would draw in `width` pixels. */
  measureText(font: Font, text: EpsonText, width: number, wordCrop = false): TextResult {
    const { count, cropped } = fitLine(usable(font), codePoints(text), 0, pixelWidth(width), wordCrop);
    return { count, cropped };
  }

  /** The same as `measureText`. */
  measureTextW(font: Font, text: EpsonText, width: number, wordCrop = false): TextResult {
    return this.measureText(font, text, width, wordCrop);
  }

  /** The name in a font's index. */
  getFontName(font: Font): string {
    return usable(font).name;
  }

  /** The height of a line, in pixels. */
  getFontHeight(font: Font): number {
    return usable(font).height;
  }

  /** The width of a character, given as a string or a code. */
  getCharWidth(font: Font, character: string | number): number {
    const code =
      typeof character === 'string' ? character.codePointAt(0) : inRange('character', character, 0, 0x10ffff);
    return placeCodePoints(usable(font), toShownText(font, code === undefined ? [] : [code]));
  }

  /** The same as `getCharWidth`. */
  getCharWidthW(font: Font, character: string | number): number {
    return this.getCharWidth(font, character);
  }

  /** The width of a text's first `textLen` characters, by default all. */
  getTextWidth(font: Font, text: EpsonText, textLen?: number): number {
    const length = textLen === undefined ? undefined : inRange('textLen', textLen, 0, 2 ** 32 - 1);
    return placeCodePoints(usable(font), toShownText(font, codePoints(text).slice(0, length)));
  }

  /** The same as `getTextWidth`. */
  getTextWidthW(font: Font, text: EpsonText, textLen?: number): number {
    return this.getTextWidth(font, text, textLen);
  }

  /** Gives the contents of a font's `.pfi` index, binary or text. Throws for a font that can have none. */
  captureFontIndexFile(font: Font, binaryData: boolean): Uint8Array;
  /** Writes a font's index into a buffer. Gives its length, or 0 if it does not fit or the font can have none. */
  captureFontIndexFile(
    font: Font,
    dFileBuffer: WritableNumbers | null,
    dFileBufferSize: number,
    binaryData: boolean,
  ): number;
  captureFontIndexFile(
    font: Font,
    buffer: WritableNumbers | boolean | null,
    size = 0,
    binaryData = false,
  ): Uint8Array | number {
    usable(font);
    if (typeof buffer === 'boolean') return encodePfiIndex(font, buffer);
    if (buffer === null) return 0;
    const room = countOf('dFileBufferSize', size, buffer);
    try {
      const index = encodePfiIndex(font, binaryData);
      if (index.length > room) return 0;
      for (const [i, byte] of index.entries()) buffer[i] = byte;
      return index.length;
    } catch (error) {
      if (error instanceof BlitkitError) return 0;
      throw error;
    }
  }

  async #drawLines(args: DrawTextArguments, wrap: boolean): Promise<MultiLineTextResult> {
    const [window, font, text, x, y, width, fgColor, bgColor = null, wordCrop = false] = args;
    const lineHeight = usable(font).height;
    const codes = codePoints(text);
    const [left, top, cropWidth] = [int('x', x), int('y', y), pixelWidth(width)];
    const colors = textColors(fgColor, bgColor);
    const nothing: MultiLineTextResult = { count: 0, cropped: codes.length > 0, linesDrawn: 0 };
    return this.onWindow(window, { invalidWindow: nothing, invalidFormat: nothing }, async (target, send) => {
      const room = cropWidth || target.bounds.width - left;
      let [count, linesDrawn] = [0, 0];
      while (count < codes.length) {
        const corner = { x: left, y: top + linesDrawn * lineHeight };
        const line = fitLine(font, codes, count, room, wordCrop);
        if (line.count === 0 || (wrap && corner.y >= target.bounds.height)) break;
        await drawGlyphs(send, target, font, line.text, corner, colors);
        count += line.count;
        linesDrawn++;
        if (!wrap) return { count, cropped: line.cropped, linesDrawn };
      }
      return { count, cropped: count < codes.length, linesDrawn };
    });
  }
}
