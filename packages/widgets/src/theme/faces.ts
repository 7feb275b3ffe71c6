import type { Size } from '@blitkit/core';
import type { Color, SceneNode } from '@blitkit/scene';
import type { BorderStyle, ColorProp, FontProp, Theme } from './theme.ts';

/** What a button means. `plain` has no face until it is pressed. */
export type ButtonTone = 'default' | 'primary' | 'danger' | 'plain';

/** What decides how a Button looks. */
export interface ButtonState {
  readonly tone: ButtonTone;
  readonly pressed: boolean;
  readonly disabled: boolean;
  /** The line-draw frame that the button itself asks for, if any. */
  readonly border: BorderStyle | undefined;
}

/** How a Button looks in one state. */
export interface ButtonStyle {
  readonly background?: ColorProp;
  /** Of its text and icons. */
  readonly color: ColorProp;
  readonly radius: number;
  /** A frame of the line-draw font. */
  readonly frame?: { readonly style: BorderStyle; readonly color: ColorProp };
}

/** What decides how a Slider looks. */
export interface SliderState {
  /** The middle of the thumb, and the two ends of its travel, from the left edge. */
  readonly at: number;
  readonly from: number;
  readonly to: number;
  /** The least value is at the right, so that is the side to fill. */
  readonly rtl?: boolean;
  /** The track before and after the thumb. */
  readonly filled: Color;
  readonly empty: Color;
  readonly pressed: boolean;
  readonly disabled: boolean;
}

/** What decides how a Lamp looks. */
export interface LampState {
  readonly fill: Color;
  readonly rim: Color;
  /** False for a state that is not known, which must not look like off. */
  readonly known: boolean;
}

/** The shapes of the built-in components, as far as themes differ in them. The functions must not throw. */
export interface Faces {
  button(state: ButtonState, theme: Theme): ButtonStyle;
  slider(size: Size, state: SliderState, theme: Theme): SceneNode[];
  lamp(size: number, state: LampState, theme: Theme): SceneNode[];
  /** `words` writes On or Off beside the knob. */
  readonly switch: { width: number; radius: number; outlined: boolean; words: boolean };
  /** The active tab is underlined, or filled with the accent colour. */
  readonly tab: { marker: 'underline' | 'fill' };
  readonly frame: { titleFont: FontProp; titleInBorder: boolean };
  /** A Dialog's plain border, and its frame of the line-draw font. */
  readonly dialog: { borderWidth: number; frame?: BorderStyle };
  /** The panel of a keypad or of a Select's list. */
  readonly popup: { borderWidth: number };
  readonly toast: { dotRadius: number; borderInTone: boolean };
  /** A ProgressBar's track is filled, or a square outline. */
  readonly bar: { track: 'fill' | 'outline' };
  readonly log: { lineGap: number; borderColor?: ColorProp };
  /** The marks of limits on scales and plots always have their colour, or are grey until a value reaches them. `normalColor` is for the normal band. */
  readonly limits: { colored: 'always' | 'whenReached'; normalColor: ColorProp };
  readonly chart: { gridColor: ColorProp };
}
