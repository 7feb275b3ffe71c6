import type { ItemProps, LayoutProps } from '../../renderer/layout-props.ts';

type InnerProps = Omit<LayoutProps, keyof ItemProps>;

const INNER = /^(padding.*|flexDirection|flexWrap|alignItems|alignContent|justifyContent|gap|rowGap|columnGap)$/;

/** For a component made of two boxes: the props that arrange its children, and all the others. */
export function splitInnerProps<Props extends InnerProps>(
  props: Props,
): [inner: InnerProps, outer: Omit<Props, keyof InnerProps>] {
  const given = Object.entries(props).filter(([, value]) => value !== undefined);
  const inner = Object.fromEntries(given.filter(([name]) => INNER.test(name)));
  const outer = Object.fromEntries(given.filter(([name]) => !INNER.test(name)));
  return [inner, outer as Omit<Props, keyof InnerProps>];
}
