import type { Size } from '@blitkit/core';
import { Edge } from 'yoga-layout';
import type { HostNode } from './host-node.ts';
import type { HostTree } from './host-tree.ts';
import { panelOf, shownLayers } from './layers.ts';
import { layOut } from './layout.ts';

const TALLEST_BANNER = 1 / 3;

/**
 * Lays out the overlays from the top one down. A banner, which spans the screen at its top or bottom, makes the lower
 * overlays that it would cover use the room that is left: an alarm must not hide why a keypad refused a value.
 */
export function layOutLayers(tree: HostTree, screen: Size, onLaidOut: (node: HostNode) => void): void {
  let [top, bottom] = [0, screen.height];
  for (const layer of shownLayers(tree).toReversed()) {
    const [panel, yoga] = [panelOf(layer), layer.yoga];
    if (!panel || !yoga) continue;
    layOut(layer, screen, onLaidOut);
    const isCovered = panel.rect.y < top || panel.rect.y + panel.rect.height > bottom;
    const hasMadeWay = yoga.getBorder(Edge.Top) > 0 || yoga.getBorder(Edge.Bottom) > 0;
    if ((isCovered || hasMadeWay) && panel.props.style.position !== 'absolute') {
      yoga.setBorder(Edge.Top, top);
      yoga.setBorder(Edge.Bottom, screen.height - bottom);
      layOut(layer, screen, onLaidOut);
    }
    const { y, width, height } = panel.rect;
    if (width < screen.width || height > screen.height * TALLEST_BANNER) continue;
    if (y <= top) top = Math.max(top, y + height);
    else if (y + height >= bottom) bottom = Math.min(bottom, y);
  }
}
