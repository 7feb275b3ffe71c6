import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { seededRandom } from '@blitkit/core';
import { type Font, parseOutlineFont } from '@blitkit/fonts';
import type { Bitmap, GroupNode, RectNode, Scene, SceneNode, TextNode } from '@blitkit/scene';

export const COLORS = {
  page: '#0c1420',
  card: '#203044',
  edge: '#506880',
  ink: '#e8f0f8',
  accent: '#3898f0',
  alarm: '#f05040',
} as const;

const interBytes = readFileSync(
  createRequire(import.meta.url).resolve('@fontsource/inter/files/inter-latin-400-normal.woff'),
);

export function smoothFont(size: number): Font {
  return parseOutlineFont(interBytes, { size, tabularNumbers: true });
}

/** Soft shapes under sensor noise, which is all that a photograph is to the planner. */
export function photograph(width: number, height: number, seed: number): Bitmap {
  const random = seededRandom(seed);
  const rgba = new Uint8ClampedArray(width * height * 4).map((_, i) => {
    const [channel, x, y] = [i % 4, (i >> 2) % width, Math.floor((i >> 2) / width)];
    const tone = 128 + 55 * Math.sin(x / (31 + 9 * channel) + seed) + 45 * Math.cos(y / (23 + 5 * seed) + channel);
    return channel === 3 ? 255 : tone + 24 * (random() - 0.5);
  });
  return { width, height, rgba };
}

export function page(children: SceneNode[], background: string = COLORS.page): Scene {
  return { main: { background, children } };
}

export function box(x: number, y: number, width: number, height: number, fill: string, stroke?: string): RectNode {
  return { type: 'rect', x, y, width, height, fill, stroke };
}

export function text(x: number, y: number, words: string, font: Font | string, color: string = COLORS.ink): TextNode {
  return { type: 'text', x, y, text: words, font, color };
}

export function group(key: string | number, x: number, y: number, children: SceneNode[]): GroupNode {
  return { type: 'group', key, x, y, children };
}
