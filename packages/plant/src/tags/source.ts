import type { Clock } from '@blitkit/core';
import type { Tag, TagValue } from './tag.ts';
import type { WriteError } from './write-error.ts';

/** `hold` is one repeat of a hold-to-run command, and `release` is its end. */
export type WriteKind = 'write' | 'hold' | 'release';

/** Where a tag's values come from: a link or a simulation. */
export interface TagSource {
  readonly name: string;
  readonly clock: Clock;
  /** Milliseconds since 1970. */
  wallTime(): number;
  /** How long a value of this tag stays good, if not for ever. */
  staleAfter(tag: Tag): number | undefined;
  /** Rejects only with a `WriteError`. */
  write(tag: Tag, value: TagValue, kind: WriteKind): Promise<void>;
}

/** Holds a tag's writes to the roles, and journals them. */
export interface TagSupervisor {
  refusal(tag: Tag): WriteError | undefined;
  /** Called as a write begins. Returns the function to call when it has ended. */
  record(tag: Tag, value: TagValue): (failure?: WriteError) => void;
}
