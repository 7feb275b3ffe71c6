import { messageOf } from '@blitkit/core';
import { Component, type ReactNode } from 'react';
import { Label } from './label.tsx';

/** The props of `ErrorBoundary`. */
export interface ErrorBoundaryProps {
  /** Shown in place of children that threw. Default: the error's message. */
  fallback?: ReactNode | ((error: unknown, retry: () => void) => ReactNode);
  children?: ReactNode;
}

interface ErrorBoundaryState {
  readonly caught: { readonly error: unknown } | undefined;
}

/** Keeps the rest of the screen running when a component inside it throws. The error is still reported. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, ErrorBoundaryState> {
  override state: ErrorBoundaryState = { caught: undefined };

  static getDerivedStateFromError(error: unknown): ErrorBoundaryState {
    return { caught: { error } };
  }

  override render(): ReactNode {
    const { caught } = this.state;
    const { fallback, children } = this.props;
    if (!caught) return children;
    if (typeof fallback === 'function') return fallback(caught.error, () => this.setState({ caught: undefined }));
    if (fallback !== undefined) return fallback;
    return (
      <Label role="alert" color="danger" font="small" flexShrink={1} padding={4}>
        {messageOf(caught.error)}
      </Label>
    );
  }
}
