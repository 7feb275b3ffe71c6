import type { Size } from '@blitkit/core';
import { useReducer, useState } from 'react';

/**
 * The width of a box that is narrower than `needed`, or else `Infinity`; and its `onLayout`. Unlike `useSize` it renders
 * again only when the answer changes, so a component that fits pays for no second render.
 */
export function useRoom(needed: number): [room: number, onLayout: (size: Size) => void] {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const [box] = useState(() => ({
    width: Infinity,
    needed,
    onLayout({ width }: Size): void {
      const changes = width !== box.width && Math.min(width, box.width) < box.needed;
      box.width = width;
      if (changes) renderAgain();
    },
  }));
  box.needed = needed;
  return [box.width < needed ? box.width : Infinity, box.onLayout];
}
