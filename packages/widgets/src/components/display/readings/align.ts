import { oneOf, type ValueRule } from '@blitkit/core';

/** `start` and `end` follow the direction of reading; `left` and `right` do not. */
export type Align = 'start' | 'end' | 'left' | 'center' | 'right';

export const ALIGN: ValueRule = oneOf(['start', 'end', 'left', 'center', 'right']);

/** The flexbox value, which mirrors with the layout. */
export function flexAlignment(align: Align, direction: 'ltr' | 'rtl'): 'flex-start' | 'center' | 'flex-end' {
  if (align === 'center') return align;
  return align === 'start' || align === (direction === 'ltr' ? 'left' : 'right') ? 'flex-start' : 'flex-end';
}
