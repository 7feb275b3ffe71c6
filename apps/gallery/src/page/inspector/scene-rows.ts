import type { Point } from '@blitkit/core';
import type { GroupNode, MainLayer, Paint, PipLayer, Scene, SceneNode } from '@blitkit/scene';

/** One line of the scene tree. */
export interface SceneRow {
  /** The keys from the layer down to it. */
  readonly path: string;
  readonly level: number;
  readonly type: string;
  readonly details: string;
  readonly node: SceneNode;
  /** Of its parent, on the screen. */
  readonly origin: Point;
  /** Absent if it has no children. */
  readonly open?: boolean;
  /** It is new in this frame, or differs from the last. */
  readonly changed: boolean;
}

const short = (value: number): number => Math.round(value * 10) / 10;

const paintName = (paint: Paint | undefined): string | undefined =>
  typeof paint === 'object' ? `${paint.type} gradient` : paint;

function details(node: SceneNode): (string | false | undefined)[] {
  switch (node.type) {
    case 'group':
      return [`${node.x ?? 0},${node.y ?? 0}`, node.clip && `clip ${node.clip.width}x${node.clip.height}`];
    case 'rect':
      return [
        `${node.x},${node.y} ${node.width}x${node.height}`,
        paintName(node.fill),
        node.stroke && `stroke ${node.stroke}`,
      ];
    case 'text':
      return [JSON.stringify(node.text), node.color, typeof node.font === 'string' ? node.font : node.font.name];
    case 'line':
      return [`${node.x1},${node.y1} to ${node.x2},${node.y2}`, node.color];
    case 'image':
    case 'mask': {
      const picture = node.type === 'image' ? node.image : node.mask;
      const size = typeof picture === 'string' ? picture : `${picture.width}x${picture.height}`;
      return [`${node.x},${node.y}`, size, node.type === 'mask' && node.color];
    }
    case 'circle':
      return [`${short(node.cx)},${short(node.cy)} r ${short(node.radius)}`, paintName(node.fill ?? node.stroke)];
    case 'arc':
      return [`r ${short(node.radius)} ${short(node.startAngle)}° to ${short(node.endAngle)}°`, node.color];
    case 'polyline':
      return [`${node.points.length} points`, node.color];
    case 'path': {
      const data = node.d.length > 24 ? `${node.d.slice(0, 24)}...` : node.d;
      return [
        `${short(node.x ?? 0)},${short(node.y ?? 0)}`,
        data,
        paintName(node.fill),
        node.stroke && `stroke ${paintName(node.stroke)}`,
      ];
    }
  }
}

function differs(node: SceneNode, old: SceneNode | undefined): boolean {
  if (!old) return true;
  const fields = (each: SceneNode): Map<string, unknown> => new Map(Object.entries(each));
  const [now, before] = [fields(node), fields(old)];
  return [...now.keys(), ...before.keys()].some((name) => {
    const [a, b] = [now.get(name), before.get(name)];
    if (name === 'children' || a === b) return false;
    const isData = typeof a === 'object' && !['font', 'image', 'mask'].includes(name);
    return isData ? JSON.stringify(a) !== JSON.stringify(b) : true;
  });
}

function layerGroup(layer: MainLayer | PipLayer): GroupNode {
  const { children } = layer;
  if (!('x' in layer)) return { type: 'group', children };
  const { x, y, width, height, hidden } = layer;
  return { type: 'group', x, y, clip: { width, height }, hidden, children };
}

const nameOf = ({ key }: SceneNode, index: number): string => (key === undefined ? `#${index}` : `=${key}`);

/** The rows of a scene, but for those inside the groups whose paths are `closed`. */
export function sceneRows(scene: Scene, before: Scene | undefined, closed: ReadonlySet<string>): SceneRow[] {
  const rows: SceneRow[] = [];
  const add = (
    place: Pick<SceneRow, 'path' | 'level' | 'origin' | 'node'>,
    old?: SceneNode,
    label?: Partial<SceneRow>,
  ): void => {
    const { path, level, origin, node } = place;
    const open = node.type === 'group' && node.children.length > 0 ? !closed.has(path) : undefined;
    const turned = 'rotation' in node && Boolean(node.rotation) && `${short(node.rotation ?? 0)}°`;
    const faded = (node.opacity ?? 1) < 1 && `opacity ${node.opacity?.toFixed(2)}`;
    const text = [...details(node), turned, faded, node.hidden && 'hidden'].filter(Boolean).join(' ');
    const changed = before !== undefined && node !== old && differs(node, old);
    rows.push({ ...place, type: node.type, details: text, open, changed, ...label });
    if (!open || node.type !== 'group') return;
    const inner = { x: origin.x + (node.x ?? 0), y: origin.y + (node.y ?? 0) };
    const olds = new Map(
      old?.type === 'group' ? old.children.map((child, index) => [nameOf(child, index), child]) : [],
    );
    for (const [index, child] of node.children.entries()) {
      const name = nameOf(child, index);
      add({ path: `${path}/${name}`, level: level + 1, origin: inner, node: child }, olds.get(name));
    }
  };
  for (const name of ['main', 'pip'] as const) {
    const [layer, old] = [scene[name], before?.[name]];
    if (!layer) continue;
    const where =
      'x' in layer ? `${layer.x},${layer.y} ${layer.width}x${layer.height} ${layer.effect ?? 'normal'} ` : '';
    const place = { path: name, level: 1, origin: { x: 0, y: 0 }, node: layerGroup(layer) };
    add(place, old && layerGroup(old), { type: name, details: where + layer.background });
  }
  return rows;
}
