import type { ManualClock, Point } from '@blitkit/core';
import type { DeviceInput, Emulator, Picture } from '@blitkit/driver';
import type { Display } from '@blitkit/scene';
import type { ReactNode } from 'react';
import type { App } from '../app/app.ts';
import type { Found, Queries, TextMatch } from './find.ts';
import type { PictureOptions } from './pictures.ts';
import type { Update } from './update.ts';

/** What to touch: something found, the text or name that finds it, or a point of the upright screen. */
export type Target = Found | TextMatch | Point;

/**
 * A screen under test. Each action waits until the panel is up to date, and gives what it sent. It rejects if a
 * component or handler threw meanwhile, unless `render` was given an `onError`.
 */
export interface TestScreen extends Queries {
  readonly app: App;
  readonly display: Display;
  readonly emulator: Emulator;
  readonly clock: ManualClock;
  /** What the first render sent. */
  readonly firstUpdate: Update;
  /** The control that shows the focus. */
  readonly focused: Found | undefined;
  /** The text of every label that is not hidden, in order. */
  texts(): string[];

  /** Runs any code, such as a store update. */
  act(action: () => unknown): Promise<Update>;
  rerender(element: ReactNode): Promise<Update>;
  /** Moves the clock on, firing timers in order. */
  advance(milliseconds: number): Promise<Update>;

  /** Touches the middle of a target and lets go. Throws if the target is out of sight or covered. */
  tap(target: Target): Promise<Update>;
  /** Touches, waits and lets go. */
  hold(target: Target, milliseconds: number): Promise<Update>;
  /** Touches, moves by so many pixels, and lets go. */
  drag(target: Target, by: { dx?: number; dy?: number; steps?: number }): Promise<Update>;
  pointerDown(target: Target): Promise<Update>;
  pointerMove(target: Target): Promise<Update>;
  /** Lets go where the pointer is. */
  pointerUp(): Promise<Update>;

  /** Turns the encoder; clockwise is positive. */
  turn(steps: number): Promise<Update>;
  /** Turns the encoder until a target has the focus. Throws if it never does. */
  turnTo(target: Found | TextMatch): Promise<Update>;
  /** Presses and releases a key. The default, `Enter`, is the encoder's push. */
  press(key?: string): Promise<Update>;
  keyDown(key: string): Promise<Update>;
  keyUp(key: string): Promise<Update>;
  /** Presses the key of each character. `\n` is Enter and `\b` Backspace. */
  type(text: string): Promise<Update>;
  /** Sends a raw event. */
  input(event: DeviceInput): Promise<Update>;

  /** What the panel shows, in the panel's orientation. */
  picture(): Picture;
  /** The colour shown at a point of the upright screen, as `#rrggbb`. */
  colorAt(point: Point): string;
  savePicture(path: string): Promise<void>;
  /** Compares the panel with a PNG, and writes `NAME.diff.png` and `NAME.actual.png` if they differ. Outside CI a missing file is made. */
  assertPicture(path: string | URL, options?: PictureOptions): Promise<void>;
  /** Throws if a label is shortened, clipped, or runs out of its box or off the screen. */
  assertNoCutText(): void;
  /** Throws if any text has a character that its font lacks. */
  assertNoMissingGlyphs(): void;
  close(): Promise<void>;
}
