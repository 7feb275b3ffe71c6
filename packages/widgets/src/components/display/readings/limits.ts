import { BlitkitError, checkProp, describeValue, FINITE, oneOf, requireProp, type ValueRule } from '@blitkit/core';
import type { Color } from '@blitkit/scene';
import { useMemo } from 'react';
import type { Theme } from '../../../theme/theme.ts';
import { facesOf } from '../../../theme/theme-faces.ts';

/** Where a value stops being normal. A value at a limit has reached it. Any may be left out. */
export interface Limits {
  readonly alarmLow?: number;
  readonly warningLow?: number;
  readonly warningHigh?: number;
  readonly alarmHigh?: number;
}

export type LimitName = keyof Limits;

const RISING: readonly LimitName[] = ['alarmLow', 'warningLow', 'warningHigh', 'alarmHigh'];
const WORST_LAST: readonly LimitName[] = ['warningHigh', 'warningLow', 'alarmHigh', 'alarmLow'];
const LIMIT_NAME: ValueRule = oneOf(RISING);

export const isLow = (name: LimitName): boolean => name.endsWith('Low');
export const toneOf = (name: LimitName): 'danger' | 'warning' => (name.startsWith('alarm') ? 'danger' : 'warning');

/** The colour of a limit's mark. `reached` is the worst limit that the value has reached. */
export function limitColor(theme: Theme, name: LimitName, reached: LimitName | undefined): Color {
  const tone = toneOf(name);
  if (name === reached || facesOf(theme).limits.colored === 'always') return theme.colors[tone];
  return theme.colors[tone === 'danger' ? 'textMuted' : 'outline'];
}

/** The limits that are set, alarms last so that they paint over warnings. */
export function listLimits(limits: Limits = {}): [name: LimitName, at: number][] {
  return WORST_LAST.flatMap((name) => (limits[name] === undefined ? [] : [[name, limits[name]]]));
}

// Crossed limits are allowed: operators set them one at a time, and that must not crash the screen.
export function checkLimits(limits: Limits | undefined): void {
  if (limits === undefined) return;
  if (typeof limits !== 'object' || limits === null)
    throw new BlitkitError(`limits cannot be ${describeValue(limits)}; use an object such as { alarmHigh: 90 }`);
  for (const name in limits) {
    requireProp("a limit's name", name, LIMIT_NAME);
    checkProp(`limits.${name}`, limits[name as LimitName], FINITE);
  }
}

/** The worst limit that a value has reached. */
export function limitReached(value: number, limits: Limits | undefined): LimitName | undefined {
  if (!limits) return undefined;
  return WORST_LAST.findLast((name) => {
    const at = limits[name];
    return at !== undefined && (isLow(name) ? value <= at : value >= at);
  });
}

/** The same object for as long as the limits are the same, even if they are written anew in each render. */
export function useStableLimits(limits: Limits | undefined): Limits {
  const { alarmLow, warningLow, warningHigh, alarmHigh } = limits ?? {};
  return useMemo(
    () => ({ alarmLow, warningLow, warningHigh, alarmHigh }),
    [alarmLow, warningLow, warningHigh, alarmHigh],
  );
}
