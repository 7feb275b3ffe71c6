import { SCRATCH } from '../../pixels/heap.ts';
import type { Encoding } from '../context.ts';
import type { Run } from '../step.ts';

/** Any area can be sent pixel by pixel. A run carries on over right pixels where that is cheaper than a new header. */
export const burst: Encoding = ({ area }, { shadow, costs, offScreen }, toBeat) => {
  const { target, current, width: stride } = shadow;
  const { bytesPerPixel } = shadow.format;
  const longestGap = Math.min(stride, Math.floor(costs.header / bytesPerPixel));
  const right = area.x + area.width;
  const rowsTouch = area.width === stride && !offScreen;
  const found = target.heap.views[4];
  const runs: Run[] = [];
  let cost = 0;
  let lastEnd = -1;
  for (let y = area.y; y < area.y + area.height; y++) {
    const row = y * stride;
    const count = target.kernels.differingRuns(
      target.addressOf(area.x, y),
      current.addressOf(area.x, y),
      area.width,
      longestGap,
      SCRATCH,
    );
    for (let n = 0, at = SCRATCH >> 2; n < count; n++, at += 2) {
      let x = area.x + found[at];
      let end = area.x + found[at + 1];
      if (rowsTouch && x <= longestGap && lastEnd === row) x = 0;
      if (rowsTouch && right - end <= longestGap) end = right;
      cost += (rowsTouch && lastEnd === row + x ? 0 : costs.header) + (end - x) * bytesPerPixel;
      if (cost >= toBeat) return undefined;
      runs.push({ x, y, length: end - x });
      lastEnd = row + end;
    }
  }
  return { cost, steps: [{ kind: 'burst', area, runs }] };
};
