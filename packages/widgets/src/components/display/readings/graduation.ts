import { BlitkitError, checkProp, FINITE, type ValueRule } from '@blitkit/core';
import { type Font, textWidth } from '@blitkit/fonts';
import type { Color } from '@blitkit/scene';
import { useMemo } from 'react';
import { type Locale, useLocale } from '../../../locale/locale.tsx';
import type { Theme } from '../../../theme/theme.ts';
import { resolveColor, useFont, useTheme } from '../../../theme/theme-context.tsx';
import { facesOf } from '../../../theme/theme-faces.ts';
import { isLow, limitColor, listLimits } from './limits.ts';
import { type Range, shareOf } from './range.ts';
import { figuresOf, multiplesIn, scaleFor } from './scales.ts';
import { type ScaledReading, type SetpointProps, useSetpoint } from './use-scaled-reading.ts';

/** What a Meter and a LinearScale mark along their range. */
export interface GraduationProps extends SetpointProps {
  /** The band in which the value should lie, as `[low, high]`. */
  normal?: readonly [low: number, high: number];
}

/** The parts of a scale that stay as they are while the value moves. Places are shares of its length. */
export interface Graduation extends Range {
  /** Later ones paint over earlier ones. */
  readonly bands: readonly { readonly from: number; readonly to: number; readonly color: Color }[];
  readonly setpoint: number | undefined;
  readonly theme: Theme;
  readonly locale: Locale;
  readonly font: Font;
}

/** The marks along a scale, as shares of its length. */
export interface Ticks {
  readonly major: readonly { readonly share: number; readonly text: string }[];
  readonly minor: readonly number[];
}

const BAND: ValueRule = {
  expected: 'two numbers, as [low, high]',
  accepts: (band) => Array.isArray(band) && band.length === 2 && band.every(FINITE.accepts),
};
const LEAST_TICK_GAP = 5;
const MOST_STEPS = 10;

/** The same object until something but the value changes. */
export function useGraduation(reading: ScaledReading, { normal, setpoint: target }: GraduationProps): Graduation {
  checkProp('normal', normal, BAND);
  if (normal && normal[0] > normal[1])
    throw new BlitkitError(`normal must go from low to high, but is ${normal.join(' to ')}`);
  const [theme, locale, font] = [useTheme(), useLocale(), useFont('small')];
  const { min, max, limits, reached, format } = reading;
  const [low, high] = normal?.map((end) => format?.toDisplay(end) ?? end) ?? [];
  const setpoint = useSetpoint(target, reading);
  return useMemo(() => {
    const at = (value: number): number => shareOf(value, { min, max });
    const bands = [
      { from: 0, to: 1, color: theme.colors.control },
      ...(low === undefined
        ? []
        : [{ from: at(low), to: at(high), color: resolveColor(theme, facesOf(theme).limits.normalColor) }]),
      ...listLimits(limits).map(([name, limit]) => ({
        from: isLow(name) ? 0 : at(limit),
        to: isLow(name) ? at(limit) : 1,
        color: limitColor(theme, name, reached),
      })),
    ].filter(({ from, to }) => to > from);
    return { min, max, bands, setpoint: setpoint === undefined ? setpoint : at(setpoint), theme, locale, font };
  }, [min, max, limits, reached, low, high, setpoint, theme, locale, font]);
}

/**
 * The finest round ticks for a scale `length` pixels long whose figures `fit`. If none do, the coarsest go without.
 */
export function ticksOf(graduation: Graduation, length: number, fit: (major: Ticks['major']) => boolean): Ticks {
  const { locale, font } = graduation;
  const stepped = (steps: number): Ticks => {
    const scale = scaleFor(graduation, undefined, steps);
    const texts = figuresOf(scale, locale, (text) => textWidth(font, text) <= length / 6);
    const pixels = (scale.step / 2 / (scale.max / 2 - scale.min / 2)) * length;
    const parts = (scale.step.toExponential(1).startsWith('2.0') ? [4, 2] : [5]).find(
      (count) => pixels / count >= LEAST_TICK_GAP,
    );
    return {
      major: scale.ticks.map((value, index) => ({ share: shareOf(value, scale), text: texts[index] })),
      minor: parts ? multiplesIn(scale, scale.step / parts).map((value) => shareOf(value, scale)) : [],
    };
  };
  for (let steps = MOST_STEPS; steps > 0; steps--) {
    const ticks = stepped(steps);
    if (ticks.major.length > 1 && fit(ticks.major)) return ticks;
  }
  const { major, minor } = stepped(4);
  return { major: major.map(({ share }) => ({ share, text: '' })), minor };
}
