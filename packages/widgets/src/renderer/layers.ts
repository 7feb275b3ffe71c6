import type { HostNode } from './host-node.ts';
import type { HostTree } from './host-tree.ts';

// An overlay opened from inside another is never below it.
function priorityOf(layer: HostNode | undefined): number {
  return layer?.props.layer ? Math.max(layer.props.layer.priority, priorityOf(layer.parent?.root)) : -Infinity;
}

/** The overlays that are shown, lowest first: by priority, then in the order in which they opened. */
export function shownLayers(tree: HostTree): HostNode[] {
  if (tree.layers.size === 0) return [];
  const shown = [...tree.layers].filter((layer) => layer.shown && panelOf(layer)?.shown);
  return shown.sort((a, b) => priorityOf(a) - priorityOf(b) || a.key - b.key);
}

/** The box that an overlay shows. The layer itself only places it on the screen. */
export function panelOf(layer: HostNode): HostNode | undefined {
  return layer.children[0];
}

/** The roots that take input, lowest first: the topmost modal overlay and all above it, or else everything. */
export function liveRoots(tree: HostTree): HostNode[] {
  if (tree.layers.size === 0) return [tree.root];
  const roots = [tree.root, ...shownLayers(tree).filter((layer) => layer.props.layer?.interactive)];
  return roots.slice(
    Math.max(
      0,
      roots.findLastIndex((root) => root.props.layer?.modal),
    ),
  );
}
