import { BlitkitError, checkProp, FINITE, POSITIVE, TEXT, type ValueRule } from '@blitkit/core';
import type { Tag } from '@blitkit/plant';
import { useEffect, useReducer } from 'react';
import { formatReading } from '../../../locale/format-reading.ts';
import { DECIMALS, useLocale } from '../../../locale/locale.tsx';
import type { TagFormat } from '../../../tags/tag-format.ts';
import { useDrawnTag } from '../../../tags/use-tag.ts';
import { useClock } from '../../../time/hooks.ts';
import { checkLimits, type LimitName, type Limits, limitReached, toneOf } from './limits.ts';

/** A measurement, as Readout, Gauge, Meter and the bars take it. */
export interface ReadingProps {
  /** `undefined`, `null`, NaN and the infinities are shown as missing. */
  value?: number | null | undefined;
  /** Gives the value, its quality and its description. Props that are given win, and are in the tag's stored unit. */
  tag?: Tag;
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
export interface Reading extends Pick<ReadingProps, 'label' | 'unit' | 'decimals' | 'limits'> {
  readonly value: number | undefined;
  readonly text: string;
  /** The label, if it is drawn. */
  readonly caption: string | undefined;
  readonly stale: boolean;
  readonly reached: LimitName | undefined;
  /** The colour of its state; `undefined` when it is normal. */
  readonly tone: 'danger' | 'warning' | 'textDisabled' | undefined;
  /** How its tag is shown, if it has one. */
  readonly format: TagFormat | undefined;
}

export const MEASUREMENT: ValueRule = {
  expected: 'a number, or null if there is none',
  accepts: (value) => typeof value === 'number' || value === null,
};

function useHasExpired(staleAfter: number | undefined, updatedAt: number | undefined): boolean {
  checkProp('staleAfter', staleAfter, POSITIVE);
  checkProp('updatedAt', updatedAt, FINITE);
  const [renders, renderAgain] = useReducer((count: number) => count + 1, 0);
  const clock = useClock();
  const deadline = staleAfter === undefined || updatedAt === undefined ? Infinity : updatedAt + staleAfter;
  const expired = deadline < Infinity && deadline <= clock.now();
  useEffect(() => {
    if (deadline < Infinity && !expired) return clock.after(Math.max(0, deadline - clock.now()), renderAgain);
  }, [clock, deadline, expired, renders]);
  return expired;
}

/** Takes a measurement out of a component's props, and gives the other props too. */
export function useReading<Props extends ReadingProps>(props: Props): [Reading, Omit<Props, keyof ReadingProps>] {
  const { value: given, tag, label, showLabel = true, unit, decimals, limits, ...rest } = props;
  const { stale: toldStale, staleAfter, updatedAt, ...others } = rest;
  checkProp('value', given, MEASUREMENT);
  checkProp('label', label, TEXT);
  checkProp('unit', unit, TEXT);
  checkProp('decimals', decimals, DECIMALS);
  checkLimits(limits);
  const locale = useLocale();
  const view = useDrawnTag(props);
  const shown = view ?? { value: given, label, unit, decimals, limits };
  const value = typeof shown.value === 'number' && Number.isFinite(shown.value) ? shown.value : undefined;
  const known = value !== undefined || typeof shown.value === 'string' || typeof shown.value === 'boolean';
  if (staleAfter !== undefined && updatedAt === undefined && known)
    throw new BlitkitError("staleAfter needs updatedAt: the time of the value's arrival, from useClock().now()");
  const stale = (useHasExpired(staleAfter, updatedAt) || Boolean(toldStale || view?.stale)) && known;
  const reached = value === undefined || stale ? undefined : limitReached(value, shown.limits);
  const reading: Reading = {
    value,
    text: view?.text ?? formatReading(locale, value, decimals),
    label: shown.label,
    caption: showLabel ? shown.label : undefined,
    unit: shown.unit,
    decimals: shown.decimals,
    limits: shown.limits,
    stale,
    reached,
    tone: known && !stale ? reached && toneOf(reached) : 'textDisabled',
    format: view,
  };
  return [reading, others as Omit<Props, keyof ReadingProps>];
}
