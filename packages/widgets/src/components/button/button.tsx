import type { Size } from '@blitkit/core';
import { checkProp, FUNCTION, oneOf, type ValueRule } from '@blitkit/core';
import { Children, type ReactNode, use, useCallback } from 'react';
import { type Control, useControl } from '../../input/use-control.ts';
import type { Semantics } from '../../renderer/host-node.ts';
import type { LayoutProps } from '../../renderer/layout-props.ts';
import type { PressProps } from '../../renderer/links.ts';
import type { ButtonTone } from '../../theme/faces.ts';
import type { BorderStyle, FontProp } from '../../theme/theme.ts';
import { resolveColor, TextStyle, useFaces, useFont, useTheme } from '../../theme/theme-context.tsx';
import { BORDER_STYLE } from '../../theme/themes.ts';
import { Column, DrawnBox, Row } from '../layout/box.tsx';
import { CELL_MARGIN, InCellContext } from '../layout/in-cell.ts';
import { Label, labelled } from '../layout/label.tsx';
import { drawLineBorder } from '../layout/line-border.ts';
import { drawPressStatus } from './press-status.ts';
import { useAsyncPress } from './use-async-press.ts';
import { type ButtonTagProps, useButtonTags } from './use-button-tags.ts';

/** @deprecated Use `ButtonTone`. */
export type ButtonVariant = ButtonTone;

/** The props of `Button`. */
export interface ButtonProps extends PressProps, ButtonTagProps, LayoutProps, Semantics {
  /** Default `default`. */
  tone?: ButtonTone;
  /** @deprecated Use `tone`. */
  variant?: ButtonTone;
  /** Draw it as a frame of the line-draw font, as the retro theme does anyway. */
  border?: BorderStyle;
  /** Default `strong`. */
  font?: FontProp;
  /** Text, or components such as an Icon, which take the button's colour. */
  children?: ReactNode;
}

const HANDLERS = ['onPress', 'onLongPress', 'onPressIn', 'onPressOut'] as const;
const TONE: ValueRule = oneOf(['default', 'primary', 'danger', 'plain']);

/**
 * A push button. If `onPress` returns a promise, it shows as pending, and as failed if that rejects. For hold-to-run,
 * give it `holdToRun`, or start in `onPressIn` and stop in `onPressOut`.
 */
export function Button(props: ButtonProps): ReactNode {
  const isBound = props.tag !== undefined || props.holdToRun !== undefined || props.requires !== undefined;
  const { tag: _tag, writes: _writes, holdToRun: _hold, holdInterval: _interval, requires: _role, ...plain } = props;
  return isBound ? <BoundButton bound={props} plain={plain} /> : <PlainButton {...plain} />;
}

type PlainButtonProps = Omit<ButtonProps, keyof ButtonTagProps>;

function BoundButton({ bound, plain }: { bound: ButtonProps; plain: PlainButtonProps }): ReactNode {
  const { spacing } = useTheme();
  const words = Children.toArray(plain.children).filter((child) => typeof child !== 'object');
  const name = plain.name ?? (words.join('') || undefined);
  const { label, blocked, failed, handlers } = useButtonTags(bound, name);
  const children = plain.children ?? label;
  return (
    <PlainButton
      name={name ?? label}
      {...plain}
      {...handlers}
      {...(failed && { commitStatus: 'failed' })}
      disabled={plain.disabled || blocked !== undefined}
    >
      {blocked ? (
        <Column flexShrink={1}>
          <Row alignItems="center" justifyContent="center" gap={spacing * 0.75}>
            {labelled(children, { align: 'center' })}
          </Row>
          <Label role="note" font="small" color="textMuted" align="center">
            {blocked}
          </Label>
        </Column>
      ) : (
        children
      )}
    </PlainButton>
  );
}

function PlainButton(props: PlainButtonProps): ReactNode {
  const { disabled, autoFocus, hotkey, subject, repeat, onPress, onLongPress, onPressIn, onPressOut, ...face } = props;
  for (const name of HANDLERS) checkProp(name, props[name], FUNCTION);
  const { status, follow, followQuietly, clear } = useAsyncPress();
  const control = useControl({
    disabled,
    autoFocus,
    hotkey,
    subject,
    repeat,
    onPress: onPress && ((event) => follow(() => onPress(event))),
    onLongPress: onLongPress && ((event) => follow(() => onLongPress(event))),
    onPressIn:
      onPressIn &&
      ((event) => {
        clear();
        return followQuietly(() => onPressIn(event));
      }),
    onPressOut: onPressOut && ((event) => followQuietly(() => onPressOut(event))),
  });
  return <ButtonFace commitStatus={status} {...face} control={control} />;
}

/** A button's look, for a control that is made elsewhere. */
export function ButtonFace(
  props: Omit<ButtonProps, keyof PressProps | keyof ButtonTagProps> & { control: Control },
): ReactNode {
  const { variant, tone = variant ?? 'default', border, font = 'strong', control, children, ...box } = props;
  const status = box.commitStatus;
  checkProp('variant', variant, TONE);
  checkProp('tone', tone, TONE);
  checkProp('border', border, BORDER_STYLE);
  const theme = useTheme();
  const { spacing, controlHeight } = theme;
  const lineFont = useFont('lineDraw');
  const { pressed, disabled } = control;
  const leastHeight = controlHeight - (use(InCellContext) ? 2 * CELL_MARGIN : 0);
  const { background, color, radius, frame } = useFaces().button({ tone, pressed, disabled, border }, theme);
  const [style, line] = [frame?.style, frame && resolveColor(theme, frame.color)];
  const fill = frame && background && resolveColor(theme, background);
  const draw = useCallback(
    (size: Size) => [
      ...(style && line ? drawLineBorder(size, { style, font: lineFont, color: line, fill }) : []),
      ...drawPressStatus(size, status, radius, theme),
    ],
    [style, line, fill, lineFont, status, radius, theme],
  );
  return (
    <DrawnBox
      role="button"
      flexDirection="row"
      alignItems="center"
      justifyContent="center"
      gap={spacing * 0.75}
      paddingX={box.padding ?? (box.width === undefined && box.flex === undefined ? spacing * 2 : spacing / 2)}
      minHeight={box.height === undefined ? leastHeight : undefined}
      minWidth={box.width === undefined ? controlHeight : undefined}
      {...box}
      background={frame ? undefined : background}
      radius={radius}
      draw={draw}
      control={control}
    >
      <TextStyle color={color} font={font}>
        {labelled(children, { align: 'center' })}
      </TextStyle>
    </DrawnBox>
  );
}
