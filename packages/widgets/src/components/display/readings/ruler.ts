import { clamp, type Rect, type Size } from '@blitkit/core';
import { textWidth } from '@blitkit/fonts';
import type { Color, Mask, SceneNode } from '@blitkit/scene';
import { maskOf } from '../../icon/mask-art.ts';
import { type Graduation, type Ticks, ticksOf } from './graduation.ts';

/** How a LinearScale lies. */
export interface RulerShape {
  readonly vertical: boolean;
  /** It rises to the left, or has its figures on the left. */
  readonly mirrored: boolean;
}

/** Across it: the pointer, a gap, the bands, and the ticks. */
const [POINTER, TRACK_AT, TRACK, MAJOR, MINOR] = [7, 8, 8, 5, 3];
const TICKS_AT = TRACK_AT + TRACK;
const FIGURES_AT = TICKS_AT + MAJOR + 1;
/** At each end, so that the pointer and a figure stay inside. */
const MARGIN = POINTER - 1;

const WEDGE = [1, 2, 3, 4, 5, 6, 7, 6, 5, 4, 3, 2, 1];
const POINTERS: Readonly<Record<'down' | 'right' | 'left', Mask>> = {
  down: maskOf(
    WEDGE.slice(0, POINTER)
      .map((row) => WEDGE.map((depth) => (depth >= row ? '#' : '.')).join(''))
      .join(' '),
  ),
  right: maskOf(WEDGE.map((length) => '#'.repeat(length).padEnd(POINTER, '.')).join(' ')),
  left: maskOf(WEDGE.map((length) => '#'.repeat(length).padStart(POINTER, '.')).join(' ')),
};

/** The pixels that the pointer can move along. */
export const travelOf = (length: number): number => Math.max(1, length - 2 * MARGIN - 1);

/** A rectangle from a share of the length to another, and from `side` across. */
function placer({ width, height }: Size, { vertical, mirrored }: RulerShape) {
  const travel = travelOf(vertical ? height : width);
  const along = (share: number): number => MARGIN + Math.round((vertical || mirrored ? 1 - share : share) * travel);
  return (from: number, to: number, side: number, breadth: number): Rect => {
    const [start, length] = [Math.min(along(from), along(to)), Math.abs(along(to) - along(from)) + 1];
    if (!vertical) return { x: start, y: side, width: length, height: breadth };
    return { x: mirrored ? width - side - breadth : side, y: start, width: breadth, height: length };
  };
}

/** Where a figure of a horizontal scale begins. */
function leftOf({ font }: Graduation, { share, text }: Ticks['major'][number], length: number): number {
  const width = textWidth(font, text);
  return clamp(MARGIN + Math.round(share * travelOf(length)) - (width >> 1), 0, length - width);
}

export function rulerTicks(graduation: Graduation, length: number, vertical: boolean): Ticks {
  const { font } = graduation;
  return ticksOf(graduation, travelOf(length), (major) =>
    major.slice(1).every((next, index) => {
      if (vertical) return (next.share - major[index].share) * travelOf(length) >= font.height + 4;
      return (
        leftOf(graduation, major[index], length) + textWidth(font, major[index].text) + 10 <=
        leftOf(graduation, next, length)
      );
    }),
  );
}

/** What a scale takes across its length. */
export function rulerBreadth({ font }: Graduation, { major }: Ticks, vertical: boolean): number {
  return FIGURES_AT + (vertical ? 2 + Math.max(0, ...major.map(({ text }) => textWidth(font, text))) : font.height);
}

/** The bands, ticks, figures and setpoint. */
export function drawRuler(size: Size, shape: RulerShape, graduation: Graduation, { major, minor }: Ticks): SceneNode {
  const { bands, setpoint, font, theme } = graduation;
  const { colors } = theme;
  const place = placer(size, shape);
  const rect = (area: Rect, fill: Color): SceneNode => ({ type: 'rect', fill, ...area });
  const figureOf = ({ share, text }: Ticks['major'][number]): SceneNode => {
    const width = textWidth(font, text);
    const at = place(share, share, FIGURES_AT + (shape.vertical ? 2 : 0), width);
    const x = shape.vertical ? at.x : clamp(at.x - (width >> 1), 0, size.width - width);
    const y = shape.vertical ? at.y - (font.height >> 1) : FIGURES_AT;
    return { type: 'text', x, y, text, font, color: colors.textMuted };
  };
  const children = [
    ...bands.map(({ from, to, color }) => rect(place(from, to, TRACK_AT, TRACK), color)),
    ...minor.map((share) => rect(place(share, share, TICKS_AT, MINOR), colors.outline)),
    ...major.map(({ share }) => rect(place(share, share, TICKS_AT, MAJOR), colors.textMuted)),
    ...major.map(figureOf),
  ];
  if (setpoint !== undefined) {
    const { x, y, width, height } = place(setpoint, setpoint, TRACK_AT, TRACK);
    const paint = { fill: colors.text, stroke: colors.field, antialias: theme.antialias };
    children.push({
      type: 'path',
      key: 'setpoint',
      d: 'M0 -6 L5 0 L0 6 L-5 0 z',
      x: x + width / 2,
      y: y + height / 2,
      ...paint,
    });
  }
  return { type: 'group', key: 'ruler', children };
}

export function drawPointer(size: Size, shape: RulerShape, share: number, color: Color): SceneNode {
  const { x, y } = placer(size, shape)(share, share, 0, POINTER);
  if (!shape.vertical) return { type: 'mask', key: 'pointer', x: x - MARGIN, y, mask: POINTERS.down, color };
  return { type: 'mask', key: 'pointer', x, y: y - MARGIN, mask: POINTERS[shape.mirrored ? 'left' : 'right'], color };
}
