import { oneOf, type ValueRule } from '@blitkit/core';

/** The way that a component runs. */
export type Orientation = 'horizontal' | 'vertical';

export const ORIENTATION: ValueRule = oneOf(['horizontal', 'vertical']);
