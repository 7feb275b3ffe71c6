import { contains, overlaps, type Rect, type Size } from '@blitkit/core';
import { Edge, Justify } from 'yoga-layout/load';
import type { HostNode, LayerProps } from './host-node.ts';
import type { HostTree } from './host-tree.ts';
import { panelOf, shownLayers } from './layers.ts';
import { layOut } from './layout.ts';

/** The layer of a keypad or keyboard. */
export interface EditorLayerProps extends Partial<LayerProps> {
  /** Told after each layout where its keys begin, and whether another overlay covers what is above them. */
  readonly onKeysPlaced?: (top: number, covered: boolean) => void;
}

type OnLaidOut = (node: HostNode) => void;

/** The rows of the screen that an overlay may use. */
interface Room {
  readonly top: number;
  readonly bottom: number;
}

/** An open keypad or keyboard. Its panel's first child is its header, and all below that are keys. */
interface Editor {
  readonly layer: HostNode;
  readonly header: Rect;
  readonly keys: Rect;
}

const editorProps = ({ props }: HostNode): EditorLayerProps => props.layer ?? {};

const TALLEST_BANNER = 1 / 3;
const JUSTIFY: Readonly<Record<string, Justify>> = { center: Justify.Center, 'flex-end': Justify.FlexEnd };
/** Editors whose place is settled. */
const placed = new WeakSet<HostNode>();
/** Overlays that were moved off an editor's keys. They stay off until it closes. */
const movedUp = new WeakSet<HostNode>();

/**
 * Lays out the overlays. A banner, which spans the screen at its top or bottom, makes the lower overlays that it would
 * cover use the room that is left. An editor does that only as it opens, since its keys must not move under a finger;
 * after that, overlays that would cover its keys go to the top of the screen.
 */
export function layOutLayers(tree: HostTree, screen: Size, onLaidOut: OnLaidOut): void {
  if (tree.layers.size === 0) return;
  const layers = shownLayers(tree).toReversed();
  const layer = layers.find((each) => editorProps(each).onKeysPlaced);
  if (!layer || !placed.has(layer)) stack(layers, screen, onLaidOut, undefined);
  if (!layer) return;
  placed.add(layer);
  layOut(layer, screen, onLaidOut);
  const editor = editorOf(layer);
  if (!editor) return;
  stack(layers, screen, onLaidOut, editor);
  const covered = layers.slice(0, layers.indexOf(layer)).some((above) => {
    const panel = panelOf(above);
    return panel && above.parent?.root !== layer && overlaps(panel.rect, editor.header);
  });
  editorProps(layer).onKeysPlaced?.(editor.keys.y, covered);
}

function editorOf(layer: HostNode): Editor | undefined {
  const panel = panelOf(layer);
  const first = panel?.children[0];
  if (!panel || !first) return undefined;
  const { rect } = panel;
  const height = first.rect.y + first.rect.height;
  const header = { ...rect, y: rect.y + first.rect.y, height: first.rect.height };
  return { layer, header, keys: { ...rect, y: rect.y + height, height: rect.height - height } };
}

/** `layers` are from the top one down. */
function stack(layers: readonly HostNode[], screen: Size, onLaidOut: OnLaidOut, editor: Editor | undefined): void {
  let [top, bottom] = [0, screen.height];
  /** The keys, while the layers are those above them. */
  let keys = editor?.keys;
  for (const layer of layers) {
    const [panel, yoga] = [panelOf(layer), layer.yoga];
    if (layer === editor?.layer) keys = undefined;
    if (!panel || !yoga) continue;
    const confine = (room: Room): void => {
      yoga.setBorder(Edge.Top, room.top);
      yoga.setBorder(Edge.Bottom, screen.height - room.bottom);
      layOut(layer, screen, onLaidOut);
    };
    layOut(layer, screen, onLaidOut);
    if (placed.has(layer)) continue;
    if (panel.props.style.position !== 'absolute') {
      const movable = keys && !layer.props.layer?.modal && !contains(panel.rect, keys);
      if (keys && movable && (movedUp.has(layer) || overlaps(panel.rect, keys))) {
        movedUp.add(layer);
        yoga.setPadding(Edge.Vertical, 0);
        yoga.setJustifyContent(Justify.FlexStart);
        confine({ top: Math.min(top, keys.y), bottom: keys.y });
      } else {
        if (movedUp.delete(layer)) {
          yoga.setPadding(Edge.Vertical, undefined);
          yoga.setJustifyContent(JUSTIFY[layer.props.style.justifyContent ?? ''] ?? Justify.FlexStart);
        }
        const isCovered = panel.rect.y < top || panel.rect.y + panel.rect.height > bottom;
        if (isCovered || yoga.getBorder(Edge.Top) > 0 || yoga.getBorder(Edge.Bottom) > 0) confine({ top, bottom });
      }
    }
    const { y, width, height } = panel.rect;
    if (width < screen.width || height > screen.height * TALLEST_BANNER) continue;
    if (y <= top) top = Math.max(top, y + height);
    else if (y + height >= bottom) bottom = Math.min(bottom, y);
  }
}
