import type { Size } from '@blitkit/core';
import { COUNT, checkProp } from '@blitkit/core';
import type { Color, SceneNode } from '@blitkit/scene';
import type { ReactNode } from 'react';
import type { ItemProps } from '../../renderer/layout-props.ts';
import { ORIENTATION, type Orientation } from '../../renderer/orientation.ts';
import type { ColorProp, Theme } from '../../theme/theme.ts';
import { resolveColor, useTheme } from '../../theme/theme-context.tsx';
import { facesOf } from '../../theme/theme-faces.ts';
import { useNow } from '../../time/hooks.ts';
import { Box, DrawnBox, Row } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';
import { Caption } from './caption.tsx';
import { listLimits, toneOf } from './readings/limits.ts';
import { checkRange, shareOf } from './readings/range.ts';
import { ReadingState } from './readings/reading-state.tsx';
import { type ReadingProps, useReading } from './readings/use-reading.ts';

/** The props of `ProgressBar`. */
export interface ProgressBarProps extends Omit<ReadingProps, 'value'>, Partial<Pick<ReadingProps, 'value'>>, ItemProps {
  /** Default 0. */
  min?: number;
  /** Default 100. */
  max?: number;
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

interface Bar {
  /** The filled stretch, in shares of the length. */
  readonly from: number;
  readonly to: number;
  readonly color: Color;
  readonly marks: readonly { share: number; color: Color }[];
  readonly vertical: boolean;
}

const SWEEP = { stepMs: 100, periodMs: 2400, share: 0.25 } as const;
const MARK = { gap: 2, length: 4, width: 2 } as const;

function drawBar(size: Size, { from, to, color, marks, vertical }: Bar, theme: Theme): SceneNode[] {
  const { colors, antialias } = theme;
  const outlined = facesOf(theme).bar.track === 'outline';
  const length = vertical ? size.height : size.width;
  const breadth = Math.max(0, (vertical ? size.width : size.height) - (marks.length > 0 ? MARK.gap + MARK.length : 0));
  const place = (start: number, extent: number, side: number, across: number): Size & { x: number; y: number } =>
    vertical
      ? { x: side, y: length - start - extent, width: across, height: extent }
      : { x: start, y: side, width: extent, height: across };
  const inset = outlined && Math.min(length, breadth) > 4 ? 2 : 0;
  const room = length - 2 * inset;
  const corners = { radius: outlined ? 0 : Math.min(theme.radius, breadth >> 1), antialias };
  const track = outlined ? { stroke: colors.outline } : { fill: colors.control };
  // A full bar, clipped to the value: its moving end is square, so a change costs one plain fill.
  const { x, y, ...clip } = place(
    inset + Math.round(from * room),
    Math.round((to - from) * room),
    inset,
    breadth - 2 * inset,
  );
  const full: SceneNode = { type: 'rect', ...place(0, length, 0, breadth), fill: color, ...corners };
  return [
    { type: 'rect', ...place(0, length, 0, breadth), ...track, ...corners },
    { type: 'group', x, y, clip, children: [{ type: 'group', x: -x, y: -y, children: [full] }] },
    ...marks.map((mark): SceneNode => {
      const start = Math.round(mark.share * (length - MARK.width));
      return { type: 'rect', ...place(start, MARK.width, breadth + MARK.gap, MARK.length), fill: mark.color };
    }),
  ];
}

/** A bar for progress or for a level, with marks at its limits. */
export function ProgressBar(props: ProgressBarProps): ReactNode {
  const [reading, others] = useReading({ value: undefined, ...props });
  const { label, unit, value, text, tone } = reading;
  const {
    min = 0,
    max = 100,
    color = 'accent',
    orientation,
    vertical: alias = false,
    thickness = 10,
    ...rest
  } = others;
  const { indeterminate = false, showValue = Boolean(reading.caption) && !indeterminate, ...box } = rest;
  checkProp('orientation', orientation, ORIENTATION);
  const vertical = orientation ? orientation === 'vertical' : alias;
  const range = { min, max };
  checkRange(range);
  checkProp('thickness', thickness, COUNT);
  const theme = useTheme();
  const phase = (useNow(indeterminate ? SWEEP.stepMs : undefined) / SWEEP.periodMs) % 1;
  const from = indeterminate ? (1 - Math.abs(2 * phase - 1)) * (1 - SWEEP.share) : 0;
  const bar: Bar = {
    from,
    to: indeterminate ? from + SWEEP.share : shareOf(value ?? min, range),
    color: resolveColor(theme, indeterminate ? color : (tone ?? color)),
    marks: listLimits(reading.limits)
      .filter(([, at]) => at >= min && at <= max)
      .map(([name, at]) => ({ share: shareOf(at, range), color: theme.colors[toneOf(name)] })),
    vertical,
  };
  const breadth = thickness + (bar.marks.length > 0 ? MARK.gap + MARK.length : 0);
  const caption = reading.caption ? <Caption flexGrow={vertical ? 0 : 1}>{reading.caption}</Caption> : null;
  const figure = showValue ? (
    <Row gap={4} alignItems="center">
      <ReadingState reading={reading} />
      <Label font="small" color={tone} wrap={false} flexShrink={0}>
        {unit ? `${text} ${unit}` : text}
      </Label>
    </Row>
  ) : null;
  const draw = (size: Size): SceneNode[] => drawBar(size, bar, theme);
  return (
    <Box role="progressbar" name={label} value={value} gap={4} alignItems={vertical ? 'center' : 'stretch'} {...box}>
      {vertical ? (
        <>
          {caption}
          <DrawnBox width={breadth} minHeight={thickness} flexGrow={1} draw={draw} />
          {figure}
        </>
      ) : (
        <>
          <Row hidden={!caption && !figure} gap={theme.spacing} justifyContent="flex-end">
            {caption}
            {figure}
          </Row>
          <DrawnBox height={breadth} minWidth={thickness} draw={draw} />
        </>
      )}
    </Box>
  );
}
