import { Trend, type TrendTagSeries, type TrendView, useStore } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { useText } from '../language/languages.ts';
import { preferences } from '../oven/plant.ts';
import { tags, ZONES } from '../oven/tags.ts';

const SERIES: readonly TrendTagSeries[] = [
  ...ZONES.map(({ temperature }) => ({ tag: temperature })),
  { tag: tags.setpoint, color: 'textMuted' },
];

function keepSpan({ span }: TrendView): unknown {
  return span === preferences.get().trendSpan || preferences.set({ ...preferences.get(), trendSpan: span });
}

export function Trends(): ReactNode {
  const span = useStore(preferences, ({ trendSpan }) => trendSpan);
  return (
    <Trend
      label={useText()('Temperatures')}
      series={SERIES}
      span={span}
      minSpan={60_000}
      interactive
      onViewChange={keepSpan}
    />
  );
}
