import type { Clock } from '@blitkit/core';
import type { Database } from './database.ts';
import type { Timeline } from './timeline.ts';

/** What the parts of a plant work with, from its opening to its closing. */
export interface Session {
  readonly clock: Clock;
  readonly database: Database;
  readonly timeline: Timeline;
}
