import { BlitkitError } from '@blitkit/core';
import type { RunOptions } from '@blitkit/widgets';
import { type ComponentType, createElement, isValidElement, type ReactElement } from 'react';

/** What an app file exports. */
export interface LoadedApp {
  readonly element: ReactElement;
  readonly options: RunOptions;
}

/** Checks an app file's exports, and gives its default export as an element. */
export function appFromExports(path: string, { default: app, options = {} }: Record<string, unknown>): LoadedApp {
  const isComponent = typeof app === 'function' || (typeof app === 'object' && app !== null && '$$typeof' in app);
  if (!isComponent)
    throw new BlitkitError(
      `${path}: its default export is not a component; write export default function App() { ... }`,
    );
  if (typeof options !== 'object' || options === null)
    throw new BlitkitError(`${path}: its export "options" must be an object, such as { theme: 'light' }`);
  return { element: isValidElement(app) ? app : createElement(app as ComponentType), options };
}
