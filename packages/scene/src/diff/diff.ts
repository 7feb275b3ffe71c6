import { areaOf, enclose, intersect, isEmpty, type Rect, sameRect, translate } from '@blitkit/core';
import { sameClip } from '../nodes/compile.ts';
import type { CompiledGroup, CompiledNode, LeafNode } from '../nodes/compiled.ts';
import { LEAF_KINDS } from '../nodes/kinds/index.ts';
import { changedPlaces, pairUp } from '../nodes/pair-up.ts';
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
  readonly overdrawable: Rect[];
  /** What differs in nodes that stayed and changed their look. */
  readonly changedInPlace: Rect[];
  readonly motions: Motion[];
}

export function noChanges(): Changes {
  return { damage: [], overdrawable: [], changedInPlace: [], motions: [] };
}

type Growing<Type> = { -readonly [Name in keyof Type]: Type[Name] };

/** Compares the children of two groups that lie at one place. */
class SiblingDiff {
  readonly #x: number;
  readonly #y: number;
  readonly #clip: Rect;
  readonly #changes: Changes;
  #motions: Map<number, Growing<Motion>> | undefined;

  /** `x, y` is the groups' origin on the layer. */
  constructor(x: number, y: number, clip: Rect, changes: Changes) {
    this.#x = x;
    this.#y = y;
    this.#clip = clip;
    this.#changes = changes;
  }

  run(before: CompiledGroup, after: CompiledGroup): void {
    const old = before.children;
    const next = after.children;
    if (old === next || isEmpty(this.#clip)) return;
    const touched = changedPlaces(old, next, before.chunks, after.chunks);
    if (touched) for (const i of touched) this.#compare(old[i], next[i]);
    else this.#compareRearranged(old, next);
    if (!this.#motions) return;
    for (const motion of this.#motions.values()) {
      this.#mark(motion.from, this.#changes.overdrawable);
      this.#mark(motion.to, this.#changes.overdrawable);
      motion.from = translate(motion.from, this.#x, this.#y);
      motion.to = translate(motion.to, this.#x, this.#y);
      this.#changes.motions.push(motion);
    }
  }

  #compareRearranged(old: readonly CompiledNode[], next: readonly CompiledNode[]): void {
    const { overdrawable, changedInPlace } = this.#changes;
    const pairs = pairUp(
      old,
      next.map(({ key }) => key),
    );
    const kept = new Set(pairs);
    let topmost = -1;
    for (let i = 0; i < next.length; i++) {
      const was = pairs[i];
      if (was < 0) this.#mark(next[i].bounds, overdrawable);
      else {
        // It now paints over a sibling that used to paint over it.
        if (was < topmost) this.#mark(next[i].bounds, changedInPlace);
        topmost = Math.max(topmost, was);
        if (old[was] !== next[i]) this.#compare(old[was], next[i]);
      }
    }
    for (let i = 0; i < old.length; i++) if (!kept.has(i)) this.#mark(old[i].bounds, overdrawable);
  }

  #compare(was: CompiledNode, is: CompiledNode): void {
    const { overdrawable, changedInPlace } = this.#changes;
    const bothShow = !isEmpty(was.bounds) && !isEmpty(is.bounds);
    if (was.type === 'group' && is.type === 'group' && !was.hidden && !is.hidden) {
      if (was.x !== is.x || was.y !== is.y) this.#noteMotion(was, is, is.x - was.x, is.y - was.y);
      else if (showsAlike(was, is)) this.#descend(was, is);
      else this.#markBoth(was, is, changedInPlace);
    } else if (was.type === 'leaf' && is.type === 'leaf' && typeOf(was) === typeOf(is)) {
      const dx = is.bounds.x - was.bounds.x;
      const dy = is.bounds.y - was.bounds.y;
      if (bothShow && (dx !== 0 || dy !== 0) && LEAF_KINDS.get(typeOf(is))?.schema.same(was.node, is.node, dx, dy))
        this.#noteMotion(was, is, dx, dy);
      else {
        const damage = bothShow ? is.drawable.damageSince?.(was.drawable) : undefined;
        if (damage) for (const area of damage) this.#mark(area, changedInPlace);
        else this.#markBoth(was, is, changedInPlace);
      }
    } else this.#markBoth(was, is, overdrawable);
  }

  #descend(was: CompiledGroup, is: CompiledGroup): void {
    const x = this.#x + is.x;
    const y = this.#y + is.y;
    const clip = is.clip ? intersect(this.#clip, translate(is.clip, x, y)) : this.#clip;
    new SiblingDiff(x, y, clip, this.#changes).run(was, is);
  }

  #noteMotion(was: CompiledNode, is: CompiledNode, dx: number, dy: number): void {
    // Two shifts that share a number make a wrong hint, which does no harm.
    const name = dy * 4096 + dx;
    this.#motions ??= new Map();
    const motion = this.#motions.get(name);
    if (!motion) this.#motions.set(name, { dx, dy, from: was.bounds, to: is.bounds, clip: this.#clip, nodes: 1 });
    else {
      motion.from = enclose(motion.from, was.bounds);
      motion.to = enclose(motion.to, is.bounds);
      motion.nodes++;
    }
  }

  #markBoth(was: CompiledNode, is: CompiledNode, list: Rect[]): void {
    this.#mark(was.bounds, list);
    if (!sameRect(was.bounds, is.bounds)) this.#mark(is.bounds, list);
  }

  #mark(bounds: Rect, list: Rect[]): void {
    const area = intersect(translate(bounds, this.#x, this.#y), this.#clip);
    if (isEmpty(area)) return;
    list.push(area);
    addDamage(this.#changes.damage, area);
  }
}

function typeOf({ node }: CompiledNode): LeafNode['type'] {
  return (node as LeafNode).type;
}

/** Whether two groups differ in nothing but their children. */
function showsAlike(was: CompiledGroup, is: CompiledGroup): boolean {
  if (!sameClip(was.clip, is.clip) || was.opacity !== is.opacity) return false;
  return was.blend?.alpha === is.blend?.alpha && was.blend?.keyColor === is.blend?.keyColor;
}

/** Joins the damage of a page switch into one area, which one fill can then clear. */
function joinCrowdedDamage({ damage, overdrawable, motions }: Changes): void {
  if (damage.length < 3 || overdrawable.length < 3 || motions.length > 0) return;
  const all = overdrawable.reduce(enclose);
  const damaged = damage.reduce((sum, area) => sum + areaOf(intersect(area, all)), 0);
  if (damaged * 2 >= areaOf(all)) addDamage(damage, all);
}

/** Compares two roots that have the same origin, skipping every subtree that kept its identity. */
export function diff(before: CompiledGroup, after: CompiledGroup, layer: Rect): Changes {
  const changes = noChanges();
  new SiblingDiff(after.x, after.y, layer, changes).run(before, after);
  joinCrowdedDamage(changes);
  return changes;
}
