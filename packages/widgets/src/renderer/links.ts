import type { Point, Size } from '@blitkit/core';
import type { HostNode } from './host-node.ts';

/** Where a control is pressed, from its top left corner, and how large it is. A key presses its middle. */
export interface PressEvent extends Point, Size {
  readonly source: 'pointer' | 'key';
  /** True for an `onPress` that comes of holding a control with `repeat`. */
  readonly repeated?: boolean;
}

/** The end of a press. */
export interface ReleaseEvent extends PressEvent {
  /** The press was cut short: it slid off or became a scroll, or the control, the input or the picture went away. */
  readonly cancelled: boolean;
}

/** A move of the pointer that holds a control. */
export interface DragEvent extends PressEvent {
  /** From where the pointer went down. */
  readonly dx: number;
  readonly dy: number;
}

/** What a control does when it is pressed, by the pointer or the encoder's push. */
export interface PressProps {
  /** Takes no input and no focus. */
  disabled?: boolean;
  /** Takes the focus when it appears. */
  autoFocus?: boolean;
  /** A key, such as `F1`, that presses it wherever the focus is. */
  hotkey?: string;
  /**
   * What it acts on, such as an alarm's id, where one control serves several things in turn. A change ends a press, and
   * counts as a new control for double taps and for the encoder. Default: its words, less any numbers.
   */
  subject?: string | number;
  /** Fire `onPress` again and again while it is held. */
  repeat?: boolean;
  /** It was pressed and released. */
  onPress?: (event: PressEvent) => unknown;
  /** It has been held for a while. The release then fires no `onPress`. */
  onLongPress?: (event: PressEvent) => unknown;
  /** A press began. `onPressOut` always follows, whatever happens. */
  onPressIn?: (event: PressEvent) => unknown;
  onPressOut?: (event: ReleaseEvent) => unknown;
}

/** All that `useControl` takes. */
export interface ControlOptions extends PressProps {
  /** Whether the encoder stops at it. Default true. `whenNeeded` is for a scrolling box: it is a stop only if going from control to control would skip some of it. */
  focusable?: boolean | 'whenNeeded';
  /** False if it shows its focus in its own way. */
  focusRing?: boolean;
  /** Turns are changing its value now, which the focus ring shows. */
  editing?: boolean;
  /** The drags that it takes, rather than leaving them to a scrolling box. Default `both`. */
  dragAxis?: 'x' | 'y' | 'both';
  /** For a control of many parts, such as rows: the subject at a point, from its top left corner. */
  subjectAt?: (point: Point) => string | number | undefined;
  /** A drag keeps the press, also outside the control, and its release fires no `onPress`. */
  onDrag?: (event: DragEvent) => unknown;
  /** The encoder or an arrow key turned while it has the focus. Return true to keep the focus from moving. */
  onTurn?: (steps: number) => unknown;
  /** A key went down while it has the focus. Return true if that is dealt with. */
  onKey?: (key: string) => unknown;
  /** Escape that nothing else took, or a long push on a control that has no use for one, wherever the focus is. */
  onBack?: () => unknown;
  /** It shows the focus now. `direction` is that of the turn that led here, or 0. */
  onFocus?: (direction: number) => unknown;
  onBlur?: () => unknown;
}

/** Joins a `useControl` hook to its box. */
export interface ControlLink {
  /** Those of the latest commit. */
  options: ControlOptions;
  node?: HostNode;
  setPressed(pressed: boolean): void;
  setFocused(focused: boolean): void;
}

/** Joins a `useScroll` hook to its box. */
export interface ScrollLink {
  axis: 'x' | 'y';
  disabled: boolean;
  /** Ahead of React's state, so that several moves between renders add up. */
  offset: number;
  max: number;
  scrollTo(offset: number): boolean;
  /** Told after each layout. */
  measure(viewport: Size, contentLength: number): void;
}
