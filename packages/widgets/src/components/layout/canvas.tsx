import { BlitkitError, checkProp, FUNCTION, type Size } from '@blitkit/core';
import type { SceneNode } from '@blitkit/scene';
import { type ReactNode, useMemo } from 'react';
import { useSize } from '../../renderer/use-size.ts';
import { useDisplay } from '../../runtime/runtime.ts';
import { type BoxProps, DrawnBox } from './box.tsx';

/** The props of `Canvas`. */
export interface CanvasProps extends BoxProps {
  /** Gives the nodes for the laid-out size. It is called again when the size or the function changes. */
  draw?: (size: Size) => readonly SceneNode[];
  /** Nodes that do not depend on the size, painted below those of `draw`. */
  nodes?: readonly SceneNode[];
}

/** A Box that paints raw scene nodes, from its top left corner and under any children. It clips unless told not to. */
export function Canvas({ draw, nodes, onLayout, ...box }: CanvasProps): ReactNode {
  checkProp('draw', draw, FUNCTION);
  const display = useDisplay();
  const [size, setSize] = useSize();
  const paint = useMemo(() => {
    const parts = [nodes ?? [], draw && size ? draw(size) : []];
    if (!parts.every(Array.isArray))
      throw new BlitkitError('nodes, and what draw returns, must be arrays of scene nodes');
    const drawing: SceneNode[] = [{ type: 'group', key: 'drawing', children: parts.flat() }];
    // Checked here, a bad node is this component's fault, and an error boundary can catch it.
    display.checkNodes(drawing);
    return () => drawing;
  }, [display, draw, nodes, size]);
  const measure = (next: Size): void => {
    setSize(next);
    onLayout?.(next);
  };
  return <DrawnBox clip {...box} draw={paint} onLayout={measure} />;
}
