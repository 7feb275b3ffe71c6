import { overlaps, type Rect } from '@blitkit/core';
import type { BlitterCommands, Encoding } from '../context.ts';
import type { PlanStep } from '../step.ts';

// In less spare memory than this, a tile may be evicted before the frame gets to it; the screen is the surer source.
const ROOMY_BYTES = 16_384;

export function moveStep(area: Rect, dx: number, dy: number): PlanStep {
  return { kind: 'move', area, dx, dy };
}

/** A move to higher addresses may have to run backwards. */
export function canMove(blitter: BlitterCommands, dx: number, dy: number): boolean {
  return blitter.move && (blitter.moveBackwards || dy < 0 || (dy === 0 && dx < 0));
}

/** Pixels that the layer already shows somewhere else are one blit. */
export const screenCopy: Encoding = (stats, { shadow, history, blitter, costs, memory, offScreen }, toBeat) => {
  const { area } = stats;
  const cost = costs.blit + (memory.arena.capacity < ROOMY_BYTES ? -1 : 1);
  if (offScreen || stats.kind === 'fragment' || cost >= toBeat) return undefined;
  const source = history.find(stats.hash)?.area;
  if (!source || source.width !== area.width || source.height !== area.height || overlaps(source, area))
    return undefined;
  const dx = area.x - source.x;
  const dy = area.y - source.y;
  // The source must be right now, and stay so for the rest of the frame.
  const holdsThem =
    shadow.target.equals(shadow.current, area, dx, dy) && shadow.target.equals(shadow.target, area, dx, dy);
  if (!holdsThem || !canMove(blitter, dx, dy)) return undefined;
  return { cost, steps: [moveStep(area, dx, dy)] };
};
