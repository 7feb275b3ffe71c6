import { BOOLEAN, COUNT, checkProp, NOT_NEGATIVE, oneOf, type ValueRule } from '@blitkit/core';
import { Children, type ReactNode } from 'react';
import type { Appearance, Semantics } from '../../renderer/host-node.ts';
import type { ItemProps, PaddingProps } from '../../renderer/layout-props.ts';
import { hostElement } from '../../renderer/reconciler.ts';
import { checkStyle } from '../../renderer/yoga-style.ts';
import type { ColorProp, FontProp } from '../../theme/theme.ts';
import { resolveColor, useColor, useFont, useTheme } from '../../theme/theme-context.tsx';

/** The props of `Label`. */
export interface LabelProps extends ItemProps, PaddingProps, Semantics {
  /** Default `text`, or that of the Button or TextStyle around it. */
  color?: ColorProp;
  /** Default `body`, or that of the Button or TextStyle around it. */
  font?: FontProp;
  background?: ColorProp;
  radius?: number;
  /** Default `left`. */
  align?: 'left' | 'center' | 'right';
  /** In a box that is taller than the text. Default `middle`. */
  verticalAlign?: 'top' | 'middle' | 'bottom';
  /** False keeps to one line. Default true. */
  wrap?: boolean;
  maxLines?: number;
  /** End text that does not fit with an ellipsis. Default true. */
  ellipsis?: boolean;
  /** Strings and numbers, or components that give them. */
  children?: ReactNode;
}

const ALIGNS: ValueRule = oneOf(['left', 'center', 'right']);
const VERTICAL_ALIGNS: ValueRule = oneOf(['top', 'middle', 'bottom']);

/** Text, wrapped to its width and shortened to its height. */
export function Label(props: LabelProps): ReactNode {
  const { color, font, background, radius, align, verticalAlign, wrap, maxLines, ellipsis, ...others } = props;
  const { hidden, testId, role = 'text', name, value, commitStatus, children, ...style } = others;
  const theme = useTheme();
  checkStyle(style);
  checkProp('align', align, ALIGNS);
  checkProp('verticalAlign', verticalAlign, VERTICAL_ALIGNS);
  checkProp('wrap', wrap, BOOLEAN);
  checkProp('maxLines', maxLines, COUNT);
  checkProp('radius', radius, NOT_NEGATIVE);
  const appearance: Appearance = {
    font: useFont(font),
    color: useColor(color),
    background: background === undefined ? undefined : resolveColor(theme, background, 'background'),
    radius,
    antialias: theme.antialias,
    align,
    verticalAlign,
    maxLines: wrap === false ? 1 : maxLines,
    ellipsis,
  };
  return hostElement('text', { style, appearance, hidden, testId, role, name, value, commitStatus }, children);
}

/** Puts each run of bare strings and numbers among some children into a Label. */
export function labelled(children: ReactNode, props?: LabelProps): ReactNode {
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
