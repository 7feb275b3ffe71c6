import { overlaps, type Rect, translate } from '@blitkit/core';
import { samePixels } from '../../raster/pixels.ts';
import type { BlitterCommands, Encoding, Step } from '../step.ts';

// In less spare memory than this, a tile may be evicted before the frame gets to it; the screen is the surer source.
const ROOMY_BYTES = 16_384;

export function moveStep(area: Rect, dx: number, dy: number): Step {
  return { area, source: translate(area, -dx, -dy), command: 'move', emit: (out) => out.move(area, dx, dy) };
}

/** A move to higher addresses may have to run backwards. */
export function canMove(blitter: BlitterCommands, dx: number, dy: number): boolean {
  return blitter.move && (blitter.moveBackwards || dy < 0 || (dy === 0 && dx < 0));
}

/** Pixels that the layer already shows somewhere else are one blit. */
export const screenCopy: Encoding = (survey, { sheet, sightings, blitter, costs, memory, offScreen }) => {
  const { area } = survey;
  if (offScreen || survey.prospect === 'fragment') return undefined;
  const source = sightings.find(survey.hash)?.area;
  if (!source || source.width !== area.width || source.height !== area.height || overlaps(source, area))
    return undefined;
  const [dx, dy] = [area.x - source.x, area.y - source.y];
  // Only where the host's copy agrees with the target is it sure to agree with the chip.
  const holdsThem = [sheet.currentAt(source), sheet.targetAt(source)].every((pixels) =>
    samePixels(pixels, sheet.targetAt(area), area.width, area.height),
  );
  if (!holdsThem || !canMove(blitter, dx, dy)) return undefined;
  return { cost: costs.blit + (memory.arena.capacity < ROOMY_BYTES ? -1 : 1), steps: [moveStep(area, dx, dy)] };
};
