import type { Size } from '@blitkit/core';
import { checkProp, oneOf, type ValueRule } from '@blitkit/core';
import { type ReactNode, useCallback } from 'react';
import { type Control, useControl } from '../../input/use-control.ts';
import type { Semantics } from '../../renderer/host-node.ts';
import type { LayoutProps } from '../../renderer/layout-props.ts';
import type { PressProps } from '../../renderer/links.ts';
import type { BorderStyle, FontProp, ThemeColors } from '../../theme/theme.ts';
import { TextStyle, useFont, useTheme } from '../../theme/theme-context.tsx';
import { BORDER_STYLE } from '../../theme/themes.ts';
import { DrawnBox } from '../layout/box.tsx';
import { labelled } from '../layout/label.tsx';
import { drawLineBorder } from '../layout/line-border.ts';

/** How much a button stands out. `plain` has no face until it is pressed. */
export type ButtonVariant = 'default' | 'primary' | 'danger' | 'plain';

/** The props of `Button`. */
export interface ButtonProps extends PressProps, LayoutProps, Semantics {
  variant?: ButtonVariant;
  /** Draw it as a frame of the line-draw font, as the retro theme does anyway. */
  border?: BorderStyle;
  /** Default `strong`. */
  font?: FontProp;
  /** Text, or components such as an Icon, which take the button's colour. */
  children?: ReactNode;
}

interface Paint {
  readonly face?: keyof ThemeColors;
  readonly ink: keyof ThemeColors;
  readonly line?: keyof ThemeColors;
}

const FILLED: Readonly<Record<ButtonVariant, readonly [rest: Paint, pressed: Paint]>> = {
  default: [
    { face: 'control', ink: 'text' },
    { face: 'controlPressed', ink: 'text' },
  ],
  primary: [
    { face: 'accent', ink: 'onAccent' },
    { face: 'accentPressed', ink: 'onAccent' },
  ],
  danger: [
    { face: 'danger', ink: 'onStatus' },
    { face: 'dangerPressed', ink: 'onStatus' },
  ],
  plain: [{ ink: 'text' }, { face: 'controlPressed', ink: 'text' }],
};

const OUTLINED: typeof FILLED = {
  default: [
    { line: 'outline', face: 'surface', ink: 'text' },
    { line: 'outline', face: 'accent', ink: 'onAccent' },
  ],
  primary: [
    { line: 'accent', face: 'control', ink: 'text' },
    { line: 'accent', face: 'accent', ink: 'onAccent' },
  ],
  danger: [
    { line: 'danger', face: 'surface', ink: 'danger' },
    { line: 'danger', face: 'danger', ink: 'onStatus' },
  ],
  plain: [{ ink: 'text' }, { face: 'accent', ink: 'onAccent' }],
};

const VARIANT: ValueRule = oneOf(Object.keys(FILLED));

function paintOf(variant: ButtonVariant, outlined: boolean, { pressed, disabled }: Control): Paint {
  if (!disabled) return (outlined ? OUTLINED : FILLED)[variant][Number(pressed)];
  if (variant === 'plain') return { ink: 'textDisabled' };
  return outlined
    ? { line: 'textDisabled', face: 'surface', ink: 'textDisabled' }
    : { face: 'controlDisabled', ink: 'textDisabled' };
}

/** A push button. For hold-to-run, start in `onPressIn` and stop in `onPressOut`. */
export function Button(props: ButtonProps): ReactNode {
  const { disabled, autoFocus, hotkey, repeat, onPress, onLongPress, onPressIn, onPressOut, ...face } = props;
  const control = useControl({ disabled, autoFocus, hotkey, repeat, onPress, onLongPress, onPressIn, onPressOut });
  return <ButtonFace {...face} control={control} />;
}

/** A button's look, for a control that is made elsewhere. */
export function ButtonFace(props: Omit<ButtonProps, keyof PressProps> & { control: Control }): ReactNode {
  const { variant = 'default', border, font = 'strong', control, children, ...box } = props;
  checkProp('variant', variant, VARIANT);
  checkProp('border', border, BORDER_STYLE);
  const { colors, lineArt, radius, spacing, controlHeight, border: usualBorder } = useTheme();
  const lineFont = useFont('lineDraw');
  const style = border ?? (lineArt ? (variant === 'primary' ? 'double' : usualBorder) : undefined);
  const { face, ink, line } = paintOf(variant, style !== undefined, control);
  const draw = useCallback(
    (size: Size) =>
      style && line
        ? drawLineBorder(size, { style, font: lineFont, color: colors[line], fill: face && colors[face] })
        : [],
    [style, line, face, lineFont, colors],
  );
  return (
    <DrawnBox
      role="button"
      flexDirection="row"
      alignItems="center"
      justifyContent="center"
      gap={spacing * 0.75}
      paddingX={box.padding ?? (box.width === undefined && box.flex === undefined ? spacing * 2 : spacing / 2)}
      minHeight={box.height === undefined ? controlHeight : undefined}
      minWidth={box.width === undefined ? controlHeight : undefined}
      {...box}
      background={line ? undefined : face}
      radius={style ? 0 : radius}
      draw={draw}
      control={control}
    >
      <TextStyle color={ink} font={font}>
        {labelled(children, { align: 'center' })}
      </TextStyle>
    </DrawnBox>
  );
}
