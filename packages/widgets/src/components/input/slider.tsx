import { clamp, type Size } from '@blitkit/core';
import { textWidth } from '@blitkit/fonts';
import type { SceneNode } from '@blitkit/scene';
import { type ReactNode, useCallback } from 'react';
import { useControl } from '../../input/use-control.ts';
import { useDirection } from '../../locale/direction.ts';
import { formatBounded, shorterForms } from '../../locale/format-reading.ts';
import { useLocale } from '../../locale/locale.tsx';
import type { PressEvent } from '../../renderer/links.ts';
import { useFaces, useFont, useTheme } from '../../theme/theme-context.tsx';
import { DrawnBox, Row } from '../layout/box.tsx';
import { Label } from '../layout/label.tsx';
import { Field, type InputProps } from './field.tsx';
import { decimalsOf, nearestValue, withUnit } from './range.ts';
import { useAdjustment } from './use-adjustment.ts';
import { itemProps } from './use-input.ts';

/** The props of `Slider`. */
export interface SliderProps extends InputProps<number> {
  /** Needed unless there is a `tag`. NaN is shown as dashes, and cannot be changed. */
  value?: number;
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
// A value beyond the range gets an exponent past this many characters, so that the track keeps its room.
const LONGEST_STRAY = 8;
const PERCENT = { min: 0, max: 100 };

/** A value on a track. It commits once, on release or on the encoder's second push. */
export function Slider(props: SliderProps): ReactNode {
  const theme = useTheme();
  const { colors, controlHeight, radius } = theme;
  const faces = useFaces();
  const locale = useLocale();
  const rtl = useDirection() === 'rtl';
  const font = useFont('body');
  const { input, range, unit, value, encoder, propose, release } = useAdjustment(props, PERCENT);
  const { actual, status, label, color, caption } = input;
  const { min, max } = range;
  const follow = ({ source, x, width }: PressEvent): void => {
    const along = (rtl ? width - x : x) - END;
    if (source === 'pointer') propose(nearestValue(range, min + (along / Math.max(1, width - 2 * END)) * (max - min)));
  };
  const control = useControl({
    dragAxis: 'x',
    onPressIn: follow,
    onDrag: follow,
    onPressOut: ({ cancelled }) => release(cancelled),
    ...encoder,
  });

  const { pressed, disabled } = control;
  const share = value === undefined ? value : max > min ? clamp((value - min) / (max - min), 0, 1) : 0;
  const active = status === 'idle' ? colors.accent : status === 'pending' ? colors.warning : colors.danger;
  const [filled, empty] = disabled ? [colors.textDisabled, colors.controlDisabled] : [active, colors.control];
  const draw = useCallback(
    (size: Size): SceneNode[] => {
      const length = Math.max(0, size.width - 2 * END);
      // A thumb anywhere would be a value.
      if (share === undefined)
        return [{ type: 'rect', x: END, y: (size.height >> 1) - 1, width: length, height: 2, fill: filled }];
      const at = END + Math.round((rtl ? 1 - share : share) * length);
      return faces.slider(size, { from: END, at, to: END + length, rtl, filled, empty, pressed, disabled }, theme);
    },
    [share, rtl, filled, empty, pressed, disabled, faces, theme],
  );
  const decimals = decimalsOf(range);
  const longest = Math.max(LONGEST_STRAY, ...[min, max].map((end) => formatBounded(locale, end, decimals).length));
  const text = (number: number | undefined): string => {
    const forms = shorterForms(locale, number, formatBounded(locale, number, decimals));
    return withUnit(forms.find((form) => form.length <= longest) ?? forms[0], unit);
  };
  // As wide as its widest value, so that the track keeps its length under the finger.
  const valueWidth = Math.max(...[min, max, actual].map((number) => textWidth(font, text(number))));
  const item = itemProps(props, 'min', 'max', 'step', 'unit', 'showValue', 'onPreview');
  return (
    <Field caption={caption} inputWidth="65%" {...item}>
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
        {(props.showValue ?? true) && (
          <Label font={font} color={color} align="end" minWidth={valueWidth} flexShrink={0}>
            {text(value)}
          </Label>
        )}
      </Row>
    </Field>
  );
}
