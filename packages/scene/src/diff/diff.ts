import { areaOf, enclose, intersect, isEmpty, NOWHERE, type Rect, translate } from '../geometry.ts';
import { sameClip } from '../nodes/compile.ts';
import { LEAF_KINDS } from '../nodes/kinds/index.ts';
import { pairUp } from '../nodes/pair-up.ts';
import type { GroupShape, LeafNode, Shape } from '../nodes/shape.ts';
import { addDamage } from './damage.ts';

/** Siblings that moved together. */
export interface Motion {
  readonly dx: number;
  readonly dy: number;
  /** Around their old places and their new ones, not clipped. */
  readonly from: Rect;
  readonly to: Rect;
  /** Where they can be seen. */
  readonly clip: Rect;
  readonly nodes: number;
}

/** What differs between two scenes, in the coordinates of their layer. */
export interface Changes {
  /** Every pixel that may differ lies in one of these, and they do not overlap. */
  readonly damage: Rect[];
  /** The places of subtrees that moved, came or went. These may be overdrawn; nothing else may flicker. */
  readonly loose: Rect[];
  /** The places of nodes that stayed and changed their look. */
  readonly steady: Rect[];
  readonly motions: Motion[];
}

export function noChanges(): Changes {
  return { damage: [], loose: [], steady: [], motions: [] };
}

/** How far a shape has moved, if it has, and if it may still look the same. */
function shiftOf(before: Shape, after: Shape): { dx: number; dy: number } | undefined {
  if (isEmpty(before.bounds) || isEmpty(after.bounds)) return undefined;
  const [from, to] =
    before.type === 'group' && after.type === 'group' ? [before, after] : [before.bounds, after.bounds];
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  if (before.type !== after.type || (dx === 0 && dy === 0)) return undefined;
  const kind = after.type === 'leaf' ? LEAF_KINDS.get((after.node as LeafNode).type) : undefined;
  return !kind || kind.schema.same(before.node, after.node, dx, dy) ? { dx, dy } : undefined;
}

/** Compares the children of two groups whose origin is at `x, y`. */
function diffChildren(before: GroupShape, after: GroupShape, x: number, y: number, clip: Rect, changes: Changes): void {
  const [old, next] = [before.children, after.children];
  if (old === next || isEmpty(clip)) return;
  const motions = new Map<string, Motion>();
  const mark = (bounds: Rect, list: Rect[]): void => {
    const area = intersect(translate(bounds, x, y), clip);
    if (isEmpty(area)) return;
    list.push(area);
    addDamage(changes.damage, area);
  };
  const compare = (was: Shape, is: Shape): void => {
    const shift = shiftOf(was, is);
    if (shift) {
      const name = `${shift.dx},${shift.dy}`;
      const { from, to, nodes } = motions.get(name) ?? { from: NOWHERE, to: NOWHERE, nodes: 0 };
      motions.set(name, {
        ...shift,
        from: enclose(from, was.bounds),
        to: enclose(to, is.bounds),
        clip,
        nodes: nodes + 1,
      });
    } else if (was.type === 'group' && is.type === 'group' && showsAlike(was, is)) {
      const inside = is.clip ? intersect(clip, translate(is.clip, x + is.x, y + is.y)) : clip;
      diffChildren(was, is, x + is.x, y + is.y, inside, changes);
    } else {
      const replaced = was.type !== is.type || (was.node as LeafNode).type !== (is.node as LeafNode).type;
      const cameOrWent = is.type === 'group' && (isEmpty(was.bounds) || isEmpty(is.bounds));
      mark(was.bounds, replaced || cameOrWent ? changes.loose : changes.steady);
      mark(is.bounds, replaced || cameOrWent ? changes.loose : changes.steady);
    }
  };

  const touched: number[] = [];
  let inPlace = old.length === next.length;
  for (let i = 0; inPlace && i < next.length; i++) {
    if (old[i] === next[i]) continue;
    touched.push(i);
    inPlace = old[i].key === next[i].key;
  }
  if (inPlace) for (const i of touched) compare(old[i], next[i]);
  else {
    const kept = new Uint8Array(old.length);
    let topmost = -1;
    const keys = next.map(({ key }) => key);
    for (const [i, was] of pairUp(old, keys).entries()) {
      if (was < 0) {
        mark(next[i].bounds, changes.loose);
        continue;
      }
      kept[was] = 1;
      // It now paints over a sibling that used to paint over it.
      if (was < topmost) mark(next[i].bounds, changes.steady);
      topmost = Math.max(topmost, was);
      if (old[was] !== next[i]) compare(old[was], next[i]);
    }
    for (let i = 0; i < old.length; i++) if (!kept[i]) mark(old[i].bounds, changes.loose);
  }
  for (const motion of motions.values()) {
    mark(motion.from, changes.loose);
    mark(motion.to, changes.loose);
    changes.motions.push({ ...motion, from: translate(motion.from, x, y), to: translate(motion.to, x, y) });
  }
}

/** Whether two groups differ in nothing but their children. */
function showsAlike(was: GroupShape, is: GroupShape): boolean {
  if (isEmpty(was.bounds) || isEmpty(is.bounds) || !sameClip(was.clip, is.clip)) return false;
  return was.blend?.alpha === is.blend?.alpha && was.blend?.keyColor === is.blend?.keyColor;
}

/** Joins the damage of a page switch into one area, which one fill can then clear. */
function joinCrowdedDamage({ damage, loose, motions }: Changes): void {
  if (damage.length < 3 || loose.length < 3 || motions.length > 0) return;
  const all = loose.reduce(enclose);
  const damaged = damage.reduce((sum, area) => sum + areaOf(intersect(area, all)), 0);
  if (damaged * 2 >= areaOf(all)) addDamage(damage, all);
}

/** Compares two roots that have the same origin, skipping every subtree that kept its identity. */
export function diff(before: GroupShape, after: GroupShape, layer: Rect): Changes {
  const changes = noChanges();
  diffChildren(before, after, after.x, after.y, layer, changes);
  joinCrowdedDamage(changes);
  return changes;
}
