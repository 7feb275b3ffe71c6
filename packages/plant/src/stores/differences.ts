import { describeValue, isRecord } from '@blitkit/core';
import type { TagValue } from '../tags/tag.ts';

/** One changed place in a state. What was added has no `from`, and what was removed no `to`. */
export interface Difference {
  readonly path: string;
  readonly from?: TagValue;
  readonly to?: TagValue;
}

const inside = (path: string, name: string | number): string => (path ? `${path}.${name}` : String(name));
const shown = (value: unknown): TagValue | undefined =>
  typeof value === 'object' ? JSON.stringify(value) : (value as TagValue | undefined);

export function differences(from: unknown, to: unknown, path = ''): Difference[] {
  if (from === to) return [];
  if (Array.isArray(from) && Array.isArray(to)) {
    // The common end is left out, so that removing one item is not taken for a change of all that follow.
    let [fromEnd, toEnd] = [from.length, to.length];
    while (fromEnd > 0 && toEnd > 0 && from[fromEnd - 1] === to[toEnd - 1]) [fromEnd, toEnd] = [fromEnd - 1, toEnd - 1];
    return Array.from({ length: Math.max(fromEnd, toEnd) }, (_, index) =>
      differences(
        index < fromEnd ? from[index] : undefined,
        index < toEnd ? to[index] : undefined,
        inside(path, index),
      ),
    ).flat();
  }
  if (isRecord(from) && isRecord(to))
    return Object.keys({ ...from, ...to }).flatMap((name) => differences(from[name], to[name], inside(path, name)));
  return [{ path, from: shown(from), to: shown(to) }];
}

/** The first place that would not come back from JSON as it went in. */
export function unstorable(value: unknown, path = '', around: readonly unknown[] = []): string | undefined {
  const place = path || 'the state';
  if (value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value)) return undefined;
  if (typeof value !== 'object') return `${place} is ${describeValue(value)}`;
  if (around.includes(value)) return `${place} holds itself`;
  if (!Array.isArray(value) && ![Object.prototype, null].includes(Object.getPrototypeOf(value)))
    return `${place} is a ${value.constructor.name}`;
  const members = Array.isArray(value)
    ? [...value.entries()]
    : Object.entries(value).filter(([, each]) => each !== undefined);
  for (const [name, member] of members) {
    const problem = unstorable(member, inside(path, name), [...around, value]);
    if (problem) return problem;
  }
  return undefined;
}

/** Each value in a state, with its place. */
export function leaves(value: unknown, path = ''): [string, TagValue | undefined][] {
  if (typeof value !== 'object' || value === null) return [[path, (value ?? undefined) as TagValue | undefined]];
  return Object.entries(value).flatMap(([name, member]) => leaves(member, inside(path, name)));
}
