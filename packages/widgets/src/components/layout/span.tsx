import { BOOLEAN, checkProp, oneOf, requireProp, type ValueRule } from '@blitkit/core';
import type { Font } from '@blitkit/fonts';
import type { ReactNode } from 'react';
import { hostElement } from '../../renderer/reconciler.ts';
import { useHostProps } from '../../renderer/use-host-props.ts';
import { useRuntime } from '../../runtime/runtime.ts';
import type { ColorProp, FontProp } from '../../theme/theme.ts';
import { resolveColor, useFont, useTheme } from '../../theme/theme-context.tsx';

/** The props of `Span`. What is left out stays as it is around it. */
export interface SpanProps {
  color?: ColorProp;
  font?: FontProp;
  /** The default typeface's bold, at the same size. For any other typeface, give its bold as `font`. */
  bold?: boolean;
  /** Strings, numbers and other spans. */
  children?: ReactNode;
}

const PROP_NAME: ValueRule = oneOf(['color', 'font', 'bold', 'children']);

/** A part of a Label's text in another colour, weight or font. It wraps with the rest, on the same baseline. */
export function Span(props: SpanProps): ReactNode {
  const theme = useTheme();
  const { fonts } = useRuntime();
  const own = useFont(props.font);
  const host = useHostProps(props, [theme, own], () => {
    const { color, font, bold } = props;
    for (const name of Object.keys(props)) requireProp("the name of a Span's prop", name, PROP_NAME);
    checkProp('bold', bold, BOOLEAN);
    const restyle = (around: Font): Font => {
      const chosen = font === undefined ? around : own;
      return bold === undefined ? chosen : fonts.withWeight(chosen, bold);
    };
    return { style: {}, appearance: { restyle, color: color === undefined ? undefined : resolveColor(theme, color) } };
  });
  return hostElement('span', host, props.children);
}
