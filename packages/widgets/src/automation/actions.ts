import { BlitkitError, type Point, uprightToPanel } from '@blitkit/core';
import type { DeviceInput } from '@blitkit/driver';
import type { RunningApp } from '../app/running-app.tsx';
import { describeNode } from '../renderer/host-node.ts';
import { found, queries, shownNodes } from './find.ts';
import type { AutomatedScreen, Target } from './screen.ts';
import { nodeFor, pointFor } from './targets.ts';
import type { Update } from './update.ts';
import { waits } from './waits.ts';

/** What differs between a test and the gallery. */
export interface Automation {
  /** The app's `input.debounce`. */
  readonly debounce?: number;
  /** Lets time pass on the app's clock. */
  wait(milliseconds: number): Promise<void>;
  /** What has been sent since the last call. Throws what the app has thrown meanwhile. */
  takeUpdate(): Update;
}

const MOST_TURNS = 500;
const TYPED_KEYS: Readonly<Record<string, string>> = { '\n': 'Enter', '\b': 'Backspace', '\t': 'Tab' };

/** Works a running app as its operator would. */
export function automate(app: RunningApp, { debounce = 0, wait, takeUpdate }: Automation): AutomatedScreen {
  const { view, display } = app;
  const toPanel = (point: Point): Point => uprightToPanel(point, display, display.screen.rotation);
  let pointer: Point = { x: 0, y: 0 };

  const act = async (action: () => unknown): Promise<Update> => {
    await action();
    await app.settle();
    return takeUpdate();
  };
  // A script has looked before it acts, however little time has passed, so none of its presses is half of a double tap.
  const sendDeliberately = (event: DeviceInput): void => {
    view.input.filter.deliberate = true;
    try {
      app.input(event);
    } finally {
      view.input.filter.deliberate = false;
    }
  };
  const point = async (phase: 'down' | 'move' | 'up', target: Target): Promise<void> => {
    view.flush();
    pointer = pointFor(view, target);
    sendDeliberately({ type: 'pointer', phase, ...toPanel(pointer) });
    await app.settle();
  };
  const key = async (phase: 'down' | 'up', name: string): Promise<void> => {
    sendDeliberately({ type: 'key', phase, key: name });
    await app.settle();
  };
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

  const all = queries(view, () => shownNodes(view));
  return {
    ...all,
    ...waits(all, (milliseconds) => act(() => wait(milliseconds))),
    get focused() {
      const node = view.input.focus.shown?.node;
      return node && found(view, node);
    },
    texts: () => shownNodes(view).flatMap((node) => (node.kind === 'text' ? [node.text] : [])),

    act,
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
  };
}
