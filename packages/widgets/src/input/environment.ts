import type { Clock } from '@blitkit/core';
import type { HostTree } from '../renderer/host-tree.ts';
import type { Guard } from '../runtime/guard.ts';
import type { InputSettings } from './settings.ts';

/** What the parts of the input model share. */
export interface InputEnvironment {
  readonly tree: HostTree;
  readonly clock: Clock;
  readonly settings: Required<InputSettings>;
  readonly guard: Guard;
  /** Renders what handlers have changed, so that the next event meets the screen as it now is. */
  flush(): void;
}
