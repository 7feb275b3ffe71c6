import { BlitkitError, checkProp, FUNCTION, NOT_NEGATIVE, type Size, WHOLE } from '@blitkit/core';
import type { SceneNode } from '@blitkit/scene';
import type { ReactNode } from 'react';
import type { Control, LinkedControl } from '../../input/use-control.ts';
import type { LinkedScroll, Scroll } from '../../input/use-scroll.ts';
import type { Appearance, Semantics } from '../../renderer/host-node.ts';
import type { LayoutProps } from '../../renderer/layout-props.ts';
import { hostElement } from '../../renderer/reconciler.ts';
import { checkStyle } from '../../renderer/yoga-style.ts';
import type { ColorProp } from '../../theme/theme.ts';
import { resolveColor, useTheme } from '../../theme/theme-context.tsx';

/** The props of `Box`. */
export interface BoxProps extends LayoutProps, Semantics {
  background?: ColorProp;
  borderColor?: ColorProp;
  /** Default 1 if there is a `borderColor`. It takes room, as padding does. */
  borderWidth?: number;
  /** Rounds the corners. */
  radius?: number;
  /** Smooth round corners. Default: the theme's. */
  antialias?: boolean;
  /** Cut children off at its edges. */
  clip?: boolean;
  /** From `useControl`: the box takes presses and the focus, and shows the focus ring. */
  control?: Control;
  /** From `useScroll`. */
  scroll?: Scroll;
  /** Told its size at first and after each change, before anything is shown. */
  onLayout?: (size: Size) => void;
  children?: ReactNode;
}

/** The props of `DrawnBox`. */
export interface DrawnBoxProps extends BoxProps {
  /**
   * Gives the scene nodes to paint over its background and under its children, from its top left corner. It is called
   * after layout, and again when the size or the function changes.
   */
  draw?: (size: Size) => readonly SceneNode[];
}

/** A flexbox container, from which every other component is built. */
export function Box(props: BoxProps): ReactNode {
  const { background, borderColor, borderWidth, radius, antialias, clip, draw, ...others } = props as DrawnBoxProps;
  const { control, scroll, onLayout, hidden, testId, role, name, value, commitStatus, children, ...style } = others;
  const theme = useTheme();
  checkStyle(style);
  checkProp('borderWidth', borderWidth, WHOLE);
  checkProp('radius', radius, NOT_NEGATIVE);
  checkProp('onLayout', onLayout, FUNCTION);
  const linked = control as LinkedControl | undefined;
  const scrolled = scroll as LinkedScroll | undefined;
  if (linked && !linked.link) throw new BlitkitError('control takes what useControl returns');
  if (scrolled && !scrolled.link) throw new BlitkitError('scroll takes what useScroll returns; or use a ScrollView');
  const appearance: Appearance = {
    background: background === undefined ? undefined : resolveColor(theme, background, 'background'),
    borderColor: borderColor || borderWidth ? resolveColor(theme, borderColor ?? 'border', 'borderColor') : undefined,
    borderWidth: borderWidth ?? (borderColor ? 1 : undefined),
    radius,
    antialias: antialias ?? theme.antialias,
    clip,
    draw,
    focusRing: linked?.ring && theme.colors[linked.ring],
    scrollAxis: scrolled?.axis,
    scrollOffset: scrolled?.offset,
    scrollLength: scrolled?.scrollbarLength,
    scrollbarColor: scrolled && theme.colors.outline,
  };
  return hostElement(
    'box',
    {
      style,
      appearance,
      hidden,
      testId,
      role,
      name,
      value,
      commitStatus,
      onLayout,
      control: linked?.link,
      scroll: scrolled?.link,
    },
    children,
  );
}

/**
 * A Box that paints scene nodes for its laid-out size, as the built-in gauges and sliders do. Unlike a Canvas it needs
 * no second render and does not clip; but `draw` runs outside React, so no error boundary catches what it throws.
 */
export const DrawnBox: (props: DrawnBoxProps) => ReactNode = Box;

/** A Box whose children stand side by side. */
export function Row(props: BoxProps): ReactNode {
  return Box({ flexDirection: 'row', ...props });
}

/** A Box whose children stand one below another. */
export function Column(props: BoxProps): ReactNode {
  return Box(props);
}
