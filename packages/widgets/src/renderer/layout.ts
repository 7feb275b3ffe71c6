import type { Size } from '@blitkit/core';
import type { Node } from 'yoga-layout/load';
import { pinDeepNesting, unpinWhatOverflows } from './deep-nesting.ts';
import type { HostNode } from './host-node.ts';
import { forgetMeasurements } from './measurements.ts';
import { contentLength, readLayout } from './read-layout.ts';
import { guardShrinking } from './shrink-guard.ts';
import { mayLoseLines } from './text.ts';
import { markDirty, setGutter } from './yoga-nodes.ts';

// Content this many times too long for a box this broad would be too long without the scrollbar's strip as well.
const FAR_TOO_LONG = 3;
const BROAD = 64;

/**
 * Lays out the screen's root or an overlay, if anything in it has changed, and tells `onLaidOut` of each node that Yoga
 * visited. The result is that of a fresh mount, whatever the tree held before.
 */
export function layOut(root: HostNode, screen: Size, onLaidOut: (node: HostNode) => void): void {
  const { yoga } = root;
  if (!yoga || (!yoga.isDirty() && root.rect.width === screen.width)) return;
  root.undoAdjustments();
  const scrollers: HostNode[] = [];
  findScrollers(root, scrollers);
  const kept = scrollers.filter((box) => box.gutter && isFarTooLong(box));
  for (const box of scrollers) if (box.gutter && !kept.includes(box)) setGutter(box, false);
  let pins = pinDeepNesting(root, () => forgetEarlierLayouts(root, []));

  const solve = (): void => {
    for (;;) {
      forgetEarlierLayouts(root, pins);
      yoga.calculateLayout(screen.width, screen.height);
      const held = unpinWhatOverflows(pins);
      const unpinned = held.length < pins.length;
      pins = held;
      if (!unpinned && !guardShrinking(root)) break;
    }
    readLayout(root, onLaidOut);
  };
  solve();
  if (!kept.every(isFarTooLong)) {
    for (const box of kept) setGutter(box, false);
    solve();
  }
  // Scrollbars are only added from here on, so this ends.
  for (let short = scrollers.filter(needsGutter); short.length > 0; short = scrollers.filter(needsGutter)) {
    for (const box of short) setGutter(box, true);
    solve();
  }
}

function findScrollers(node: HostNode, found: HostNode[]): void {
  if (node.props.appearance.gutter === 'whenNeeded') found.push(node);
  for (const child of node.children) if (child.inYogaParent) findScrollers(child, found);
}

/** How many times over a box's content fills it. */
function fillOf(box: HostNode): number {
  const axis = box.props.appearance.scrollAxis ?? 'y';
  return contentLength(box, axis) / (axis === 'y' ? box.rect.height : box.rect.width);
}

function needsGutter(box: HostNode): boolean {
  return !box.gutter && fillOf(box) > 1;
}

function isFarTooLong(box: HostNode): boolean {
  const breadth = box.props.appearance.scrollAxis === 'y' ? box.rect.width : box.rect.height;
  return breadth >= BROAD && fillOf(box) > FAR_TOO_LONG;
}

/**
 * Yoga's caches leave out what percentages refer to, and keep a flex basis for good. Those nodes start afresh. A pinned
 * box has done so already, and its texts must keep the answers from which its size came.
 */
function forgetEarlierLayouts(node: HostNode, pins: readonly HostNode[]): void {
  if (pins.includes(node)) return;
  if (node.kind === 'text') {
    // Yoga takes a text's answer to hold for every width that it fits in.
    if (node.dependsOnEarlierLayouts || mayLoseLines(node)) forgetMeasurements(node);
    return;
  }
  if (node.dependsOnEarlierLayouts) markDirty(node.yoga as Node);
  for (const child of node.children) if (child.inYogaParent) forgetEarlierLayouts(child, pins);
}
