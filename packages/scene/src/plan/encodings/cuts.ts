import { type Rect, rect } from '@blitkit/core';
import type { RegionStats } from '../region-stats.ts';
import { findRightRows, profileOf } from './profile.ts';

// Leaving out fewer pixels than this from a 1-bit pattern saves less than the extra blit costs.
const WORTHWHILE_PIXELS = 240;
// Where more than this share of the pixels differ from their neighbour, as in a photograph, no cut will help.
const NOISY = 0.6;
// Two colours are worth cutting blindly only where they are as sparse as a slanting line.
const SPARSE = 0.12;

/** Rows or columns, counted from the area's edge, that are all right already, or all alike. */
interface Band {
  readonly across: 'rows' | 'columns';
  readonly start: number;
  readonly end: number;
  readonly pixels: number;
}

/** The stretches of lines that are flagged. `reachBack` includes the line before each. */
function bandsOf(flags: Uint8Array, across: Band['across'], lineLength: number, reachBack: 0 | 1): Band[] {
  const bands: Band[] = [];
  for (let line = 0; line < flags.length; line++) {
    if (!flags[line]) continue;
    const start = line - reachBack;
    while (flags[line] === 1) line++;
    if (line - start < flags.length) bands.push({ across, start, end: line, pixels: (line - start) * lineLength });
  }
  return bands;
}

function cutAt(area: Rect, across: Band['across'], edges: readonly number[]): Rect[] {
  const { x, y, width, height } = area;
  const all = [...new Set([0, ...edges, across === 'rows' ? height : width])].sort((a, b) => a - b);
  return all
    .slice(1)
    .map((end, i) =>
      across === 'rows' ? rect(x, y + all[i], width, end - all[i]) : rect(x + all[i], y, end - all[i], height),
    );
}

function cutAround(area: Rect, bands: readonly Band[]): Rect[] {
  const edges = bands.flatMap(({ start, end }) => [start, end]);
  return cutAt(area, bands[0].across, edges);
}

/**
 * Cuts an area, whose edges all have wrong pixels, into parts that may be simpler: at gaps that are right already,
 * around bands of equal rows or columns, or else in half. Returns nothing where no cut is likely to pay.
 */
export function findCuts(stats: RegionStats): Rect[] | undefined {
  const { shadow, area, pixels } = stats;
  const { width, height } = area;
  const rightRows = findRightRows(shadow, area);
  const rowGaps = bandsOf(rightRows, 'rows', width, 0);
  // Rows first, because they keep a line of text in one piece.
  const wideRowGaps = rowGaps.filter((gap) => gap.pixels >= WORTHWHILE_PIXELS);
  if (wideRowGaps.length > 0) return cutAround(area, wideRowGaps);

  const profile = profileOf(shadow, area, rightRows);
  if (profile.edges > pixels * NOISY && profile.wrongPixels > pixels * NOISY) return undefined;
  const kinds = [
    rowGaps,
    bandsOf(profile.rightColumns, 'columns', height, 0),
    bandsOf(profile.repeatedRows, 'rows', width, 1),
    bandsOf(profile.repeatedColumns, 'columns', height, 1),
  ];
  let best: { band: Band; kind: readonly Band[]; worth: number } | undefined;
  kinds.forEach((kind, index) => {
    // A gap costs nothing at all, where a band of repeats still has to be painted.
    const weight = index < 2 ? 2 : 1;
    for (const band of kind)
      if (band.pixels * weight > (best?.worth ?? 0)) best = { band, kind, worth: band.pixels * weight };
  });
  const largest = best?.band.pixels ?? 0;
  if (best && largest >= WORTHWHILE_PIXELS && largest * 16 >= pixels)
    return cutAround(
      area,
      best.kind.filter((band) => band.pixels >= Math.max(WORTHWHILE_PIXELS, largest / 2)),
    );
  const worthHalving = !stats.twoColors || profile.wrongPixels < pixels * SPARSE;
  if (best && (stats.twoColors ? largest >= WORTHWHILE_PIXELS : best.worth * 8 >= pixels))
    return cutAround(area, [best.band]);
  if (!worthHalving || pixels < 2) return undefined;
  return width >= height ? cutAt(area, 'columns', [width >> 1]) : cutAt(area, 'rows', [height >> 1]);
}
