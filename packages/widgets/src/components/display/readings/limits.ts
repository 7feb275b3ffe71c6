import { BlitkitError, checkProp, describeValue, FINITE, oneOf, requireProp } from '@blitkit/core';

/** Where a value stops being normal. A value at a limit has reached it. Any may be left out. */
export interface Limits {
  readonly alarmLow?: number;
  readonly warningLow?: number;
  readonly warningHigh?: number;
  readonly alarmHigh?: number;
}

export type LimitName = keyof Limits;

const RISING: readonly LimitName[] = ['alarmLow', 'warningLow', 'warningHigh', 'alarmHigh'];
const WORST_FIRST: readonly LimitName[] = ['alarmLow', 'alarmHigh', 'warningLow', 'warningHigh'];

export const isLow = (name: LimitName): boolean => name.endsWith('Low');
export const toneOf = (name: LimitName): 'danger' | 'warning' => (name.startsWith('alarm') ? 'danger' : 'warning');

/** The limits that are set, alarms last so that they paint over warnings. */
export function listLimits(limits: Limits = {}): [name: LimitName, at: number][] {
  return WORST_FIRST.toReversed().flatMap((name) => (limits[name] === undefined ? [] : [[name, limits[name]]]));
}

// Crossed limits are allowed: operators set them one at a time, and that must not crash the screen.
export function checkLimits(limits: Limits | undefined): void {
  if (limits === undefined) return;
  if (typeof limits !== 'object' || limits === null)
    throw new BlitkitError(`limits cannot be ${describeValue(limits)}; use an object such as { alarmHigh: 90 }`);
  for (const [name, at] of Object.entries(limits)) {
    requireProp("a limit's name", name, oneOf(RISING));
    checkProp(`limits.${name}`, at, FINITE);
  }
}

/** The worst limit that a value has reached. */
export function limitReached(value: number, limits: Limits | undefined): LimitName | undefined {
  return listLimits(limits).findLast(([name, at]) => (isLow(name) ? value <= at : value >= at))?.[0];
}
