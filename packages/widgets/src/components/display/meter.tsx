import { checkProp, wholeBetween } from '@blitkit/core';
import { type ReactNode, useCallback, useMemo } from 'react';
import type { ItemProps } from '../../renderer/layout-props.ts';
import type { ColorProp, FontProp } from '../../theme/theme.ts';
import { resolveColor } from '../../theme/theme-context.tsx';
import { Box, DrawnBox } from '../layout/box.tsx';
import { Caption } from './readings/caption.tsx';
import { type GraduationProps, useGraduation } from './readings/graduation.ts';
import { drawMeterFace, drawNeedle, meterHeight, needleSteps } from './readings/needle-dial.ts';
import { shareOf } from './readings/range.ts';
import { ReadingBox } from './readings/reading-box.tsx';
import { type ScaledReadingProps, useScaledReading } from './readings/use-scaled-reading.ts';

/** The props of `Meter`. */
export interface MeterProps extends ScaledReadingProps, GraduationProps, ItemProps {
  /** The dial's width. Default 140. */
  size?: number;
  /** Of the needle, within the limits. Default `text`. */
  color?: ColorProp;
  /** Write the number under the dial. Default true. */
  showValue?: boolean;
  /** Of the number. Default `title`. */
  font?: FontProp;
}

const SIZE = wholeBetween(64, 2048);

/** A needle on a half circle, with ticks, a normal band, limits and a setpoint. */
export function Meter(props: MeterProps): ReactNode {
  const [reading, others] = useScaledReading(props);
  const { size = 140, color = 'text', showValue = true, font = 'title', normal, setpoint, ...box } = others;
  checkProp('size', size, SIZE);
  const { label, caption, value, tone, stale } = reading;
  const graduation = useGraduation(reading, props);
  const { theme } = graduation;
  const face = useMemo(() => drawMeterFace(size, graduation), [size, graduation]);
  const steps = needleSteps(size);
  const share = value === undefined ? value : Math.round(shareOf(value, reading) * steps) / steps;
  const ink = resolveColor(theme, tone ?? color);
  const draw = useCallback(() => [face, ...drawNeedle(size, share, ink, theme)], [face, size, share, ink, theme]);
  return (
    <Box role="meter" name={label} value={value} alignItems="center" {...box}>
      <DrawnBox width={size} height={meterHeight(size)} draw={draw} />
      {/* A grey needle alone would not say that it is stale. */}
      {showValue || stale ? (
        <ReadingBox reading={{ ...reading, caption: undefined }} font={font} align="center" width={size} />
      ) : null}
      <Caption maxWidth="100%">{caption}</Caption>
    </Box>
  );
}
