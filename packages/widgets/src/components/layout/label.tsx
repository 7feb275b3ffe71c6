import { BOOLEAN, COUNT, checkProp, NOT_NEGATIVE, oneOf, type ValueRule } from '@blitkit/core';
import type { Font } from '@blitkit/fonts';
import type { Color } from '@blitkit/scene';
import { Children, type ReactNode } from 'react';
import { useDirection } from '../../locale/direction.ts';
import type { Appearance, HostProps, Semantics } from '../../renderer/host-node.ts';
import type { ItemProps, PaddingProps } from '../../renderer/layout-props.ts';
import { hostElement } from '../../renderer/reconciler.ts';
import { useHostProps } from '../../renderer/use-host-props.ts';
import { styleOf } from '../../renderer/yoga-style.ts';
import { useRuntime } from '../../runtime/runtime.ts';
import type { ColorProp, FontProp, Theme } from '../../theme/theme.ts';
import { resolveColor, resolveFont, useInheritedText, useTheme } from '../../theme/theme-context.tsx';

/** The props of `Label`. */
export interface LabelProps extends ItemProps, PaddingProps, Semantics {
  /** Default `text`, or that of the Button or TextStyle around it. */
  color?: ColorProp;
  /** Default `body`, or that of the Button or TextStyle around it. */
  font?: FontProp;
  background?: ColorProp;
  radius?: number;
  /** Default `start`: the left, or the right in a right-to-left layout. `left` and `right` never change sides. */
  align?: 'start' | 'end' | 'left' | 'center' | 'right';
  /** In a box that is taller than the text. Default `middle`. */
  verticalAlign?: 'top' | 'middle' | 'bottom';
  /** False keeps to one line. Default true. */
  wrap?: boolean;
  maxLines?: number;
  /** End text that does not fit with an ellipsis. Default true. */
  ellipsis?: boolean;
  /** Strings, numbers and Spans, or components that give them. */
  children?: ReactNode;
}

const ALIGNS: ValueRule = oneOf(['start', 'end', 'left', 'center', 'right']);
const VERTICAL_ALIGNS: ValueRule = oneOf(['top', 'middle', 'bottom']);

const OWN_PROPS: ReadonlySet<string> = new Set([
  ...['color', 'font', 'background', 'radius', 'align', 'verticalAlign', 'wrap', 'maxLines', 'ellipsis'],
  ...['hidden', 'testId', 'role', 'name', 'value', 'commitStatus', 'children'],
]);

function hostPropsOf(props: LabelProps, theme: Theme, font: Font, color: Color, rtl: boolean): HostProps {
  const { background, radius, align, verticalAlign, wrap, maxLines, ellipsis } = props;
  const style = styleOf(props, OWN_PROPS, rtl);
  checkProp('align', align, ALIGNS);
  checkProp('verticalAlign', verticalAlign, VERTICAL_ALIGNS);
  checkProp('wrap', wrap, BOOLEAN);
  checkProp('maxLines', maxLines, COUNT);
  checkProp('radius', radius, NOT_NEGATIVE);
  const appearance: Appearance = {
    font,
    color,
    background: background === undefined ? undefined : resolveColor(theme, background, 'background'),
    radius,
    antialias: theme.antialias,
    align,
    verticalAlign,
    maxLines: wrap === false ? 1 : maxLines,
    ellipsis,
    rtl,
  };
  const { hidden, testId, role = 'text', name, value, commitStatus } = props;
  return { style, appearance, hidden, testId, role, name, value, commitStatus };
}

/** Text, wrapped to its width and shortened to its height. */
export function Label(props: LabelProps): ReactNode {
  const theme = useTheme();
  const { fonts } = useRuntime();
  const inherited = useInheritedText();
  const rtl = useDirection() === 'rtl';
  const host = useHostProps(props, [theme, inherited, rtl], () => {
    const font = resolveFont(theme, fonts, props.font ?? inherited.font);
    return hostPropsOf(props, theme, font, resolveColor(theme, props.color ?? inherited.color), rtl);
  });
  return hostElement('text', host, props.children);
}

/** Puts each run of bare strings and numbers among some children into a Label. */
export function labelled(children: ReactNode, props?: LabelProps): ReactNode {
  // The key is the one that it has below, so that it stays mounted as its children change kind.
  if (typeof children === 'string')
    return [
      <Label key={0} {...props}>
        {children}
      </Label>,
    ];
  const parts: ReactNode[] = [];
  for (const child of Children.toArray(children)) {
    const last = parts.at(-1);
    if (typeof child === 'object') parts.push(child);
    else if (typeof last === 'string') parts[parts.length - 1] = last + child;
    else parts.push(String(child));
  }
  return parts.map((part, index) =>
    typeof part === 'string' ? (
      <Label key={index} {...props}>
        {part}
      </Label>
    ) : (
      part
    ),
  );
}
