import { intersect, isEmpty, type Rect } from '@blitkit/core';
import { badArgument } from '../arguments.ts';
import type { Batch } from '../chip/batch.ts';
import type { Send } from '../chip/chip.ts';
import { isLayerFormat } from '../chip/pixel-formats.ts';
import { readPixels } from './drawing/bursts.ts';
import { copy } from './drawing/copy.ts';
import { DrawTarget } from './drawing/draw-target.ts';
import { fill, outline } from './drawing/fill.ts';
import { drawRuns, linePixels } from './drawing/line.ts';
import { PATTERNS } from './drawing/patterns.ts';
import { S1d13781 } from './s1d13781.ts';
import { bits32, inRange, int } from './settings/arguments.ts';
import { formatOf, WINDOWS } from './settings/layer-settings.ts';

/** The rectangle that `copyArea` copies. */
export type CopiedArea = { readonly x: number; readonly y: number } & (
  | { readonly w: number; readonly h: number }
  | { readonly width: number; readonly height: number }
);

/** What a call gives when it has no window to work on. */
interface Failures<Result> {
  readonly invalidWindow: Result;
  readonly invalidFormat: Result;
}

const CODE = { ok: 0, invalidWindow: 1, invalidFormat: 2, outOfWindow: 2, invalidPattern: 3 } as const;
const PIXEL_CODE = { invalidWindow: 0xff000000, outOfWindow: 0xfe000000, invalidFormat: 0xfd000000 } as const;
const COPY_CODE = { invalidWindow: 1, invalidFormat: 3, outOfWindow: 3 } as const;
const GRADIENT = 1;

const isWindow = (window: number): boolean => window === S1d13781.window_Main || window === S1d13781.window_Pip;

function toArea(x: number, y: number, width: number, height: number): Rect {
  return { x: int('x', x), y: int('y', y), width: int('width', width), height: int('height', height) };
}

/** The methods of `S1d13781Gfx` that draw shapes. Colours are raw pixel values in the window's format. */
export class ShapeDrawing extends S1d13781 {
  /** Red, green and blue bars. */
  static readonly patternRgbHorizBars = 0;
  /** Red, green and blue gradients. */
  static readonly patternRgbHorizGradient = GRADIENT;
  /** Eight television colour bars. */
  static readonly patternVertBars = 2;

  /** Fills a window. Gives 0, or 1 for an invalid window, or 2 for an invalid format. */
  async fillWindow(window: number, color: number): Promise<number> {
    const value = bits32('color', color);
    return this.onWindow<number>(window, CODE, async (target, send) => {
      await send((batch) => fill(batch, target, target.bounds, value));
      return CODE.ok;
    });
  }

  /** Fills a window with the value 0, which is black. Gives what `fillWindow` does. */
  clearWindow(window: number): Promise<number> {
    return this.fillWindow(window, 0);
  }

  /** Sets a pixel. Gives 0, or 1 for an invalid window, or 2 if the pixel lies outside it. */
  drawPixel(window: number, x: number, y: number, color: number): Promise<number> {
    return this.drawFilledRect(window, x, y, 1, 1, color);
  }

  /** Reads a pixel's value. Gives 0xFF000000 for an invalid window, 0xFE000000 outside it, 0xFD000000 for an invalid format. */
  async getPixel(window: number, x: number, y: number): Promise<number> {
    const area = toArea(x, y, 1, 1);
    return this.onWindow<number>(window, PIXEL_CODE, async (target, send) =>
      isEmpty(intersect(area, target.bounds)) ? PIXEL_CODE.outOfWindow : (await readPixels(send, target, area))[0],
    );
  }

  /** Draws a line with both its ends, clipped. Gives 0, or 1 for an invalid window, or 2 if all of it lies outside. */
  async drawLine(window: number, x1: number, y1: number, x2: number, y2: number, color: number): Promise<number> {
    const from = { x: int('x1', x1), y: int('y1', y1) };
    const to = { x: int('x2', x2), y: int('y2', y2) };
    const value = bits32('color', color);
    return this.onWindow<number>(window, CODE, async (target, send) => {
      const points = linePixels(target, from, to);
      await send((batch) => drawRuns(batch, target, points, value));
      return points.length > 0 ? CODE.ok : CODE.outOfWindow;
    });
  }

