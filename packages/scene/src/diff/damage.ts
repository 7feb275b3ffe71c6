import { areaOf, contains, enclose, isEmpty, overlaps, type Rect } from '@blitkit/core';

const MOST_AREAS = 64;

/** Adds an area to a list of areas that do not overlap, joining those that it touches. The list stays short. */
export function addDamage(areas: Rect[], added: Rect): void {
  if (isEmpty(added)) return;
  let area = added;
  for (;;) {
    let joined = areas.findIndex((other) => overlaps(other, area));
    if (joined >= 0 && contains(areas[joined], area)) return;
    if (joined < 0 && areas.length >= MOST_AREAS) {
      const growth = areas.map((other) => areaOf(enclose(other, area)) - areaOf(other));
      joined = growth.indexOf(Math.min(...growth));
    }
    if (joined < 0) break;
    area = enclose(area, areas[joined]);
    areas.splice(joined, 1);
  }
  areas.push(area);
}
