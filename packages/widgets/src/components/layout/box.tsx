import { BlitkitError, checkProp, FUNCTION, NOT_NEGATIVE, type Size, type ValueRule, WHOLE } from '@blitkit/core';
import type { SceneNode } from '@blitkit/scene';
import type { ReactNode } from 'react';
import type { Control, LinkedControl } from '../../input/use-control.ts';
import type { LinkedScroll, Scroll } from '../../input/use-scroll.ts';
import { DirectionContext, useDirection } from '../../locale/direction.ts';
import type { Appearance, HostProps, Semantics } from '../../renderer/host-node.ts';
import type { LayoutProps } from '../../renderer/layout-props.ts';
import { hostElement } from '../../renderer/reconciler.ts';
import { useHostProps } from '../../renderer/use-host-props.ts';
import { styleOf } from '../../renderer/yoga-style.ts';
import type { ColorProp, Theme } from '../../theme/theme.ts';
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
  /** The direction of the layout inside it. Default: the locale's. `ltr` keeps a keypad, a time axis or a drawing from mirroring. */
  direction?: 'ltr' | 'rtl';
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

const OWN_PROPS: ReadonlySet<string> = new Set([
  ...['background', 'borderColor', 'borderWidth', 'radius', 'antialias', 'clip', 'draw', 'direction', 'control'],
  ...['scroll', 'onLayout', 'hidden', 'testId', 'role', 'name', 'value', 'commitStatus', 'children'],
]);
const DIRECTION: ValueRule = {
  expected: '"ltr" or "rtl"; for a row or a column, use flexDirection',
  accepts: (value) => value === 'ltr' || value === 'rtl',
};

function hostPropsOf(props: DrawnBoxProps, theme: Theme, rtlOutside: boolean, isRow: boolean): HostProps {
  const { background, borderColor, borderWidth, radius, draw, direction, onLayout } = props;
  checkProp('direction', direction, DIRECTION);
  const rtl = direction ? direction === 'rtl' : rtlOutside;
  const style = styleOf(props, OWN_PROPS, rtlOutside, rtl);
  if (isRow) style.flexDirection ??= 'row';
  checkProp('borderWidth', borderWidth, WHOLE);
  checkProp('radius', radius, NOT_NEGATIVE);
  checkProp('onLayout', onLayout, FUNCTION);
  checkProp('draw', draw, FUNCTION);
  const control = props.control as LinkedControl | undefined;
  const scroll = props.scroll as LinkedScroll | undefined;
  if (control && !control.link) throw new BlitkitError('control takes what useControl returns');
  if (scroll && !scroll.link) throw new BlitkitError('scroll takes what useScroll returns; or use a ScrollView');
  const appearance: Appearance = {
    background: background === undefined ? undefined : resolveColor(theme, background, 'background'),
    borderColor: borderColor || borderWidth ? resolveColor(theme, borderColor ?? 'border', 'borderColor') : undefined,
    borderWidth: borderWidth ?? (borderColor ? 1 : undefined),
    radius,
    antialias: props.antialias ?? theme.antialias,
    clip: props.clip,
    draw,
    focusRing: control?.ring && theme.colors[control.ring],
    scrollAxis: scroll?.axis,
    scrollOffset: scroll?.offset,
    scrollLength: scroll?.scrollbarLength,
    scrollbarColor: scroll && theme.colors.outline,
    gutter: scroll?.gutter,
    rtl,
  };
  const { hidden, testId, role, name, value, commitStatus } = props;
  return {
    style,
    appearance,
    hidden,
    testId,
    role,
    name,
    value,
    commitStatus,
    onLayout,
    control: control?.link,
    scroll: scroll?.link,
  };
}

function useBox(props: DrawnBoxProps, isRow: boolean): ReactNode {
  const theme = useTheme();
  const outside = useDirection();
  const host = useHostProps(props, [theme, outside], () => hostPropsOf(props, theme, outside === 'rtl', isRow));
  const element = hostElement('box', host, props.children);
  // Even when it is undefined, so that setting it later does not mount the children afresh.
  if (!('direction' in props)) return element;
  return <DirectionContext value={props.direction ?? outside}>{element}</DirectionContext>;
}

/** A flexbox container, from which every other component is built. */
export function Box(props: BoxProps): ReactNode {
  return useBox(props, false);
}

/**
 * A Box that paints scene nodes for its laid-out size, as the built-in gauges and sliders do. Unlike a Canvas it needs
 * no second render and does not clip; but `draw` runs outside React, so no error boundary catches what it throws.
 */
export const DrawnBox: (props: DrawnBoxProps) => ReactNode = Box;

/** A Box whose children stand side by side. */
export function Row(props: BoxProps): ReactNode {
  return useBox(props, true);
}

/** A Box whose children stand one below another. */
export function Column(props: BoxProps): ReactNode {
  return useBox(props, false);
}
