/** Pixels, or a share of the parent such as `'50%'`. */
export type Length = number | `${number}%`;

/** Where children sit across the parent's direction. */
export type Alignment = 'flex-start' | 'center' | 'flex-end' | 'stretch';

/** How children share the parent's direction. */
export type Justification = 'flex-start' | 'center' | 'flex-end' | 'space-between' | 'space-around' | 'space-evenly';

/** How a component sits in its parent: the flexbox props of an item. */
export interface ItemProps {
  width?: Length | 'auto';
  height?: Length | 'auto';
  minWidth?: Length;
  minHeight?: Length;
  maxWidth?: Length;
  maxHeight?: Length;
  aspectRatio?: number;
  /** Takes this share of the free space, whatever its content. */
  flex?: number;
  flexGrow?: number;
  /** Default 0, but 1 for a Label in a row. */
  flexShrink?: number;
  flexBasis?: Length | 'auto';
  alignSelf?: Alignment | 'auto';
  position?: 'relative' | 'absolute';
  left?: Length;
  top?: Length;
  right?: Length;
  bottom?: Length;
  /** `left`, or `right` in a right-to-left layout. Props that say left or right never mirror. */
  start?: Length;
  /** `right`, or `left` in a right-to-left layout. */
  end?: Length;
  margin?: Length | 'auto';
  marginX?: Length | 'auto';
  marginY?: Length | 'auto';
  marginLeft?: Length | 'auto';
  marginTop?: Length | 'auto';
  marginRight?: Length | 'auto';
  marginBottom?: Length | 'auto';
  /** On the side where a line of text begins. */
  marginStart?: Length | 'auto';
  /** On the side where a line of text ends. */
  marginEnd?: Length | 'auto';
  /** Takes no space and no input, and keeps its state. */
  hidden?: boolean;
  /** For `getByTestId`. */
  testId?: string;
}

/** Space inside a component's edges. */
export interface PaddingProps {
  padding?: Length;
  paddingX?: Length;
  paddingY?: Length;
  paddingLeft?: Length;
  paddingTop?: Length;
  paddingRight?: Length;
  paddingBottom?: Length;
  /** On the side where a line of text begins. */
  paddingStart?: Length;
  /** On the side where a line of text ends. */
  paddingEnd?: Length;
}

/** The flexbox props of a component that arranges children. */
export interface LayoutProps extends ItemProps, PaddingProps {
  /** Default `column`. */
  flexDirection?: 'row' | 'column' | 'row-reverse' | 'column-reverse';
  flexWrap?: 'nowrap' | 'wrap' | 'wrap-reverse';
  /** Default `stretch`. */
  alignItems?: Alignment;
  alignContent?: Alignment | Justification;
  justifyContent?: Justification;
  gap?: number;
  rowGap?: number;
  columnGap?: number;
}
