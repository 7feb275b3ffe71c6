import type { Rect } from '@blitkit/core';
import type { Hints } from '../../diff/hints.ts';
import type { Plane } from '../../pixels/plane.ts';
import type { PlanContext } from '../context.ts';
import type { RegionStats } from '../region-stats.ts';
import type { SaveUnder } from '../save-under.ts';
import type { Candidate } from '../step.ts';

/** A rectangle around some wrong pixels, and what is known of it. */
export interface Region {
  readonly stats: RegionStats;
  readonly hints: Hints;
  readonly saveUnder: SaveUnder | undefined;
  /** What the region held before any strategy was tried. */
  readonly before: Plane;
  /** Plans a smaller region within this one, and marks it painted in the shadow buffer. */
  planPart(part: Rect, context: PlanContext): Candidate;
}

/**
 * A way to get a region right, which unlike an encoding may use hints and pass through wrong pixels. It may leave
 * anything in the region's part of `current`. Returns nothing if it does not apply or cannot cost less than `toBeat`.
 */
export type Strategy = (region: Region, context: PlanContext, toBeat: number) => Candidate | undefined;
