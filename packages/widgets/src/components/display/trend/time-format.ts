import { useMemo } from 'react';
import { type DateFormats, dateFormats } from '../../../locale/dates.ts';
import { formatReading } from '../../../locale/format-reading.ts';
import { type ResolvedLocale, useLocale } from '../../../locale/locale.tsx';
import { fillIn } from '../../../locale/words.ts';
import type { Range } from '../readings/range.ts';
import { multiplesIn } from '../readings/scales.ts';

export const [SECOND, MINUTE, HOUR, DAY]: readonly number[] = [1000, 60_000, 3_600_000, 86_400_000];

/** The round times between ticks. Longer ones are whole days. */
export const TIME_STEPS: readonly number[] = [
  ...[0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30].map((count) => count * SECOND),
  ...[1, 2, 5, 10, 15, 30].map((count) => count * MINUTE),
  ...[1, 2, 3, 6, 12, 24].map((count) => count * HOUR),
];

/** The shortest round time that is as long as `least`. */
export function timeStep(least: number): number {
  return TIME_STEPS.find((each) => each >= least) ?? Math.ceil(least / DAY) * DAY;
}

/** How the times that scroll along an axis are placed and written. */
export interface TimeFormat {
  ticksIn(period: Range, step: number): number[];
  tickText(time: number, step: number): string;
  /** A text as wide as a tick's. */
  sample(step: number): string;
  /** The cursor's time, with its date unless that is today's. */
  exactText(time: number, now: number): string;
  /** The date, unless it is today's. */
  dateText(time: number, now: number): string | undefined;
}

/** An age, which is negative, in the unit that suits `step`. */
export function ageText(locale: ResolvedLocale, age: number, step: number): string {
  if (age === 0) return '0';
  const { ageSeconds, ageMinutes, ageHours } = locale.words;
  const [unit, phrase] = step < MINUTE ? [SECOND, ageSeconds] : step < HOUR ? [MINUTE, ageMinutes] : [HOUR, ageHours];
  return fillIn(phrase, { count: formatReading(locale, age / unit, undefined) });
}

const DAY_AND_MONTH: Intl.DateTimeFormatOptions = { month: 'short', day: 'numeric' };
/** 22:48:48 on 28 December 2000: wide in any language. */
const WIDE_TIME = 978_043_728_000;

function clockFormat(dates: DateFormats): TimeFormat {
  const offsetAt = (time: number): number => {
    const { year, month, day, hour, minute, second } = dates.toDateParts(time);
    return Date.UTC(year, month - 1, day, hour, minute, second) - Math.floor(time / SECOND) * SECOND;
  };
  const toTheMinute: Intl.DateTimeFormatOptions = { hour: dates.hour12 ? 'numeric' : '2-digit', minute: '2-digit' };
  const dayOf = (time: number): number => Math.floor((time + offsetAt(time)) / DAY);
  const timeText = (time: number, step: number): string => {
    if (step >= DAY) return dates.formatDate(time, DAY_AND_MONTH);
    return dates.formatTime(
      time,
      step >= MINUTE ? toTheMinute : step < SECOND ? { fractionalSecondDigits: 1 } : undefined,
    );
  };
  const dateText = (time: number, now: number): string | undefined =>
    dayOf(time) === dayOf(now) ? undefined : dates.formatDate(time, DAY_AND_MONTH);
  return {
    ticksIn({ min, max }, step) {
      // Round times of the wall clock, on both sides of any change of the clocks.
      const offsets = [...new Set([min, min / 2 + max / 2, max].map(offsetAt))];
      const ticksAt = (offset: number): number[] =>
        multiplesIn({ min: min + offset, max: max + offset }, step)
          .map((wall) => wall - offset)
          .filter((time) => (offsets.length === 1 && step < DAY) || offsetAt(time) === offset);
      return offsets.flatMap(ticksAt).sort((a, b) => a - b);
    },
    tickText: (time, step) => timeText(time, step >= MINUTE && (time + offsetAt(time)) % DAY === 0 ? DAY : step),
    sample: (step) => timeText(WIDE_TIME, step),
    exactText: (time, now) => `${dateText(time, now) ?? ''} ${dates.formatTime(time)}`.trim(),
    dateText,
  };
}

/** The format of an app's own function, or of the clock in a time zone. Without either, the axis has ages. */
export function useTimeFormat(
  formatTime: ((time: number) => string) | undefined,
  clock: boolean,
  timeZone: string | undefined,
): TimeFormat | undefined {
  const locale = useLocale();
  return useMemo(() => {
    if (!formatTime)
      return clock ? clockFormat(timeZone === undefined ? locale : dateFormats(locale.tag, timeZone)) : undefined;
    const text = (time: number): string => formatTime(time);
    return { ticksIn: multiplesIn, tickText: text, sample: () => text(0), exactText: text, dateText: () => undefined };
  }, [formatTime, clock, timeZone, locale]);
}
