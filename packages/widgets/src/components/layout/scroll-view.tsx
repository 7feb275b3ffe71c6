import { checkProp } from '@blitkit/core';
import { type ReactNode, type Ref, useImperativeHandle } from 'react';
import { useControl } from '../../input/use-control.ts';
import { type Scroll, type ScrollOptions, useScroll } from '../../input/use-scroll.ts';
import { ORIENTATION, type Orientation } from '../../renderer/orientation.ts';
import { useTheme } from '../../theme/theme-context.tsx';
import { Box, type BoxProps } from './box.tsx';

/** The props of `ScrollView`. */
export interface ScrollViewProps
  extends Omit<BoxProps, 'scroll' | 'control'>,
    Omit<ScrollOptions, 'axis' | 'contentLength'> {
  /** `horizontal` scrolls sideways, with the children in a row. Default `vertical`. */
  orientation?: Orientation;
  /** @deprecated Use `orientation`. */
  horizontal?: boolean;
  /** Gives `scrollTo` and the like. */
  ref?: Ref<Scroll>;
}

/**
 * A Box that scrolls what does not fit. The encoder scrolls it by moving the focus through it; where that would skip
 * some of the content, it takes the focus itself.
 */
export function ScrollView(props: ScrollViewProps): ReactNode {
  const { orientation, horizontal: sideways, scrollbar, disabled, onScroll, ref, ...box } = props;
  checkProp('orientation', orientation, ORIENTATION);
  const horizontal = orientation ? orientation === 'horizontal' : sideways;
  const { controlHeight } = useTheme();
  const scroll = useScroll({ axis: horizontal ? 'x' : 'y', scrollbar, disabled, onScroll });
  const step = Math.max(1, Math.min(controlHeight, (horizontal ? scroll.viewport.width : scroll.viewport.height) >> 1));
  const control = useControl({ disabled, focusable: 'whenNeeded', onTurn: (steps) => scroll.scrollBy(steps * step) });
  useImperativeHandle(ref, () => scroll);
  return (
    <Box
      role="region"
      flexShrink={1}
      flexDirection={horizontal ? 'row' : 'column'}
      value={scroll.offset}
      {...box}
      scroll={scroll}
      control={control}
    />
  );
}
