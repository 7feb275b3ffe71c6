import type { Point } from '@blitkit/core';
import { intersect, isEmpty, type Rect } from '@blitkit/core';
import { type Font, type Glyph, placeGlyphs } from '@blitkit/fonts';
import type { Send } from '../../chip/chip.ts';
import { readPixels } from './bursts.ts';
import { DECODE, ENCODE, mix } from './colors.ts';
import type { DrawTarget } from './draw-target.ts';
import { paint } from './paint.ts';

/** Raw pixel values. A background of `null` leaves what is there. */
export interface TextColors {
  readonly foreground: number;
  readonly background: number | null;
}

interface PlacedGlyph extends Rect {
  readonly glyph: Glyph;
}

/** Visits the inked pixels of some glyphs that lie in an area. */
function forEachInk(
  glyphs: readonly PlacedGlyph[],
  area: Rect,
  visit: (x: number, y: number, coverage: number) => void,
): void {
  for (const placed of glyphs) {
    const part = intersect(placed, area);
    for (let y = part.y; y < part.y + part.height; y++)
      for (let x = part.x; x < part.x + part.width; x++) {
        const coverage = placed.glyph.coverage[(y - placed.y) * placed.width + x - placed.x];
        if (coverage > 0) visit(x, y, coverage);
      }
  }
}

/** The least area around the visible ink and the visible part of any background. */
function extent(glyphs: readonly PlacedGlyph[], window: Rect, background: Rect | undefined): Rect | undefined {
  let [left, top, right, bottom] = [window.width, window.height, 0, 0];
  const include = (x: number, y: number): void => {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + 1);
    bottom = Math.max(bottom, y + 1);
  };
  forEachInk(glyphs, window, include);
  if (background) {
    include(background.x, background.y);
    include(background.x + background.width - 1, background.y + background.height - 1);
  }
  return right > left ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}

/** Palette indexes cannot be mixed, so at 8 bpp an anti-aliased pixel goes to the nearer side. */
function inked({ bytesPerPixel: size }: DrawTarget, under: number, ink: number, coverage: number): number {
  if (coverage === 255 || size === 1) return coverage >= 128 ? ink : under;
  return ENCODE[size](mix(DECODE[size](under), DECODE[size](ink), coverage));
}

/** Draws one line. The blitter has no transparent form, so what lies under bare ink is read back first. */
export async function drawGlyphs(
  send: Send,
  target: DrawTarget,
  font: Font,
  text: string,
  corner: Point,
  { foreground, background }: TextColors,
): Promise<void> {
  const glyphs: PlacedGlyph[] = [];
  const width = placeGlyphs(font, text, (glyph, penX) => {
    glyphs.push({
      x: corner.x + penX + glyph.left,
      y: corner.y + glyph.top,
      width: glyph.width,
      height: glyph.height,
      glyph,
    });
  });
  const line = intersect({ ...corner, width, height: font.height }, target.bounds);
  const box = background === null || isEmpty(line) ? undefined : line;
  const area = extent(glyphs, target.bounds, box);
  if (!area) return;
  const covered = box?.width === area.width && box.height === area.height;
  const pixels = covered ? new Uint32Array(area.width * area.height) : await readPixels(send, target, area);
  const indexOf = (x: number, y: number): number => (y - area.y) * area.width + x - area.x;
  if (box && background !== null)
    for (let y = box.y; y < box.y + box.height; y++)
      pixels.fill(target.pixel(background), indexOf(box.x, y), indexOf(box.x + box.width, y));
  const ink = target.pixel(foreground);
  forEachInk(glyphs, area, (x, y, coverage) => {
    pixels[indexOf(x, y)] = inked(target, pixels[indexOf(x, y)], ink, coverage);
  });
  await send((batch) => paint(batch, target, area, pixels));
}
