import { clamp, FINITE, type Size } from '@blitkit/core';
import { textWidth } from '@blitkit/fonts';
import type { SceneNode } from '@blitkit/scene';
import { type ReactNode, useCallback } from 'react';
import { useControl } from '../../input/use-control.ts';
import { useLocale } from '../../locale/locale.tsx';
import type { PressEvent } from '../../renderer/links.ts';
import { useFaces, useFont, useTheme } from '../../theme/theme-context.tsx';
import { DrawnBox, Row } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';
import { Field, type InputProps, valueColor } from './field.tsx';
import { checkedRange, cleanNumber, decimalsOf, nearestValue, withUnit } from './range.ts';
import { useAdjustment } from './use-adjustment.ts';

/** The props of `Slider`. */
export interface SliderProps extends InputProps<number> {
  value: number;
  /** Default 0. */
  min?: number;
  /** Default 100. */
  max?: number;
  /** Default 1. */
  step?: number;
  unit?: string;
  /** Write the value beside the track. Default true. */
  showValue?: boolean;
  /** Told each value that the thumb passes, and `undefined` when the edit ends. Do not move a machine from here. */
  onPreview?: (value: number | undefined) => unknown;
}

// From the edge to the thumb's middle at either end, leaving room for the focus ring.
const END = 14;

/** A value on a track. It commits once, on release or on the encoder's second push. */
export function Slider(props: SliderProps): ReactNode {
  const {
    value: actual,
    min = 0,
    max = 100,
    step = 1,
    unit,
    showValue = true,
    onChange,
    onPreview,
    label,
    disabled,
    autoFocus,
    ...item
  } = props;
  const range = checkedRange(actual, { min, max, step }, FINITE);
  const theme = useTheme();
  const { colors, controlHeight, radius } = theme;
  const faces = useFaces();
  const { formatNumber } = useLocale();
  const font = useFont('body');
  const { value, status, error, encoder, propose, release } = useAdjustment(
    cleanNumber(actual),
    range,
    onChange,
    label,
    onPreview,
  );
  const follow = ({ source, x, width }: PressEvent): void => {
    if (source === 'pointer')
      propose(nearestValue(range, min + ((x - END) / Math.max(1, width - 2 * END)) * (max - min)));
  };
  const control = useControl({
    ...encoder,
    disabled,
    autoFocus,
    dragAxis: 'x',
    onPressIn: follow,
    onDrag: follow,
    onPressOut: ({ cancelled }) => release(cancelled),
  });

  const share = max > min ? clamp((value - min) / (max - min), 0, 1) : 0;
  const active = { idle: colors.accent, pending: colors.warning, failed: colors.danger }[status];
  const [filled, empty] = disabled ? [colors.textDisabled, colors.controlDisabled] : [active, colors.control];
  const { pressed, disabled: inert } = control;
  const draw = useCallback(
    (size: Size): SceneNode[] => {
      const length = Math.max(0, size.width - 2 * END);
      const travel = { from: END, at: END + Math.round(share * length), to: END + length };
      return faces.slider(size, { ...travel, filled, empty, pressed, disabled: inert }, theme);
    },
    [share, filled, empty, pressed, inert, faces, theme],
  );
  const text = (number: number): string => withUnit(formatNumber(number, decimalsOf(range)), unit);
  // As wide as its widest value, so that the track keeps its length under the finger.
  const valueWidth = Math.max(...[min, max, actual].map((number) => textWidth(font, text(number))));
  return (
    <Field label={label} error={error} disabled={disabled} inputWidth="65%" {...item}>
      <Row gap={4}>
        <DrawnBox
          role="slider"
          name={label}
          value={value}
          commitStatus={status}
          flexGrow={1}
          minWidth={2 * controlHeight}
          height={controlHeight}
          radius={radius}
          draw={draw}
          control={control}
        />
        {showValue && (
          <Label font={font} color={valueColor(status, disabled)} align="right" minWidth={valueWidth} flexShrink={0}>
            {text(value)}
          </Label>
        )}
      </Row>
    </Field>
  );
}
