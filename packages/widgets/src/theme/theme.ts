import type { Color } from '@blitkit/scene';
import type { FontSpec } from '../text/font-library.ts';
import type { Faces } from './faces.ts';

/** A theme's colours, by what they are for. Every colour prop takes these names. */
export interface ThemeColors {
  /** The screen. */
  background: Color;
  /** Frames and cards. */
  surface: Color;
  /** Dialogs and toasts. */
  overlay: Color;
  /** The face of a button, and the empty part of a bar or slider. */
  control: Color;
  controlPressed: Color;
  controlDisabled: Color;
  /** Boxes that hold a value, such as fields and plots. */
  field: Color;
  /** Quiet lines: frames, dividers, grids. */
  border: Color;
  /** Lines that must be seen: the edges of fields, checkboxes and overlays, and scrollbars. */
  outline: Color;
  text: Color;
  textMuted: Color;
  textDisabled: Color;
  /** What is on, chosen or primary. */
  accent: Color;
  accentPressed: Color;
  onAccent: Color;
  /** The focus ring. */
  focus: Color;
  /** The focus ring while turns change a value. */
  editing: Color;
  ok: Color;
  warning: Color;
  danger: Color;
  dangerPressed: Color;
  info: Color;
  /** Text on `ok`, `warning`, `danger` and `info`. */
  onStatus: Color;
}

/** A theme's fonts, by what they are for. Every font prop takes these names. */
export interface ThemeFonts {
  /** Captions, units and axes. */
  small: FontSpec;
  body: FontSpec;
  /** Buttons and headings, at the size of `body`. */
  strong: FontSpec;
  title: FontSpec;
  /** Large numbers. */
  readout: FontSpec;
  /** Has the box-drawing characters from U+2500. */
  lineDraw: FontSpec;
}

/** The styles of line that the line-draw font has. */
export type BorderStyle = 'single' | 'double' | 'heavy' | 'rounded';

/** How everything looks. */
export interface Theme {
  readonly name: string;
  readonly colors: Readonly<ThemeColors>;
  /** For the series of a chart, in order. */
  readonly series: readonly Color[];
  readonly fonts: Readonly<ThemeFonts>;
  /** The usual gap and padding. */
  readonly spacing: number;
  /** The corners of controls. */
  readonly radius: number;
  /** The least height of anything that a finger presses. */
  readonly controlHeight: number;
  /** A Frame's border, unless it names one. */
  readonly border: BorderStyle;
  /** Which built-in faces it starts from: outlines in the line-draw font, or else filled shapes. */
  readonly lineArt: boolean;
  /** Faces of its own, in place of built-in ones. */
  readonly faces?: Partial<Faces>;
  /** Smooth the edges of curves. */
  readonly antialias: boolean;
}

/** A colour of the theme by name, or `#rrggbb`. */
export type ColorProp = keyof ThemeColors | (Color & {});

/** A font of the theme by name, or any other. */
export type FontProp = keyof ThemeFonts | (string & {}) | Exclude<FontSpec, string>;
