import { endOf, holdsBits, type Point, type Span } from './registers.ts';

/** One read, and the tags that it feeds. */
export interface Block extends Span {
  readonly points: readonly Point[];
  readonly interval: number;
}

/** In registers. A register counts as 16 bits. */
export interface BlockLimits {
  readonly maxGap: number;
  readonly maxRead: number;
}

/** The protocol's limit, which is also its 2,000 bits. */
export const MOST_REGISTERS = 125;

/** The read of some points, which are in the order of their addresses. */
export function blockOf(points: readonly Point[], interval: number): Block {
  const [{ unitId, table, address }] = points;
  return { unitId, table, address, count: endOf(points[points.length - 1]) - address, points, interval };
}

/** Joins neighbours that are read equally often. A value is never divided between two reads. */
export function planBlocks(points: readonly Point[], interval: number, { maxGap, maxRead }: BlockLimits): Block[] {
  const groups: Point[][] = [];
  const growing = new Map<string, Point[]>();
  for (const point of points) {
    const kind = `${point.unitId} ${point.table} ${point.interval ?? interval}`;
    const group = growing.get(kind);
    const size = holdsBits(point.table) ? 16 : 1;
    const near = group && point.address - endOf(group[group.length - 1]) <= maxGap * size;
    if (near && endOf(point) - group[0].address <= maxRead * size) group.push(point);
    else growing.set(kind, groups[groups.push([point]) - 1]);
  }
  return groups.map((group) => blockOf(group, group[0].interval ?? interval));
}

/** Two reads in place of one that was refused, to find the bad address. None if it has only one value. */
export function halves({ points, interval }: Block): Block[] {
  const addresses = [...new Set(points.map(({ address }) => address))];
  if (addresses.length < 2) return [];
  const cut = points.findIndex(({ address }) => address === addresses[addresses.length >> 1]);
  return [points.slice(0, cut), points.slice(cut)].map((half) => blockOf(half, interval));
}
