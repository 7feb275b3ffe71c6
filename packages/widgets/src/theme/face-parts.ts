import type { Size } from '@blitkit/core';
import type { Color, SceneNode } from '@blitkit/scene';
import type { ButtonState, ButtonStyle, ButtonTone, LampState, SliderState } from './faces.ts';
import type { BorderStyle, ColorProp } from './theme.ts';

type Colors = readonly [background: ColorProp | undefined, color: ColorProp];

const FRAMED: Readonly<Record<ButtonTone, { line?: ColorProp; rest: Colors; pressed: Colors }>> = {
  default: { line: 'outline', rest: ['surface', 'text'], pressed: ['accent', 'onAccent'] },
  primary: { line: 'accent', rest: ['control', 'text'], pressed: ['accent', 'onAccent'] },
  danger: { line: 'danger', rest: ['surface', 'danger'], pressed: ['danger', 'onStatus'] },
  plain: { rest: [undefined, 'text'], pressed: ['accent', 'onAccent'] },
};

/** A button in a frame of the line-draw font. */
export function framedButton({ tone, pressed, disabled }: ButtonState, style: BorderStyle): ButtonStyle {
  const { line, ...colors } = FRAMED[tone];
  const [background, color]: Colors = disabled
    ? [line && 'surface', 'textDisabled']
    : colors[pressed ? 'pressed' : 'rest'];
  return { background, color, radius: 0, frame: line && { style, color: disabled ? 'textDisabled' : line } };
}

export const THUMB_HEIGHT = 20;
const TRACK = 6;

interface Thumb {
  readonly width: number;
  readonly round: boolean;
  readonly fill: Color;
  readonly antialias: boolean;
}

/** A slider's track with a thumb on it. */
export function trackAndThumb(
  { height }: Size,
  { at, from, to, filled, empty, rtl }: SliderState,
  thumb: Thumb,
): SceneNode[] {
  const { width, round, fill, antialias } = thumb;
  const radius = round ? TRACK / 2 : 0;
  const bar = { type: 'rect', x: from - TRACK, y: (height - TRACK) >> 1, height: TRACK, radius, antialias } as const;
  const place = { x: at - width / 2, y: (height - THUMB_HEIGHT) >> 1, width, height: THUMB_HEIGHT };
  const paint = { radius: round ? THUMB_HEIGHT / 2 : 0, fill, stroke: filled, strokeWidth: 3, antialias };
  return [
    { key: 'track', ...bar, width: to - from + 2 * TRACK, fill: empty },
    { key: 'filled', ...bar, x: rtl ? at : bar.x, width: rtl ? to + TRACK - at : at - bar.x, fill: filled },
    { type: 'rect', key: 'thumb', ...place, ...paint },
  ];
}

/** The stroke through a lamp whose state is not known. */
export function strikeThrough(size: number, lamp: LampState, thickness: number, antialias: boolean): SceneNode[] {
  if (lamp.known) return [];
  const [near, far] = [size * 0.2 - 0.5, size * 0.8 - 0.5];
  const points: [number, number][] = [
    [near, far],
    [far, near],
  ];
  return [{ type: 'polyline', points, color: lamp.rim, thickness, antialias }];
}
