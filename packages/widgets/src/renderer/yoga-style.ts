import { BlitkitError, NOT_NEGATIVE, oneOf, POSITIVE, requireProp, type ValueRule } from '@blitkit/core';
import { Align, Edge, FlexDirection, Gutter, Justify, type Node, PositionType, Wrap } from 'yoga-layout/load';
import type { LayoutProps, Length } from './layout-props.ts';

interface StyleProp extends ValueRule {
  /** `undefined` restores the default. */
  apply(node: Node, value: unknown): void;
}

type LogicalName = 'start' | 'end' | `${'margin' | 'padding'}${'Start' | 'End'}`;
type StyleName = Exclude<keyof LayoutProps, 'hidden' | 'testId' | LogicalName>;

const LONGEST = 2 ** 24;

function styleProp<Value>(rule: ValueRule, apply: (node: Node, value: Value | undefined) => void): StyleProp {
  return { ...rule, apply: (node, value) => apply(node, value as Value | undefined) };
}

function lengthRule({ signed = false, auto = false }): ValueRule {
  return {
    expected: `a number of pixels${signed ? '' : ' from 0 up'}${auto ? ', "auto"' : ''} or a share such as "50%"`,
    accepts(value: unknown): boolean {
      if (value === 'auto') return auto;
      const amount = typeof value === 'string' && /^-?[\d.]+%$/.test(value) ? Number(value.slice(0, -1)) : value;
      return typeof amount === 'number' && Math.abs(amount) <= LONGEST && (signed || amount >= 0);
    },
  };
}

function choice<Value>(
  values: Record<string, Value>,
  initial: string,
  set: (node: Node, value: Value) => void,
): StyleProp {
  return styleProp<string>(oneOf(Object.keys(values)), (node, name) => set(node, values[name ?? initial]));
}

const size = (set: 'setWidth' | 'setHeight' | 'setFlexBasis'): StyleProp =>
  styleProp<Length>(lengthRule({ auto: true }), (node, value) => node[set](value ?? 'auto'));
const limit = (set: `set${'Min' | 'Max'}${'Width' | 'Height'}`): StyleProp =>
  styleProp<Length>(lengthRule({}), (node, value) => node[set](value));
const factor = (set: 'setFlex' | 'setFlexGrow' | 'setFlexShrink'): StyleProp =>
  // Yoga subtracts factors from their sum, and tests for 0. Multiples of a power of two leave no rounding error.
  styleProp<number>(NOT_NEGATIVE, (node, value) => node[set](value && Math.ceil(value * 2 ** 16) / 2 ** 16));
const inset = (edge: Edge): StyleProp =>
  styleProp<Length>(lengthRule({ signed: true }), (node, value) => node.setPosition(edge, value));
const margin = (edge: Edge): StyleProp =>
  styleProp<Length>(lengthRule({ signed: true, auto: true }), (node, value) => node.setMargin(edge, value));
const padding = (edge: Edge): StyleProp =>
  styleProp<Length>(lengthRule({}), (node, value) => node.setPadding(edge, value));
const gap = (gutter: Gutter): StyleProp => styleProp<number>(NOT_NEGATIVE, (node, value) => node.setGap(gutter, value));

const ALIGN: Record<string, Align> = {
  'flex-start': Align.FlexStart,
  center: Align.Center,
  'flex-end': Align.FlexEnd,
  stretch: Align.Stretch,
};

const STYLE: Readonly<Record<StyleName, StyleProp>> = {
  width: size('setWidth'),
  height: size('setHeight'),
  minWidth: limit('setMinWidth'),
  minHeight: limit('setMinHeight'),
  maxWidth: limit('setMaxWidth'),
  maxHeight: limit('setMaxHeight'),
  aspectRatio: styleProp<number>(POSITIVE, (node, value) => node.setAspectRatio(value)),
  flex: factor('setFlex'),
  flexGrow: factor('setFlexGrow'),
  flexShrink: factor('setFlexShrink'),
  flexBasis: size('setFlexBasis'),
  flexDirection: choice(
    {
      row: FlexDirection.Row,
      column: FlexDirection.Column,
      'row-reverse': FlexDirection.RowReverse,
      'column-reverse': FlexDirection.ColumnReverse,
    },
    'column',
    (node, value) => node.setFlexDirection(value),
  ),
  flexWrap: choice(
    { nowrap: Wrap.NoWrap, wrap: Wrap.Wrap, 'wrap-reverse': Wrap.WrapReverse },
    'nowrap',
    (node, value) => node.setFlexWrap(value),
  ),
  alignItems: choice(ALIGN, 'stretch', (node, value) => node.setAlignItems(value)),
  alignSelf: choice({ ...ALIGN, auto: Align.Auto }, 'auto', (node, value) => node.setAlignSelf(value)),
  alignContent: choice(
    {
      ...ALIGN,
      'space-between': Align.SpaceBetween,
      'space-around': Align.SpaceAround,
      'space-evenly': Align.SpaceEvenly,
    },
    'flex-start',
    (node, value) => node.setAlignContent(value),
  ),
  justifyContent: choice(
    {
      'flex-start': Justify.FlexStart,
      center: Justify.Center,
      'flex-end': Justify.FlexEnd,
      'space-between': Justify.SpaceBetween,
      'space-around': Justify.SpaceAround,
      'space-evenly': Justify.SpaceEvenly,
    },
    'flex-start',
    (node, value) => node.setJustifyContent(value),
  ),
  position: choice({ relative: PositionType.Relative, absolute: PositionType.Absolute }, 'relative', (node, value) =>
    node.setPositionType(value),
  ),
  left: inset(Edge.Left),
  top: inset(Edge.Top),
  right: inset(Edge.Right),
  bottom: inset(Edge.Bottom),
  margin: margin(Edge.All),
  marginX: margin(Edge.Horizontal),
  marginY: margin(Edge.Vertical),
  marginLeft: margin(Edge.Left),
  marginTop: margin(Edge.Top),
  marginRight: margin(Edge.Right),
  marginBottom: margin(Edge.Bottom),
  padding: padding(Edge.All),
  paddingX: padding(Edge.Horizontal),
  paddingY: padding(Edge.Vertical),
  paddingLeft: padding(Edge.Left),
  paddingTop: padding(Edge.Top),
  paddingRight: padding(Edge.Right),
  paddingBottom: padding(Edge.Bottom),
  gap: gap(Gutter.All),
  rowGap: gap(Gutter.Row),
  columnGap: gap(Gutter.Column),
};

