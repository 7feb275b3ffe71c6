import { clamp, isEmpty, type Rect, subtract } from '@blitkit/core';
import { parseColor } from '../../nodes/fields.ts';
import type { SceneNode } from '../../nodes/scene.ts';
import { pixelsAround } from '../../vector/extent.ts';
import { multiply, turning } from '../../vector/matrix.ts';
import { geometryExtent } from '../geometry.ts';
import type { Group, Item } from '../model.ts';
import type { Part, Parts } from '../parts.ts';
import type { PartLook } from '../types.ts';
import { type Changes, FLOW_PERIOD, type Setting } from './marks-of.ts';
import type { InheritedState, Pieces } from './pieces.ts';

type Level = NonNullable<PartLook['level']>;

function changesOf({ has }: Part, look: PartLook, outer: Changes): Changes {
  const color = parseColor(look.color);
  const { flow, level } = look;
  const own: Changes = {
    fill: has.fills ? color : level && (color ?? parseColor(level.color)),
    fillsOutlines: level && !has.fills ? true : undefined,
    stroke: parseColor(look.stroke) ?? (has.fills || level ? undefined : color),
    text: has.shapes ? undefined : color,
    flow: flow && {
      color: parseColor(flow.color),
      offset: ((flow.offset % FLOW_PERIOD) + FLOW_PERIOD) % FLOW_PERIOD,
      onFilled: !has.lines,
    },
    revealed: look.hidden === false || undefined,
  };
  return { ...outer, ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)) };
}

/** The side of `whole` that is full, when `box` is filled to a level. Some shows of a level that is not 0 or 1. */
function filledSide(whole: Rect, box: Rect, { share, from }: Level): Rect {
  const [start, size] = from === 'left' || from === 'right' ? (['x', 'width'] as const) : (['y', 'height'] as const);
  if (share >= 1) return whole;
  if (!(share > 0)) return { ...whole, [size]: 0 };
  const length = clamp(Math.round(share * box[size]), 1, Math.max(1, box[size] - 1));
  const fromStart = from === 'left' || from === 'top';
  const edge = clamp(box[start] + (fromStart ? length : box[size] - length), 0, whole[size]);
  return fromStart ? { ...whole, [size]: edge } : { ...whole, [start]: edge, [size]: whole[size] - edge };
}

function clipped(key: string, area: Rect | undefined, children: () => SceneNode[]): SceneNode[] {
  if (!area || isEmpty(area)) return [];
  const { x, y, width, height } = area;
  const back: SceneNode = { type: 'group', x: 0 - x, y: 0 - y, children: children() };
  return [{ type: 'group', key, x, y, clip: { width, height }, children: [back] }];
}

/** What composing needs of a view. */
export interface ComposeContext {
  readonly area: Rect;
  readonly parts: Parts;
  readonly pieces: Pieces;
  readonly setting: Setting;
}

/**
 * Cuts a drawing, in the order of painting, into the parts that have a look and the runs of items between them. Each
 * becomes an image node, so a change to one part leaves the pictures of all the rest as they are.
 */
export function compose(
  root: Group,
  top: InheritedState,
  looks: ReadonlyMap<string, PartLook>,
  context: ComposeContext,
): SceneNode[] {
  const { area, parts, pieces, setting } = context;
  const live = new Map<Item, { part: Part; look: PartLook }>();
  for (const [id, look] of looks) live.set(parts.get(id).group, { part: parts.get(id), look });
  const opened = new Set<Item>([...live.values()].flatMap(({ part }) => part.lineage));

  const childrenOf = ({ children }: Group, name: string, around: InheritedState): SceneNode[] => {
    const nodes: SceneNode[] = [];
    // Only a group's lowest picture is filtered, or each would cast a shadow on those below it.
    const above = { ...around, effects: around.effects.map(({ stencils, view }) => ({ stencils, view })) };
    const aroundAt = (index: number): InheritedState => (index === 0 ? around : above);
    let start = 0;
    for (let i = 0; i <= children.length; i++) {
      const child = children[i];
      if (child && !opened.has(child)) continue;
      if (i > start)
        nodes.push(...pieces.get(`${name}/${start}-${i}`, children.slice(start, i), aroundAt(start), setting));
      if (child?.kind === 'group') nodes.push(...nodesOf(child, `${name}/${i}`, aroundAt(i)));
      start = i + 1;
    }
    return nodes;
  };

  const levelled = (group: Group, name: string, around: InheritedState, level: Level): SceneNode[] => {
    const full = filledSide(area, pixelsAround(geometryExtent(group.children, around.view)), level);
    const changes = { ...around.changes, fill: parseColor(level.background) ?? ('none' as const) };
    return [
      ...clipped('empty', isEmpty(full) ? area : subtract(area, full)[0], () =>
        childrenOf(group, name, { ...around, changes }),
      ),
      ...clipped('full', full, () => childrenOf(group, name, around)),
    ];
  };

  const nodesOf = (group: Group, name: string, outer: InheritedState): SceneNode[] => {
    const { part, look = {} } = live.get(group) ?? {};
    if (look.hidden ?? (group.hidden || (group.invisible && !outer.changes.revealed))) return [];
    let { view, changes } = outer;
    if (part) changes = changesOf(part, look, changes);
    if (part && look.rotation) {
      const pivot = typeof look.pivot === 'string' ? parts.get(look.pivot).centre : (look.pivot ?? part.centre);
      view = multiply(view, turning(((look.rotation % 360) + 360) % 360, pivot));
    }
    const { filter, stencils } = group;
    const effects = filter || stencils?.length ? [{ filter, stencils, view }, ...outer.effects] : outer.effects;
    const around = { view, changes, effects };
    const children = look.level ? levelled(group, name, around, look.level) : childrenOf(group, name, around);
    const opacity = (group.opacity ?? 1) * (look.opacity ?? 1);
    return [{ type: 'group', key: name.slice(name.lastIndexOf('/') + 1), opacity, children }];
  };

  const nodes = nodesOf(root, 'svg', top);
  pieces.endFrame();
  return nodes;
}
