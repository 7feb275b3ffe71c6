import type { ManualClock, Point } from '@blitkit/core';
import type { Emulator, Picture } from '@blitkit/driver';
import type { Display } from '@blitkit/scene';
import type { ReactNode } from 'react';
import type { App } from '../app/app.ts';
import type { AutomatedScreen } from '../automation/screen.ts';
import type { Update } from '../automation/update.ts';
import type { PictureOptions } from './pictures.ts';

/**
 * A screen under test. Each action waits until the panel is up to date, and gives what it sent. It rejects if a
 * component or handler threw meanwhile, unless `render` was given an `onError`.
 */
export interface TestScreen extends AutomatedScreen {
  readonly app: App;
  readonly display: Display;
  readonly emulator: Emulator;
  readonly clock: ManualClock;
  /** What the first render sent. */
  readonly firstUpdate: Update;
  rerender(element: ReactNode): Promise<Update>;

  /** What the panel shows, in the panel's orientation. */
  picture(): Picture;
  /** The colour shown at a point of the upright screen, as `#rrggbb`. */
  colorAt(point: Point): string;
  savePicture(path: string): Promise<void>;
  /** Compares the panel with a PNG, and writes `NAME.diff.png` and `NAME.actual.png` if they differ. Outside CI a missing file is made. */
  assertPicture(path: string | URL, options?: PictureOptions): Promise<void>;
  /** Throws if a label is shortened or clipped, breaks a number across lines, or runs out of its box, into a neighbour or off the screen. */
  assertNoCutText(): void;
  /** Throws if any part of a component lies off the screen, unless it can be scrolled to or a box clips it. */
  assertNothingOffScreen(): void;
  /** Throws if any text has a character that its font lacks. */
  assertNoMissingGlyphs(): void;
  close(): Promise<void>;
}
