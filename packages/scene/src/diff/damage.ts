import { areaOf, contains, enclose, isEmpty, overlaps, type Rect } from '@blitkit/core';

const MOST_AREAS = 64;

function firstOverlapping(areas: readonly Rect[], area: Rect): number {
  for (let i = 0; i < areas.length; i++) if (overlaps(areas[i], area)) return i;
  return -1;
}

function leastGrowing(areas: readonly Rect[], area: Rect): number {
  const growth = areas.map((other) => areaOf(enclose(other, area)) - areaOf(other));
  return growth.indexOf(Math.min(...growth));
}

/** Adds an area to a list of areas that do not overlap, joining those that it touches. The list stays short. */
export function addDamage(areas: Rect[], added: Rect): void {
  if (isEmpty(added)) return;
  let area = added;
  for (;;) {
    let joined = firstOverlapping(areas, area);
    if (joined >= 0 && contains(areas[joined], area)) return;
    if (joined < 0 && areas.length >= MOST_AREAS) joined = leastGrowing(areas, area);
    if (joined < 0) break;
    area = enclose(area, areas[joined]);
    areas.splice(joined, 1);
  }
  areas.push(area);
}
