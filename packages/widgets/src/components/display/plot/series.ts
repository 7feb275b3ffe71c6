import { checkProp, isRecord, oneOf, requireProp, TEXT, type ValueRule } from '@blitkit/core';
import type { Tag } from '@blitkit/plant';
import type { Color } from '@blitkit/scene';
import { formatReading } from '../../../locale/format-reading.ts';
import { DECIMALS, type ResolvedLocale, useLocale } from '../../../locale/locale.tsx';
import { isTag, type TagFormat } from '../../../tags/tag-format.ts';
import { useTagFormats } from '../../../tags/use-tag.ts';
import type { ColorProp } from '../../../theme/theme.ts';
import { resolveColor, useTheme } from '../../../theme/theme-context.tsx';

export type Side = 'left' | 'right';

/** What the series of a Trend and of a Chart have in common. */
export interface SeriesProps {
  /** Gives the label, unit, decimals, range and display units, and names the series in a plant's history. */
  readonly tag?: Tag;
  /** Puts it in the legend. */
  readonly label?: string;
  readonly unit?: string;
  /** Of its value in the legend. */
  readonly decimals?: number;
  /** Default: the next of the theme's `series`. */
  readonly color?: ColorProp;
  /** Default `left`. */
  readonly axis?: Side;
}

/** A value that has a name. */
export interface State {
  readonly value: number;
  readonly label: string;
}

/** A series as it is shown. */
export interface Series extends Pick<SeriesProps, 'label' | 'unit' | 'decimals'> {
  readonly color: Color;
  readonly axis: Side;
  readonly format: TagFormat | undefined;
  /** All that it can be, if its tag is a boolean or has states. */
  readonly states: readonly State[] | undefined;
  toDisplay(stored: number): number;
}

const SERIES: ValueRule = {
  expected: "an array such as [{ key: 'level', label: 'Level' }]",
  accepts: (series) => Array.isArray(series) && series.length > 0,
};
const ONE_SERIES: ValueRule = { expected: 'an object', accepts: isRecord };
const PLOTTED_TAG: ValueRule = {
  expected: 'a tag that holds a number or a boolean',
  accepts: (tag) => isTag(tag) && tag.type !== 'string',
};
const SIDES: ValueRule = oneOf(['left', 'right']);

const same = (value: number): number => value;

function statesOf(tag: Tag | undefined, format: TagFormat | undefined, { words }: ResolvedLocale): State[] | undefined {
  if (format?.options) return format.options.map(({ value, label }) => ({ value: Number(value), label }));
  return tag?.type === 'boolean' ? [words.off, words.on].map((label, value) => ({ value, label })) : undefined;
}

export function useSeries(series: readonly SeriesProps[]): Series[] {
  requireProp('series', series, SERIES);
  for (const [index, each] of series.entries()) {
    requireProp(`series[${index}]`, each, ONE_SERIES);
    checkProp(`series[${index}].tag`, each.tag, PLOTTED_TAG);
    checkProp(`series[${index}].axis`, each.axis, SIDES);
    checkProp(`series[${index}].unit`, each.unit, TEXT);
    checkProp(`series[${index}].decimals`, each.decimals, DECIMALS);
  }
  const theme = useTheme();
  const locale = useLocale();
  const formats = useTagFormats(
    series.map(({ tag }) => tag),
    series,
  );
  return series.map((each, index) => {
    const format = formats[index];
    const { label, unit, decimals } = format ?? each;
    const color = resolveColor(
      theme,
      each.color ?? theme.series[index % theme.series.length],
      `series[${index}].color`,
    );
    const states = statesOf(each.tag, format, locale);
    return {
      label,
      unit,
      decimals,
      color,
      axis: each.axis ?? 'left',
      format,
      states,
      toDisplay: format?.toDisplay ?? same,
    };
  });
}

/** A value that is in the unit shown, without that unit. */
export function valueText({ states, decimals }: Series, value: number | undefined, locale: ResolvedLocale): string {
  return states?.find((state) => state.value === value)?.label ?? formatReading(locale, value, decimals);
}
