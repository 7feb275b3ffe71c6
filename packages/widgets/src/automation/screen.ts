import type { Point } from '@blitkit/core';
import type { DeviceInput } from '@blitkit/driver';
import type { Found, Queries, TextMatch } from './find.ts';
import type { Update } from './update.ts';
import type { Waits } from './waits.ts';

/** What to touch: something found, the text or name that finds it, or a point of the upright screen. */
export type Target = Found | TextMatch | Point;

/**
 * The queries and actions that tests and `play` functions share. Each action waits until the panel is up to date, and
 * gives what it sent.
 */
export interface AutomatedScreen extends Queries, Waits {
  /** The control that shows the focus. */
  readonly focused: Found | undefined;
  /** The text of every label that is not hidden, in order. */
  texts(): string[];

  /** Runs any code, such as a store update. */
  act(action: () => unknown): Promise<Update>;
  /** Moves a test's clock on, firing timers in order. In the gallery, it waits that long. */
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
}
