import { type Context, createContext, type RefObject, use, useEffect } from 'react';
import type { HostNode } from '../renderer/host-node.ts';
import { useLatest } from '../runtime/use-latest.ts';
import { useInputRouter } from './input-context.ts';
import type { KeyListener } from './keys.ts';

/** The overlay that a component is in. */
export const LayerContext: Context<RefObject<HostNode | undefined> | undefined> = createContext<
  RefObject<HostNode | undefined> | undefined
>(undefined);

/** True inside a page that lies under another. */
export const CoveredContext: Context<boolean> = createContext(false);

/**
 * Hears each key that the focused control does not take, by its DOM name, unless a dialog or page above blocks it.
 * Return true if the key is dealt with.
 */
export function useKeys(onKey: (key: string) => unknown): void {
  const { listeners } = useInputRouter().keys;
  const layer = use(LayerContext);
  const latest = useLatest(onKey);
  const covered = use(CoveredContext);
  useEffect(() => {
    if (covered) return;
    const listener: KeyListener = { layer: () => layer?.current, onKey: (key) => latest.current(key) };
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, [listeners, layer, latest, covered]);
}
