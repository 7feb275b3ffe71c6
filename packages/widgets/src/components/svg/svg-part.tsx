import { BlitkitError, NOWHERE, requireProp, TEXT } from '@blitkit/core';
import type { TagValue } from '@blitkit/plant';
import type { PartLook } from '@blitkit/scene';
import { type ReactNode, use, useLayoutEffect, useMemo } from 'react';
import { useControl } from '../../input/use-control.ts';
import { useTagFormats } from '../../tags/use-tag.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Box, DrawnBox } from '../layout/box.tsx';
import { labelled } from '../layout/label.tsx';
import type { SvgPartProps } from './part-props.ts';
import { qualityMark } from './quality-mark.ts';
import { SvgContext } from './svg-context.ts';
import { usePartLook } from './use-part-look.ts';

/** The focus ring lies this far outside the element. */
const RING_ROOM = 3;
const PRESSED_OPACITY = 0.6;

/** Makes one element of the `Svg` around it live: recoloured, hidden, turned, filled, flowing, pressable, or a place for children. */
export function SvgPart<Value extends TagValue = TagValue>(props: SvgPartProps<Value>): ReactNode {
  const {
    id: name,
    tag,
    value: _value,
    label,
    tone,
    color,
    stroke,
    hidden,
    opacity,
    rotation,
    spin,
    spinSteps,
    pivot,
    ...more
  } = props;
  const { level, min, max, levelFrom, background, flow, flowColor, placeholder, children, testId, ...others } = more;
  const {
    subject = name,
    disabled,
    autoFocus,
    hotkey,
    repeat,
    onPress,
    onLongPress,
    onPressIn,
    onPressOut,
    ...layout
  } = others;
  const scope = use(SvgContext);
  if (!scope) throw new BlitkitError('an SvgPart must be inside an Svg');
  requireProp('id', name, TEXT);
  const { drawing, view, visibility, addLook } = scope;
  const id = drawing.find(name);
  const { colors } = useTheme();
  const [format] = useTagFormats([tag]);
  const { look, quality, value } = usePartLook(props);
  if (typeof pivot === 'string') drawing.find(pivot);
  const isPressable = Boolean(onPress ?? onLongPress ?? onPressIn ?? onPressOut);
  const isShown = look.hidden !== true && drawing.isShown(id, visibility);
  const control = useControl({
    disabled: disabled || !isPressable || !isShown,
    subject,
    autoFocus,
    hotkey,
    repeat,
    onPress,
    onLongPress,
    onPressIn,
    onPressOut,
  });

  // As text, so that an equal look is not added again. A part that sets nothing stays in the picture around it.
  const settings = JSON.stringify(control.pressed ? { ...look, opacity: (look.opacity ?? 1) * PRESSED_OPACITY } : look);
  const isLive =
    settings !== '{}' ||
    [tone, color, stroke, hidden, opacity, rotation, spin, level, flow].some((each) => each !== undefined);
  useLayoutEffect(
    () => (isLive ? addLook(id, JSON.parse(settings) as PartLook) : undefined),
    [addLook, id, settings, isLive],
  );

  const box = useMemo(() => view?.boxOf(id) ?? NOWHERE, [view, id]);
  const rim = isPressable ? RING_ROOM : 0;
  const mark = useMemo(() => {
    if (quality === 'good' || !view) return undefined;
    const { x, y } = view.anchorOf(id);
    return () => qualityMark(quality, { x: x - box.x + rim, y: y - box.y + rim }, colors);
  }, [quality, view, id, box, rim, colors]);
  return (
    <DrawnBox
      role={isPressable ? 'button' : 'status'}
      name={label ?? format?.label ?? name}
      value={value}
      testId={testId}
      hidden={!isShown}
      position="absolute"
      left={box.x - rim}
      top={box.y - rim}
      width={box.width + 2 * rim}
      height={box.height + 2 * rim}
      padding={rim}
      radius={rim}
      control={isPressable ? control : undefined}
      draw={mark}
    >
      <Box flex={1} {...layout}>
        {labelled(children)}
      </Box>
    </DrawnBox>
  );
}
