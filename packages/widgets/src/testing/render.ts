import { BlitkitError, ManualClock, type Point, uprightToPanel } from '@blitkit/core';
import { Emulator } from '@blitkit/driver';
import { writePng } from '@blitkit/driver/node';
import type { CommittedFrame } from '@blitkit/scene';
import type { ReactNode } from 'react';
import type { RunOptions } from '../app/options.ts';
import { start } from '../app/run.ts';
import { describeNode } from '../renderer/host-node.ts';
import { found, queries, shownNodes } from './find.ts';
import { assertPicture } from './pictures.ts';
import type { Target, TestScreen } from './screen.ts';
import { nodeFor, pointFor } from './targets.ts';
import { assertNoCutText, assertNoMissingGlyphs } from './text-checks.ts';
import { type Update, updateOf } from './update.ts';

const MOST_TURNS = 500;
const TYPED_KEYS: Readonly<Record<string, string>> = { '\n': 'Enter', '\b': 'Backspace', '\t': 'Tab' };

/**
 * Renders an element on the strict emulator, with a clock that only the test moves. It takes an app's own options:
 * a hardware device, input devices and a real clock in them are ignored.
 */
export async function render(element: ReactNode, options: RunOptions = {}): Promise<TestScreen> {
  const clock = options.clock instanceof ManualClock ? options.clock : new ManualClock();
  const emulator = options.device instanceof Emulator ? options.device : new Emulator({ strict: true, clock });
  const frames: CommittedFrame[] = [];
  const errors: Error[] = [];
  const app = await start(element, {
    ...options,
    device: emulator,
    clock,
    input: { ...options.input, devices: undefined },
    closeOnSignals: false,
    onFrame(frame: CommittedFrame): void {
      frames.push(frame);
      options.onFrame?.(frame);
    },
    onError: options.onError ?? ((error) => errors.push(error)),
  });
  const { view, display } = app;
  const toPanel = (point: Point): Point => uprightToPanel(point, display, display.screen.rotation);
  let pointer: Point = { x: 0, y: 0 };

  const act = async (action: () => unknown): Promise<Update> => {
    await action();
    await app.settle();
    const update = updateOf(frames.splice(0));
    const [error] = errors.splice(0);
    if (error) throw error;
    return update;
  };
  const wait = (milliseconds: number): Promise<void> => clock.advance(milliseconds, () => app.settle());
  const point = async (phase: 'down' | 'move' | 'up', target: Target): Promise<void> => {
    view.flush();
    pointer = pointFor(view, target);
    app.input({ type: 'pointer', phase, ...toPanel(pointer) });
    await app.settle();
  };
  const key = async (phase: 'down' | 'up', name: string): Promise<void> => {
    app.input({ type: 'key', phase, key: name });
    await app.settle();
  };
  const { debounce = 0 } = options.input ?? {};
  const pressKey = async (name: string): Promise<void> => {
    await key('down', name);
    await key('up', name);
    if (debounce) await wait(debounce);
  };
  const touch = (target: Target, meanwhile?: () => Promise<void>): Promise<Update> =>
    act(async () => {
      await point('down', target);
      await meanwhile?.();
      await point('up', pointer);
      if (debounce) await wait(debounce);
    });

  const firstUpdate = await act(() => {}).catch(async (error: unknown) => {
    await app.close();
    throw error;
  });
  return {
    ...queries(view, () => shownNodes(view)),
    app,
    display,
    emulator,
    clock,
    firstUpdate,
    get focused() {
      const node = view.input.focus.shown?.node;
      return node && found(view, node);
    },
    texts: () => shownNodes(view).flatMap((node) => (node.kind === 'text' ? [node.text] : [])),

    act,
    rerender: (next) => act(() => app.render(next)),
    advance: (milliseconds) => act(() => wait(milliseconds)),

    tap: (target) => touch(target),
    hold: (target, milliseconds) => touch(target, () => wait(milliseconds)),
    drag: (target, { dx = 0, dy = 0, steps = 1 }) =>
      touch(target, async () => {
        const { x, y } = pointer;
        for (let step = 1; step <= steps; step++)
          await point('move', { x: x + Math.round((dx * step) / steps), y: y + Math.round((dy * step) / steps) });
      }),
    pointerDown: (target) => act(() => point('down', target)),
    pointerMove: (target) => act(() => point('move', target)),
    pointerUp: () => act(() => point('up', pointer)),

    turn: (steps) => act(() => app.input({ type: 'turn', steps })),
    turnTo: (target) =>
      act(() => {
        const node = nodeFor(view, target);
        for (let turns = 0; !found(view, node).focused; turns++) {
          if (turns === MOST_TURNS) throw new BlitkitError(`the encoder does not reach ${describeNode(node)}`);
          app.input({ type: 'turn', steps: 1 });
        }
      }),
    press: (name = 'Enter') => act(() => pressKey(name)),
    keyDown: (name) => act(() => key('down', name)),
    keyUp: (name) => act(() => key('up', name)),
    type: (text) =>
      act(async () => {
        for (const character of text) await pressKey(TYPED_KEYS[character] ?? character);
      }),
    input: (event) => act(() => app.input(event)),

    picture: () => emulator.picture(),
    colorAt(at: Point): string {
      const { width, pixels } = emulator.picture();
      const { x, y } = toPanel(at);
      if (!(at.x >= 0 && at.y >= 0 && at.x < display.width && at.y < display.height))
        throw new BlitkitError(`${at.x},${at.y} is off the screen`);
      return `#${pixels[Math.floor(y) * width + Math.floor(x)].toString(16).padStart(6, '0')}`;
    },
    savePicture: (path) => writePng(path, emulator.picture()),
    assertPicture: (path, pictureOptions) => assertPicture(emulator.picture(), path, pictureOptions),
    assertNoCutText: () => assertNoCutText(view),
    assertNoMissingGlyphs: () => assertNoMissingGlyphs(display.scene, options.fonts),
    close: () => app.close(),
  };
}
