import { BlitkitError, ManualClock, type Point, uprightToPanel } from '@blitkit/core';
import { Emulator } from '@blitkit/driver';
import { writePng } from '@blitkit/driver/node';
import type { CommittedFrame } from '@blitkit/scene';
import type { ReactNode } from 'react';
import type { RunOptions } from '../app/options.ts';
import { start } from '../app/run.ts';
import type { RunningApp } from '../app/running-app.tsx';
import { automate } from '../automation/actions.ts';
import type { AttributedFrame } from '../automation/summary.ts';
import { type Update, updateOf } from '../automation/update.ts';
import { attribute } from './attribution.ts';
import { assertNothingOffScreen } from './off-screen.ts';
import { assertPicture, type PictureOptions } from './pictures.ts';
import type { TestScreen } from './screen.ts';
import { assertNoCutText, assertNoMissingGlyphs } from './text-checks.ts';

/**
 * Renders an element on the strict emulator, with a clock that only the test moves. It takes an app's own options:
 * a hardware device, input devices and a real clock in them are ignored.
 */
export async function render(element: ReactNode, options: RunOptions = {}): Promise<TestScreen> {
  const clock = options.clock instanceof ManualClock ? options.clock : new ManualClock();
  const emulator = options.device instanceof Emulator ? options.device : new Emulator({ strict: true, clock });
  const frames: AttributedFrame[] = [];
  const firstFrames: CommittedFrame[] = [];
  let running: RunningApp | undefined;
  const errors: Error[] = [];
  const app = await start(element, {
    ...options,
    device: emulator,
    clock,
    input: { ...options.input, devices: undefined },
    closeOnSignals: false,
    onFrame(frame: CommittedFrame): void {
      if (running) frames.push(attribute(running.view.tree, frame));
      else firstFrames.push(frame);
      options.onFrame?.(frame);
    },
    onError: options.onError ?? ((error) => errors.push(error)),
  });
  running = app;
  const { view, display } = app;
  frames.push(...firstFrames.map((frame) => attribute(view.tree, frame)));
  const screen = automate(app, {
    debounce: options.input?.debounce,
    wait: (milliseconds) => clock.advance(milliseconds, () => app.settle()),
    takeUpdate(): Update {
      const update = updateOf(frames.splice(0));
      const [error] = errors.splice(0);
      if (error) throw error;
      return update;
    },
  });
  const firstUpdate = await screen
    .act(() => {})
    .catch(async (error: unknown) => {
      await app.close();
      throw error;
    });
  return Object.assign(screen, {
    app,
    display,
    emulator,
    clock,
    firstUpdate,
    rerender: (next: ReactNode) => screen.act(() => app.render(next)),

    picture: () => emulator.picture(),
    colorAt(at: Point): string {
      const { width, pixels } = emulator.picture();
      const { x, y } = uprightToPanel(at, display, display.screen.rotation);
      if (!(at.x >= 0 && at.y >= 0 && at.x < display.width && at.y < display.height))
        throw new BlitkitError(`${at.x},${at.y} is off the screen`);
      return `#${pixels[Math.floor(y) * width + Math.floor(x)].toString(16).padStart(6, '0')}`;
    },
    savePicture: (path: string) => writePng(path, emulator.picture()),
    assertPicture: (path: string | URL, pictureOptions?: PictureOptions) =>
      assertPicture(emulator.picture(), path, pictureOptions),
    assertNoCutText: () => assertNoCutText(view),
    assertNothingOffScreen: () => assertNothingOffScreen(view),
    assertNoMissingGlyphs: () => assertNoMissingGlyphs(display.scene, options.fonts),
    close: () => app.close(),
  });
}
