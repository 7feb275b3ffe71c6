import type { Point } from '@blitkit/core';
import { blitSpans, type MoveBlit, spansOverlap } from '../../chip/blit.ts';
import type { Send } from '../../chip/chip.ts';
import { readPixels } from './bursts.ts';
import { converter } from './colors.ts';
import { paint } from './paint.ts';
import { type Area, intersect, type Surface } from './surface.ts';

/** The blits that make a copy, unless the blitter cannot, or the bus is cheaper. */
function planMoves(from: Surface, source: Area, to: Surface, target: Area): MoveBlit[] | undefined {
  if (from.bytesPerPixel !== to.bytesPerPixel) return undefined;
  const whole: MoveBlit = { kind: 'move', ...to.blitInto(target), source: from.addressOf(source) };
  const [written] = blitSpans(whole);
  const [read] = blitSpans({ kind: 'fill', ...from.blitInto(source), color: 0 });
  const overlaps = spansOverlap(written, read);
  if (from.bounds.width === to.bounds.width) {
    const backwards = overlaps && written.start > read.start;
    return to.blitter[backwards ? 'moveBackwards' : 'move'] ? [whole] : undefined;
  }
  if (overlaps || !to.blitter.move) return undefined;
  // The blitter has one pitch, so the other side must be packed, or each row go by itself.
  if (source.width === from.bounds.width) return [{ ...whole, packedSource: true }];
  if (target.width === to.bounds.width) return [{ ...whole, pitch: from.bounds.width, packedDestination: true }];
  if (target.height * to.blitCost > from.burstCost(source) + to.burstCost(target)) return undefined;
  return Array.from({ length: target.height }, (_, row) => ({
    ...whole,
    height: 1,
    source: from.addressOf({ x: source.x, y: source.y + row }),
    destination: to.addressOf({ x: target.x, y: target.y + row }),
  }));
}

/** Copies the part of an area that lies inside both windows, as if through a buffer. Gives whether there is one. */
export async function copy(send: Send, from: Surface, area: Area, to: Surface, corner: Point): Promise<boolean> {
  const [dx, dy] = [corner.x - area.x, corner.y - area.y];
  const readable = intersect(area, from.bounds);
  const target = readable && intersect({ ...readable, x: readable.x + dx, y: readable.y + dy }, to.bounds);
  if (!target) return false;
  if (from.layer === to.layer && dx === 0 && dy === 0) return true;
  const source = { ...target, x: target.x - dx, y: target.y - dy };
  const moves = planMoves(from, source, to, target);
  if (moves) {
    await send((batch) => {
      for (const move of moves) batch.blit(move);
    });
  } else {
    const pixels = (await readPixels(send, from, source)).map(await converter(send, from, to));
    await send((batch) => paint(batch, to, target, pixels));
  }
  return true;
}
