import { Chart, type ChartProps, type ChartSeries, useTag } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { useText } from '../language/languages.ts';
import { durationOf, profileOf, type Recipe } from '../oven/recipe.ts';
import { average, isRunning, tags } from '../oven/tags.ts';

interface ProfileChartProps extends Omit<ChartProps, 'series'> {
  recipe: Recipe;
  /** Adds what the oven did in its latest batch. */
  showCurve: boolean;
}

/** A recipe's profile, against the real curve. */
export function ProfileChart({ recipe, showCurve, ...chart }: ProfileChartProps): ReactNode {
  const text = useText();
  const [state, elapsed] = [useTag(tags.state), useTag(tags.elapsed)];
  const points = profileOf(recipe);
  const series: ChartSeries[] = [
    { tag: tags.setpoint, label: text('Recipe'), points, dashed: true, color: 'textMuted' },
  ];
  if (showCurve) series.push({ tag: average, color: 'info' });
  const live = showCurve && state.quality === 'good' && isRunning(state.value);
  return (
    <Chart
      series={series}
      timer={tags.elapsed}
      timeUnit={60_000}
      marker={live ? elapsed.value : undefined}
      xMin={0}
      xMax={Math.max(1, durationOf(recipe))}
      xUnit={text('min')}
      {...chart}
    />
  );
}
