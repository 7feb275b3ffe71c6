import { framedButton, strikeThrough, THUMB_HEIGHT, trackAndThumb } from './face-parts.ts';
import type { ButtonTone, Faces } from './faces.ts';
import type { ColorProp } from './theme.ts';

const BUTTONS: Readonly<Record<ButtonTone, { rest?: ColorProp; pressed: ColorProp; color: ColorProp }>> = {
  default: { rest: 'control', pressed: 'controlPressed', color: 'text' },
  primary: { rest: 'accent', pressed: 'accentPressed', color: 'onAccent' },
  danger: { rest: 'danger', pressed: 'dangerPressed', color: 'onStatus' },
  plain: { pressed: 'controlPressed', color: 'text' },
};

/** Filled shapes with round corners, as in the dark and light themes. */
export const filledFaces: Faces = {
  button(state, { radius }) {
    if (state.border) return framedButton(state, state.border);
    const { rest, pressed, color } = BUTTONS[state.tone];
    if (state.disabled) return { background: rest && 'controlDisabled', color: 'textDisabled', radius };
    return { background: state.pressed ? pressed : rest, color, radius };
  },
  slider(size, state, { colors, antialias }) {
    const fill = state.disabled ? colors.controlDisabled : state.pressed ? state.filled : colors.onAccent;
    return trackAndThumb(size, state, { width: THUMB_HEIGHT, round: true, fill, antialias });
  },
  lamp(size, state, { antialias }) {
    const middle = size / 2;
    const paint = { fill: state.fill, stroke: state.rim, strokeWidth: 2, antialias };
    return [
      { type: 'circle', cx: middle, cy: middle, radius: middle, ...paint },
      ...strikeThrough(size, state, 2, antialias),
    ];
  },
  switch: { width: 46, radius: 13, outlined: false, words: false },
  tab: { marker: 'underline' },
  frame: { titleFont: 'small', titleInBorder: false },
  dialog: { borderWidth: 2 },
  popup: { borderWidth: 2 },
  toast: { dotRadius: 5, borderInTone: false },
  bar: { track: 'fill' },
  log: { lineGap: 0 },
  limits: { colored: 'always', normalColor: 'ok' },
  chart: { gridColor: 'border' },
};
