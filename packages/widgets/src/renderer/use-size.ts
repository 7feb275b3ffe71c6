import type { Size } from '@blitkit/core';
import { useState } from 'react';

/**
 * A box's laid-out size, and the function to give to its `onLayout`. The size is `undefined` in the first render,
 * which never reaches the screen.
 */
export function useSize(): [size: Size | undefined, onLayout: (size: Size) => void] {
  return useState<Size>();
}
