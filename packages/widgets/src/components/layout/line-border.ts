import type { Rect, Size } from '@blitkit/core';
import type { Font } from '@blitkit/fonts';
import type { Color, GroupNode, SceneNode } from '@blitkit/scene';
import type { BorderStyle } from '../../theme/theme.ts';

/** A border of line-draw glyphs. */
export interface LineBorder {
  readonly style: BorderStyle;
  readonly font: Font;
  readonly color: Color;
  /** Paints the inside. */
  readonly fill?: Color;
  /** How far below the box's top the border's top lies. */
  readonly top?: number;
  /** A stretch of the top edge that is left out, for a title. */
  readonly gap?: { readonly x: number; readonly width: number };
}

// Level, upright, then the corners: top left, top right, bottom left, bottom right.
const GLYPHS: Readonly<Record<BorderStyle, string>> = {
  single: '─│┌┐└┘',
  double: '═║╔╗╚╝',
  heavy: '━┃┏┓┗┛',
  rounded: '─│╭╮╰╯',
};

/** Where a glyph's ink lies in its cell. */
function inkOf(font: Font, character: string): Rect {
  const { coverage, width, left, top } = font.glyph(character.charCodeAt(0));
  const inked = [...coverage.keys()].filter((index) => coverage[index] > 0);
  if (inked.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const [columns, rows] = [inked.map((index) => index % width), inked.map((index) => Math.floor(index / width))];
  const [x, y] = [Math.min(...columns), Math.min(...rows)];
  return { x: left + x, y: top + y, width: Math.max(...columns) - x + 1, height: Math.max(...rows) - y + 1 };
}

/** How many pixels thick a style's line is. */
export function lineThickness(font: Font, style: BorderStyle): number {
  return Math.max(inkOf(font, GLYPHS[style][0]).height, inkOf(font, GLYPHS[style][1]).width);
}

/**
 * The nodes of a border whose ink touches the box's edges. The corners are set first, and the runs between them are
 * clipped to the pixel, so it closes at any size.
 */
export function drawLineBorder(size: Size, { style, font, color, fill, top = 0, gap }: LineBorder): SceneNode[] {
  const [level, upright, topLeft, topRight, bottomLeft, bottomRight] = GLYPHS[style];
  const [width, height] = [size.width, size.height - top];
  if (width <= 0 || height <= 0) return [];
  const cell = { width: Math.max(1, font.glyph(level.charCodeAt(0)).advance), height: font.height };
  const [across, down] = [inkOf(font, level), inkOf(font, upright)];
  // Where the cells of the four edges begin.
  const [leftX, rightX] = [0 - down.x, width - down.x - down.width];
  const [topY, bottomY] = [0 - across.y, height - across.y - across.height];
  // Where the corners end and the runs between them lie. In a small box the corners share it by halves.
  const [x1, y1] = [Math.min(leftX + cell.width, width >> 1), Math.min(topY + cell.height, height >> 1)];
  const [x2, y2] = [Math.max(rightX, x1), Math.max(bottomY, y1)];

  const piece = (key: string, area: Rect, text: string, x: number, ys: number[]): GroupNode[] => {
    if (area.width <= 0 || area.height <= 0) return [];
    const children = ys.map((y): SceneNode => ({ type: 'text', x: x - area.x, y: y - area.y, text, font, color }));
    return [
      { type: 'group', key, x: area.x, y: area.y + top, clip: { width: area.width, height: area.height }, children },
    ];
  };
  const between = (left: number, upper: number, right: number, lower: number): Rect => ({
    x: left,
    y: upper,
    width: right - left,
    height: lower - upper,
  });
  const levelRun = (key: string, from: number, to: number, upper: number, lower: number, y: number): GroupNode[] =>
    piece(key, between(from, upper, to, lower), level.repeat(Math.max(0, Math.ceil((to - from) / cell.width))), from, [
      y,
    ]);
  const rows = Array.from({ length: Math.ceil((y2 - y1) / cell.height) }, (_, row) => y1 + row * cell.height);
  const [gapStart, gapEnd] = gap
    ? [Math.min(Math.max(gap.x, x1), x2), Math.min(Math.max(gap.x + gap.width, x1), x2)]
    : [x2, x2];

  const inside: SceneNode[] =
    fill && width > 2 && height > 2
      ? [
          {
            type: 'rect',
            key: 'inside',
            ...between(1, top + 1, width - 1, top + height - 1),
            fill,
            ...(style === 'rounded' && { radius: 2, antialias: false }),
          },
        ]
      : [];
  return [
    ...inside,
    ...piece('topLeft', between(0, 0, x1, y1), topLeft, leftX, [topY]),
    ...levelRun('top', x1, gapStart, 0, y1, topY),
    ...levelRun('afterTitle', gapEnd, x2, 0, y1, topY),
    ...piece('topRight', between(x2, 0, width, y1), topRight, rightX, [topY]),
    ...piece('left', between(0, y1, x1, y2), upright, leftX, rows),
    ...piece('right', between(x2, y1, width, y2), upright, rightX, rows),
    ...piece('bottomLeft', between(0, y2, x1, height), bottomLeft, leftX, [bottomY]),
    ...levelRun('bottom', x1, x2, y2, height, bottomY),
    ...piece('bottomRight', between(x2, y2, width, height), bottomRight, rightX, [bottomY]),
  ];
}
