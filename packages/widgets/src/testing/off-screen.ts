import { BlitkitError, contains, type Rect } from '@blitkit/core';
import type { RootView } from '../app/root-view.ts';
import { screenRect } from '../renderer/geometry.ts';
import { describeNode, type HostNode } from '../renderer/host-node.ts';
import { shownLayers } from '../renderer/layers.ts';
import { showsAnything } from './text-checks.ts';

function offScreenIn(node: HostNode, screen: Rect): HostNode[] {
  const { clip, scrollAxis, background, borderColor, draw } = node.props.appearance;
  const isSeen = Boolean(background || borderColor || draw || node.text.trim() || scrollAxis);
  const rect = screenRect(node);
  if (isSeen && rect.width > 0 && rect.height > 0 && !contains(screen, rect)) return [node];
  return clip || scrollAxis ? [] : node.children.filter(showsAnything).flatMap((child) => offScreenIn(child, screen));
}

export function assertNothingOffScreen({ tree, display: { width, height } }: RootView): void {
  const nodes = [tree.root, ...shownLayers(tree)].flatMap((root) => offScreenIn(root, { x: 0, y: 0, width, height }));
  const lines = nodes.map((node) => {
    const rect = screenRect(node);
    return `${describeNode(node)}, ${rect.width}x${rect.height} at ${rect.x},${rect.y}`;
  });
  if (lines.length > 0) throw new BlitkitError(`off the ${width}x${height} screen:\n  ${lines.join('\n  ')}`);
}
