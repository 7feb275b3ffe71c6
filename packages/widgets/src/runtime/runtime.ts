import { BlitkitError } from '@blitkit/core';
import type { Display } from '@blitkit/scene';
import { type Context, createContext, use } from 'react';
import type { FontLibrary } from '../text/font-library.ts';
import type { Guard } from './guard.ts';

/** What hooks and components can reach of the app that runs them. It never changes while they are mounted. */
export interface Runtime {
  readonly display: Display;
  readonly fonts: FontLibrary;
  readonly guard: Guard;
  /** Asks for a new layout and scene soon. */
  invalidate(): void;
}

export const RuntimeContext: Context<Runtime | undefined> = createContext<Runtime | undefined>(undefined);

/** Reads a context that every running app provides. */
export function useAppContext<Value>(context: Context<Value | undefined>): Value {
  const value = use(context);
  if (!value)
    throw new BlitkitError(
      "blitkit's components need its renderer; start them with run, or with render from blitkit/testing",
    );
  return value;
}

export function useRuntime(): Runtime {
  return useAppContext(RuntimeContext);
}

/** The display that the component is on: its `width` and `height`, `sleep()`, and so on. */
export function useDisplay(): Display {
  return useRuntime().display;
}
