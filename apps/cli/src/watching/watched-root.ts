import { messageOf } from '@blitkit/core';
import { ErrorBoundary, FaultScreen } from '@blitkit/widgets';
import { Activity, createElement, Fragment, type ReactElement, type ReactNode } from 'react';

/** The app, or an error in its place. Behind an error the components are hidden, and keep their state. */
export function watchedRoot(
  element: ReactNode,
  error: Error | undefined,
  onCaught: (retry: () => void) => void,
): ReactElement {
  const fallback = (caught: unknown, retry: () => void): ReactNode => {
    onCaught(retry);
    return createElement(FaultScreen, { error: new Error(messageOf(caught)) });
  };
  const children = createElement(ErrorBoundary, { fallback }, element);
  const mode = error ? 'hidden' : 'visible';
  return createElement(
    Fragment,
    null,
    createElement(Activity, { mode, children }),
    error && createElement(FaultScreen, { error }),
  );
}
