import type { Clock } from '@blitkit/core';
import type { HostNode } from '../renderer/host-node.ts';
import type { HostTree } from '../renderer/host-tree.ts';
import type { Guard } from '../runtime/guard.ts';
import type { InputSettings } from './settings.ts';

/** What the parts of the input model share. */
export interface InputEnvironment {
  readonly tree: HostTree;
  readonly clock: Clock;
  readonly settings: Required<InputSettings>;
  readonly guard: Guard;
  /** Tells the app's `onError`. */
  report(error: Error): void;
  /** The control, or overlay, whose handler is running. */
  caller?: HostNode;
  /** Renders what handlers have changed, so that the next event meets the screen as it now is. */
  flush(): void;
}
