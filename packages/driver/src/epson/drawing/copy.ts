import type { Point } from '@blitkit/core';
import { intersect, isEmpty, type Rect, translate } from '@blitkit/core';
import { blitSpans, type MoveBlit, spansOverlap } from '../../chip/blit.ts';
import type { Send } from '../../chip/chip.ts';
import { readPixels } from './bursts.ts';
import { converter } from './colors.ts';
import type { DrawTarget } from './draw-target.ts';
import { paint } from './paint.ts';

/** The blits that make a copy, unless the blitter cannot, or the bus is cheaper. */
function planMoves(from: DrawTarget, source: Rect, to: DrawTarget, target: Rect): MoveBlit[] | undefined {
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
export async function copy(send: Send, from: DrawTarget, area: Rect, to: DrawTarget, corner: Point): Promise<boolean> {
  const [dx, dy] = [corner.x - area.x, corner.y - area.y];
  const readable = intersect(area, from.bounds);
  const target = intersect(translate(readable, dx, dy), to.bounds);
  if (isEmpty(target)) return false;
  if (from.layer === to.layer && dx === 0 && dy === 0) return true;
  const source = translate(target, -dx, -dy);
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
