import { messageOf } from '@blitkit/core';
import { Component, type ReactNode } from 'react';
import { Fault } from './fault.tsx';

interface Props {
  /** Another one gets a fresh try. */
  readonly subject: unknown;
  readonly children: ReactNode;
}

interface State {
  readonly subject?: unknown;
  readonly message?: string;
}

/** Keeps the sidebar alive when a story's annotations are more than the page can show. */
export class FaultBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { message: messageOf(error) };
  }

  static getDerivedStateFromProps({ subject }: Props, state: State): State {
    return subject === state.subject ? state : { subject, message: undefined };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <main className="no-story">
        <Fault title="The story cannot be shown" message={this.state.message} />
      </main>
    );
  }
}