const STYLE_BY_NAME: ReadonlyMap<string, StyleProp> = new Map(Object.entries(STYLE));

/** What each prop that mirrors stands for from left to right, and from right to left. */
const LOGICAL: ReadonlyMap<string, readonly [ltr: StyleName, rtl: StyleName]> = new Map([
  ['start', ['left', 'right']],
  ['end', ['right', 'left']],
  ['marginStart', ['marginLeft', 'marginRight']],
  ['marginEnd', ['marginRight', 'marginLeft']],
  ['paddingStart', ['paddingLeft', 'paddingRight']],
  ['paddingEnd', ['paddingRight', 'paddingLeft']],
]);

// What people type who come from CSS or React Native.
const CURES: Readonly<Record<string, string>> = {
  style: 'give each style as a prop of its own',
  className: 'give each style as a prop of its own',
  backgroundColor: 'use background',
  borderRadius: 'use radius',
  border: 'use borderColor and borderWidth, or a Frame',
  overflow: 'use clip, or a ScrollView',
  display: 'use hidden',
  direction: 'give it to a Box around this, or use flexDirection',
  align: 'use alignItems',
  justify: 'use justifyContent',
  textAlign: 'use align on a Label',
  fontSize: 'use font={{ size: 20 }} on a Label',
  onClick: 'use onPress on a Button',
  paddingHorizontal: 'use paddingX',
  paddingVertical: 'use paddingY',
  marginHorizontal: 'use marginX',
  marginVertical: 'use marginY',
  testID: 'use testId',
};

/**
 * The flexbox props among a component's, checked, with start and end turned into left and right. It throws for a prop
 * that is neither those nor among the component's `own`. Padding follows the direction inside, the rest that outside.
 */
export function styleOf(
  props: object,
  own: ReadonlySet<string>,
  rtlOutside: boolean,
  rtlInside = rtlOutside,
): LayoutProps {
  const given = props as Readonly<Record<string, unknown>>;
  const style: Record<string, unknown> = {};
  for (const name in given) {
    const value = given[name];
    if (value === undefined) continue;
    const rule = STYLE_BY_NAME.get(name);
    if (rule) {
      requireProp(name, value, rule);
      style[name] = value;
    } else if (!own.has(name)) {
      const side = LOGICAL.get(name)?.[Number(name.startsWith('padding') ? rtlInside : rtlOutside)];
      if (!side)
        throw new BlitkitError(`there is no prop named ${name}; ${CURES[name] ?? 'check its spelling, or remove it'}`);
      requireProp(name, value, STYLE[side]);
      style[side] = given[side] ?? value;
    }
  }
  return style;
}

/** Tells Yoga what differs between two checked styles. Returns whether anything does. */
export function applyStyle(node: Node, before: LayoutProps, after: LayoutProps): boolean {
  let differs = false;
  for (const key in after) {
    const name = key as StyleName;
    if (after[name] === before[name]) continue;
    STYLE_BY_NAME.get(name)?.apply(node, after[name]);
    differs = true;
  }
  for (const key in before) {
    const name = key as StyleName;
    if (name in after || before[name] === undefined) continue;
    STYLE_BY_NAME.get(name)?.apply(node, undefined);
    differs = true;
  }
  return differs;
}

/** Whether a style has a flex basis or a percentage. */
export function dependsOnEarlierLayouts(style: LayoutProps): boolean {
  if (style.flex !== undefined || style.flexBasis !== undefined) return true;
  for (const name in style) {
    const value = style[name as StyleName];
    if (typeof value === 'string' && value.endsWith('%')) return true;
  }
  return false;
}
