import { messageOf } from '@blitkit/core';
import type { App, AppFlags, CleanUp, Start, StartContext } from '@blitkit/widgets';
import { startApp } from '../running/start-app.ts';
import { say } from '../terminal/messages.ts';

/** A call of an app's `start`. */
export interface Started {
  /** Rejects if `start` throws. */
  readonly done: Promise<void>;
  /** Waits for `start`, and then for its clean-ups. Never rejects. */
  stop(): Promise<void>;
}

/** Calls `start` so that `stop` undoes it while the app runs on: also what it gave to `app.onClose` and `app.on`. */
export function watchedStart(app: App, start: Start<AppFlags> | undefined, context: StartContext<AppFlags>): Started {
  const undoers = new Set<CleanUp>();
  const onClose: App['onClose'] = (cleanUp) => {
    // Closing and `stop` may both come to it.
    const undo = (): unknown => {
      forget();
      return undoers.delete(undo) && cleanUp();
    };
    const forget = app.onClose(undo);
    undoers.add(undo);
    return () => {
      undoers.delete(undo);
      forget();
    };
  };
  const on: App['on'] = (name, listener) => {
    const off = app.on(name, listener);
    undoers.add(off);
    return off;
  };
  const noting = new Proxy(app, {
    get(_, name): unknown {
      if (name === 'onClose') return onClose;
      if (name === 'on') return on;
      const member: unknown = Reflect.get(app, name);
      return typeof member === 'function' ? member.bind(app) : member;
    },
  });
  const done = startApp(noting, start, context);

  const undoAll = async (): Promise<void> => {
    await done.catch(() => {});
    for (const undo of [...undoers].reverse()) {
      try {
        await undo();
      } catch (error) {
        say(`a clean-up threw: ${messageOf(error)}`);
      }
    }
  };
  const stop = (): Promise<void> => {
    const undoing = undoAll();
    // A signal may come meanwhile.
    return undoing.finally(app.onClose(() => undoing));
  };
  return { done, stop };
}
