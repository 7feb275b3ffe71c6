import { checkProp } from '@blitkit/core';
import { type ReactNode, useCallback, useMemo } from 'react';
import { useDirection } from '../../locale/direction.ts';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { ORIENTATION, type Orientation } from '../../renderer/orientation.ts';
import { useSize } from '../../renderer/use-size.ts';
import type { ColorProp } from '../../theme/theme.ts';
import { resolveColor } from '../../theme/theme-context.tsx';
import { DrawnBox } from '../layout/box.tsx';
import { type GraduationProps, useGraduation } from './readings/graduation.ts';
import { shareOf } from './readings/range.ts';
import { ReadingFrame } from './readings/reading-frame.tsx';
import { drawPointer, drawRuler, rulerBreadth, rulerTicks, travelOf } from './readings/ruler.ts';
import { type ScaledReadingProps, useScaledReading } from './readings/use-scaled-reading.ts';

/** The props of `LinearScale`. */
export interface LinearScaleProps extends ScaledReadingProps, GraduationProps, ItemProps {
  /** `vertical` rises upwards. Default `horizontal`. */
  orientation?: Orientation;
  /** Of the pointer, within the limits. Default `text`. */
  color?: ColorProp;
  /** Write the number and its unit. Default true. */
  showValue?: boolean;
}

const LEAST_LENGTH = 60;

/** A pointer that moves along a straight scale, with ticks, a normal band, limits and a setpoint. */
export function LinearScale(props: LinearScaleProps): ReactNode {
  const [reading, { orientation, color = 'text', showValue = true, normal, setpoint, ...box }] =
    useScaledReading(props);
  checkProp('orientation', orientation, ORIENTATION);
  const graduation = useGraduation(reading, props);
  const [vertical, mirrored] = [orientation === 'vertical', useDirection() === 'rtl'];
  const [size, onLayout] = useSize();
  const length = (vertical ? size?.height : size?.width) ?? LEAST_LENGTH;
  const { area, shape, ruler } = useMemo(() => {
    const ticks = rulerTicks(graduation, length, vertical);
    const breadth = rulerBreadth(graduation, ticks, vertical);
    const area = vertical ? { width: breadth, height: length } : { width: length, height: breadth };
    const shape = { vertical, mirrored };
    return { area, shape, ruler: drawRuler(area, shape, graduation, ticks) };
  }, [graduation, length, vertical, mirrored]);
  const { value, tone, stale } = reading;
  const share = value === undefined ? value : Math.round(shareOf(value, reading) * travelOf(length)) / travelOf(length);
  const ink = resolveColor(graduation.theme, tone ?? color);
  const draw = useCallback(
    () => (share === undefined ? [ruler] : [ruler, drawPointer(area, shape, share, ink)]),
    [ruler, area, shape, share, ink],
  );
  return (
    <ReadingFrame role="meter" reading={reading} showValue={showValue || stale} vertical={vertical} {...box}>
      {vertical ? (
        <DrawnBox width={area.width} minHeight={LEAST_LENGTH} flexGrow={1} draw={draw} onLayout={onLayout} />
      ) : (
        <DrawnBox height={area.height} minWidth={LEAST_LENGTH} draw={draw} onLayout={onLayout} />
      )}
    </ReadingFrame>
  );
}