  /** Outlines a rectangle, clipped. Gives 0, or 1 for an invalid window, or 2 if all of it lies outside. */
  async drawRect(
    window: number,
    xStart: number,
    yStart: number,
    width: number,
    height: number,
    color: number,
  ): Promise<number> {
    return this.#drawArea(window, toArea(xStart, yStart, width, height), bits32('color', color), outline);
  }

  /** Fills a rectangle, clipped. Gives 0, or 1 for an invalid window, or 2 if all of it lies outside. */
  async drawFilledRect(
    window: number,
    xStart: number,
    yStart: number,
    width: number,
    height: number,
    color: number,
  ): Promise<number> {
    return this.#drawArea(window, toArea(xStart, yStart, width, height), bits32('color', color), fill);
  }

  /**
   * Fills a window with a test pattern; bars have `colorStrength` percent of full brightness.
   * Gives 0, or 1 for an invalid window, 2 for an invalid format, 3 for an invalid pattern.
   */
  async drawPattern(window: number, pattern: number, colorStrength = 100): Promise<number> {
    const percent = pattern === GRADIENT ? 100 : inRange('colorStrength', colorStrength, 0, 100);
    return this.onWindow<number>(window, CODE, async (target, send) => {
      if (!Number.isInteger(pattern) || !PATTERNS[pattern]) return CODE.invalidPattern;
      await send((batch) => PATTERNS[pattern](batch, target, percent));
      return CODE.ok;
    });
  }

  /**
   * Copies a rectangle within a window or to the other, clipped to both. The two places may overlap, and colours are
   * converted between depths. Gives 0, or 1 for an invalid window, or 3 if no pixel could be copied.
   */
  async copyArea(
    srcWindow: number,
    destWindow: number,
    area: CopiedArea,
    destX: number,
    destY: number,
  ): Promise<number> {
    if (typeof area !== 'object' || area === null) throw badArgument('area', '{ x, y, w, h }', area);
    const source =
      'w' in area ? toArea(area.x, area.y, area.w, area.h) : toArea(area.x, area.y, area.width, area.height);
    const corner = { x: int('destX', destX), y: int('destY', destY) };
    if (!isWindow(destWindow)) return COPY_CODE.invalidWindow;
    return this.onWindow<number>(srcWindow, COPY_CODE, async (from, send) => {
      const to = this.#target(destWindow);
      if (!to) return COPY_CODE.invalidFormat;
      if (source.width <= 0 || source.height <= 0) return CODE.ok;
      return (await copy(send, from, source, to, corner)) ? CODE.ok : COPY_CODE.outOfWindow;
    });
  }

  /** Queues work on a window, as it will be set up when the work's turn comes. */
  protected async onWindow<Result>(
    window: number,
    failures: Failures<Result>,
    work: (target: DrawTarget, send: Send) => Promise<Result>,
  ): Promise<Result> {
    if (!isWindow(window)) return failures.invalidWindow;
    return this.queue.withMemory((send) => {
      const target = this.#target(window);
      return target ? work(target, send) : failures.invalidFormat;
    });
  }

  #target(window: number): DrawTarget | undefined {
    const format = formatOf(this.queue.actual, WINDOWS[window]);
    return isLayerFormat(format) ? new DrawTarget(this.queue, WINDOWS[window], format) : undefined;
  }

  #drawArea(
    window: number,
    area: Rect,
    color: number,
    draw: (batch: Batch, target: DrawTarget, area: Rect, color: number) => void,
  ): Promise<number> {
    return this.onWindow<number>(window, CODE, async (target, send) => {
      if (area.width <= 0 || area.height <= 0) return CODE.ok;
      if (isEmpty(intersect(area, target.bounds))) return CODE.outOfWindow;
      await send((batch) => draw(batch, target, area, color));
      return CODE.ok;
    });
  }
}
