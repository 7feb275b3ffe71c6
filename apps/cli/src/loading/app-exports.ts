import { BlitkitError } from '@blitkit/core';
import type { AppFlags, RunOptions, Start } from '@blitkit/widgets';
import { type ComponentType, createElement, isValidElement, type ReactElement } from 'react';

/** What an app file exports. */
export interface LoadedApp {
  readonly element: ReactElement;
  readonly options: RunOptions;
  readonly start?: Start<AppFlags>;
  /** As exported; only the commands that call `start` check them. */
  readonly flags?: unknown;
  /** As exported; only `shot --simulate` checks it. */
  readonly simulation?: unknown;
}

/** Checks an app file's exports, and gives its default export as an element. */
export function appFromExports(path: string, exports: Record<string, unknown>): LoadedApp {
  const { default: app, options = {}, start, flags, simulation } = exports;
  const isComponent = typeof app === 'function' || (typeof app === 'object' && app !== null && '$$typeof' in app);
  if (!isComponent)
    throw new BlitkitError(
      `${path}: its default export is not a component; write export default function App() { ... }`,
    );
  if (typeof options !== 'object' || options === null)
    throw new BlitkitError(`${path}: its export "options" must be an object, such as { theme: 'light' }`);
  const element = isValidElement(app) ? app : createElement(app as ComponentType);
  // An app without a function of that name may export a `start` or `flags` that means something else.
  return {
    element,
    options,
    simulation,
    ...(typeof start === 'function' && { start: start as Start<AppFlags>, flags }),
  };
}
