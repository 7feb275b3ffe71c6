import type { Rect } from '@blitkit/core';
import type { Hints } from '../../diff/hints.ts';
import type { Candidate, Means } from '../step.ts';
import type { Survey } from '../survey.ts';
import type { Underlay } from '../underlay.ts';

/** A rectangle around some wrong pixels, and what is known of it. */
export interface Region {
  readonly survey: Survey;
  readonly hints: Hints;
  readonly underlay: Underlay | undefined;
  /** Found by `repaint`: painting from the background up would disturb pixels that may not flicker. */
  wouldFlicker: boolean;
  /** Plans a smaller region within this one, and settles it on the sheet. */
  planPart(part: Rect, means: Means): Candidate;
}

/**
 * A way to get a region right, which unlike an encoding may use hints and pass through wrong pixels. It may leave
 * anything in the region's part of `current`. Returns nothing if it does not apply or cannot cost less than `toBeat`.
 */
export type Strategy = (region: Region, means: Means, toBeat: number) => Candidate | undefined;
