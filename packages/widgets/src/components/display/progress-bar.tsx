import { COUNT, checkProp, type Size } from '@blitkit/core';
import type { SceneNode } from '@blitkit/scene';
import { type ReactNode, useMemo } from 'react';
import { useDirection } from '../../locale/direction.ts';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { ORIENTATION, type Orientation } from '../../renderer/orientation.ts';
import type { ColorProp } from '../../theme/theme.ts';
import { resolveColor, useTheme } from '../../theme/theme-context.tsx';
import { useNow } from '../../time/hooks.ts';
import { DrawnBox } from '../layout/box.tsx';
import { type Bar, drawBar, MARKS_BREADTH } from './readings/bar.ts';
import { type LimitName, type Limits, limitColor, listLimits } from './readings/limits.ts';
import { type Range, shareOf } from './readings/range.ts';
import { ReadingFrame } from './readings/reading-frame.tsx';
import { type ScaledReadingProps, useScaledReading } from './readings/use-scaled-reading.ts';

/** The props of `ProgressBar`. */
export interface ProgressBarProps extends ScaledReadingProps, ItemProps {
  /** Default `accent`. */
  color?: ColorProp;
  /** Write the value and its unit beside the label. Default: if there is a label. */
  showValue?: boolean;
  /** `vertical` fills upwards, as a tank does. Default `horizontal`. */
  orientation?: Orientation;
  /** @deprecated Use `orientation="vertical"`. */
  vertical?: boolean;
  /** Of the bar. Default 10. */
  thickness?: number;
  /** Work of unknown length: a block goes to and fro. */
  indeterminate?: boolean;
}

type BarViewProps = Omit<Bar, 'mirrored' | 'marks'> &
  Range & { readonly limits: Limits; readonly reached: LimitName | undefined; readonly thickness: number };

const SWEEP = { stepMs: 100, periodMs: 2400, share: 0.25 } as const;

function BarView({ limits, reached, min, max, thickness, ...shape }: BarViewProps): ReactNode {
  const theme = useTheme();
  const marks = useMemo(
    () =>
      listLimits(limits)
        .filter(([, at]) => at >= min && at <= max)
        .map(([name, at]) => ({ share: shareOf(at, { min, max }), color: limitColor(theme, name, reached) })),
    [limits, reached, min, max, theme],
  );
  const bar: Bar = { marks, mirrored: useDirection() === 'rtl', ...shape };
  const breadth = thickness + (marks.length > 0 ? MARKS_BREADTH : 0);
  const draw = (size: Size): SceneNode[] => drawBar(size, bar, theme);
  return bar.vertical ? (
    <DrawnBox width={breadth} minHeight={thickness} flexGrow={1} draw={draw} />
  ) : (
    <DrawnBox height={breadth} minWidth={thickness} draw={draw} />
  );
}

/** The only kind of bar that needs a timer. */
function SweepingBar(props: BarViewProps): ReactNode {
  const phase = (useNow(SWEEP.stepMs) / SWEEP.periodMs) % 1;
  const from = (1 - Math.abs(2 * phase - 1)) * (1 - SWEEP.share);
  return <BarView {...props} from={from} to={from + SWEEP.share} />;
}

/** A bar for progress or for a level, with marks at its limits. */
export function ProgressBar(props: ProgressBarProps): ReactNode {
  const [reading, others] = useScaledReading(props);
  const { caption, value, tone, min, max, limits } = reading;
  const { color = 'accent', orientation, vertical: alias = false, ...rest } = others;
  const { thickness = 10, indeterminate = false, showValue = Boolean(caption) && !indeterminate, ...box } = rest;
  checkProp('orientation', orientation, ORIENTATION);
  checkProp('thickness', thickness, COUNT);
  const theme = useTheme();
  const vertical = orientation ? orientation === 'vertical' : alias;
  const View = indeterminate ? SweepingBar : BarView;
  const bar = (
    <View
      from={0}
      to={shareOf(value ?? min, { min, max })}
      color={resolveColor(theme, indeterminate ? color : (tone ?? color))}
      limits={limits}
      reached={reading.reached}
      min={min}
      max={max}
      thickness={thickness}
      vertical={vertical}
    />
  );
  return (
    <ReadingFrame role="progressbar" reading={reading} showValue={showValue} vertical={vertical} {...box}>
      {bar}
    </ReadingFrame>
  );
}
