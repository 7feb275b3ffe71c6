import { BlitkitError, checkProp, FINITE, POSITIVE, TEXT, type ValueRule } from '@blitkit/core';
import { useReducer } from 'react';
import { DECIMALS, type Locale, useLocale } from '../../../locale/locale.tsx';
import { useClock, useTimeout } from '../../../time/hooks.ts';
import { checkLimits, type LimitName, type Limits, limitReached, toneOf } from './limits.ts';

/** A measurement, as Readout, Gauge and ProgressBar take it. */
export interface ReadingProps {
  /** `undefined`, `null`, NaN and the infinities are shown as missing. */
  value: number | null | undefined;
  label?: string;
  /** False leaves the label undrawn. Default true. */
  showLabel?: boolean;
  unit?: string;
  /** Default: as many as it needs, up to two. */
  decimals?: number;
  /** Past these it takes the `warning` or `danger` colour, and an arrow shows which way. */
  limits?: Limits;
  /** The value is old: it is greyed, and says so. */
  stale?: boolean;
  /** It goes stale by itself this many milliseconds after `updatedAt`. */
  staleAfter?: number;
  /** When the value was last received, on the display's clock. */
  updatedAt?: number;
}

/** A measurement, ready to show. */
export interface Reading extends Pick<ReadingProps, 'label' | 'unit' | 'limits'> {
  readonly value: number | undefined;
  readonly text: string;
  /** The label, if it is drawn. */
  readonly caption: string | undefined;
  readonly stale: boolean;
  readonly reached: LimitName | undefined;
  /** The colour of its state; `undefined` when it is normal. */
  readonly tone: 'danger' | 'warning' | 'textDisabled' | undefined;
}

export const MEASUREMENT: ValueRule = {
  expected: 'a number, or null if there is none',
  accepts: (value) => typeof value === 'number' || value === null,
};

export function formatReading(locale: Locale, value: number | undefined, decimals: number | undefined): string {
  if (value === undefined) return '---';
  return locale.formatNumber(decimals === undefined ? Number(value.toFixed(2)) : value, decimals);
}

function useHasExpired(staleAfter: number | undefined, updatedAt: number | undefined): boolean {
  checkProp('staleAfter', staleAfter, POSITIVE);
  checkProp('updatedAt', updatedAt, FINITE);
  const [renders, renderAgain] = useReducer((count: number) => count + 1, 0);
  const now = useClock().now();
  const left = staleAfter === undefined || updatedAt === undefined ? undefined : updatedAt + staleAfter - now;
  useTimeout(renderAgain, left !== undefined && left > 0 ? left : undefined, `${updatedAt} ${renders}`);
  return left !== undefined && left <= 0;
}

/** Takes a measurement out of a component's props, and gives the other props too. */
export function useReading<Props extends ReadingProps>(props: Props): [Reading, Omit<Props, keyof ReadingProps>] {
  const { value: given, label, showLabel = true, unit, decimals, limits, ...rest } = props;
  const { stale: toldStale, staleAfter, updatedAt, ...others } = rest;
  checkProp('value', given, MEASUREMENT);
  checkProp('label', label, TEXT);
  checkProp('unit', unit, TEXT);
  checkProp('decimals', decimals, DECIMALS);
  checkLimits(limits);
  const value = typeof given === 'number' && Number.isFinite(given) ? given : undefined;
  if (staleAfter !== undefined && updatedAt === undefined && value !== undefined)
    throw new BlitkitError("staleAfter needs updatedAt: the time of the value's arrival, from useClock().now()");
  const stale = (useHasExpired(staleAfter, updatedAt) || Boolean(toldStale)) && value !== undefined;
  const text = formatReading(useLocale(), value, decimals);
  const live = value !== undefined && !stale;
  const reached = live ? limitReached(value, limits) : undefined;
  const tone = live ? reached && toneOf(reached) : 'textDisabled';
  const caption = showLabel ? label : undefined;
  return [
    { value, text, label, caption, unit, limits, stale, reached, tone },
    others as Omit<Props, keyof ReadingProps>,
  ];
}
