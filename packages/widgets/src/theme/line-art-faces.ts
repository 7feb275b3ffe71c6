import { framedButton, strikeThrough, trackAndThumb } from './face-parts.ts';
import type { Faces } from './faces.ts';

/** Square outlines, drawn in the line-draw font where they can be, as in the retro theme. */
export const lineArtFaces: Faces = {
  button: (state, theme) => framedButton(state, state.border ?? (state.tone === 'primary' ? 'double' : theme.border)),
  slider(size, state, { colors, antialias }) {
    const fill = state.disabled ? colors.controlDisabled : state.filled;
    return trackAndThumb(size, state, { width: 12, round: false, fill, antialias });
  },
  lamp: (size, state, { antialias }) => [
    { type: 'rect', x: 0, y: 0, width: size, height: size, fill: state.fill, stroke: state.rim, strokeWidth: 1 },
    ...strikeThrough(size, state, 1, antialias),
  ],
  switch: { width: 62, radius: 0, outlined: true, words: true },
  tab: { marker: 'fill' },
  frame: { titleFont: 'strong', titleInBorder: true },
  dialog: { borderWidth: 0, frame: 'double' },
  popup: { borderWidth: 1 },
  toast: { dotRadius: 0, borderInTone: true },
  bar: { track: 'outline' },
  log: { lineGap: 2, borderColor: 'border' },
  limits: { colored: 'always', normalColor: 'ok' },
  chart: { gridColor: 'control' },
};
