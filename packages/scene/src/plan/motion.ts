import {
  areaOf,
  contains,
  intersect,
  isEmpty,
  overlaps,
  type Rect,
  rect,
  sameRect,
  subtract,
  translate,
} from '@blitkit/core';
import type { Changes, Motion } from '../diff/diff.ts';
import type { PlanContext } from './context.ts';
import { canMove, moveStep } from './encodings/screen-copy.ts';
import type { SaveUnder } from './save-under.ts';
import type { ShadowBuffer } from './shadow-buffer.ts';
import type { PlanStep } from './step.ts';

const MOST_MOTIONS = 32;
const SAMPLED_PIXELS = 16_384;
// A move must spare about this many runs of pixels to repay its blit.
const LEAST_GAIN = 10;
const MOST_PARTS = 12;

/** How many fewer runs of wrong pixels an area would have after the move. Large areas are judged by some of their rows. */
function gainOf({ target, current }: ShadowBuffer, area: Rect, { dx, dy }: Motion): number {
  // Odd, so that it does not fall in step with a pattern of even pitch.
  const rowStep = Math.floor(areaOf(area) / SAMPLED_PIXELS) | 1;
  const { x, y, width, height } = area;
  const wrongRuns = (held: number): number =>
    target.kernels.countWrongRuns(
      target.addressOf(x, y),
      held,
      target.stride * rowStep,
      width,
      Math.ceil(height / rowStep),
    );
  return (wrongRuns(current.addressOf(x, y)) - wrongRuns(current.addressOf(x - dx, y - dy))) * rowStep;
}

/** The areas that a move could fill: the nodes' new place, and that widened to the damage, which also clears what they leave behind. */
function destinations({ dx, dy, to, clip }: Motion, damage: readonly Rect[]): Rect[] {
  const reach = intersect(clip, translate(clip, dx, dy));
  const tight = intersect(to, reach);
  const around = damage.find((area) => contains(area, tight));
  if (isEmpty(tight) || !around) return [];
  if (dx !== 0 && dy !== 0) return [tight];
  const across =
    dx === 0
      ? rect(around.x, tight.y, around.width, tight.height)
      : rect(tight.x, around.y, tight.width, around.height);
  const wide = intersect(across, reach);
  return sameRect(wide, tight) ? [tight] : [tight, wide];
}

/** Cuts out of a destination the changing nodes that the move would make flicker. Parts come in an order that keeps their sources. */
function avoidFlicker(
  shadow: ShadowBuffer,
  destination: Rect,
  motion: Motion,
  changedInPlace: readonly Rect[],
): Rect[] {
  let parts = [destination];
  for (const area of changedInPlace) {
    if (!overlaps(area, destination) || !shadow.moveWouldSpoil(intersect(area, destination), motion.dx, motion.dy))
      continue;
    parts = parts.flatMap((part) => subtract(part, area));
    if (parts.length > MOST_PARTS) return [];
  }
  return parts.sort((a, b) => (b.y - a.y) * Math.sign(motion.dy) || (b.x - a.x) * Math.sign(motion.dx));
}

/** Moves on the chip, and on the shadow buffer, whatever has moved in the scene, where that leaves fewer wrong pixels. */
export function planMotions(changes: Changes, { shadow, blitter }: PlanContext, saveUnder: SaveUnder): PlanStep[] {
  const steps: PlanStep[] = [];
  if (changes.motions.length === 0) return steps;
  const largestFirst = changes.motions.toSorted((a, b) => areaOf(b.to) - areaOf(a.to)).slice(0, MOST_MOTIONS);
  for (const motion of largestFirst) {
    const { dx, dy, from, to, clip } = motion;
    if (!canMove(blitter, dx, dy)) continue;
    let best: Rect | undefined;
    let bestGain = LEAST_GAIN;
    for (const destination of destinations(motion, changes.damage)) {
      const gain = gainOf(shadow, destination, motion);
      if (
        gain <= bestGain ||
        subtract(destination, to).some((side) => shadow.copyWouldFlicker(side, shadow.current, dx, dy))
      )
        continue;
      [best, bestGain] = [destination, gain];
    }
    if (!best) continue;
    const isDrag =
      motion.nodes === 1 &&
      steps.length === 0 &&
      !contains(from, clip) &&
      from.width === to.width &&
      from.height === to.height;
    if (isDrag) steps.push(...saveUnder.save(intersect(from, clip), intersect(to, clip)));
    for (const area of avoidFlicker(shadow, best, motion, changes.changedInPlace)) {
      shadow.move(area, dx, dy);
      steps.push(moveStep(area, dx, dy));
    }
  }
  return steps;
}
