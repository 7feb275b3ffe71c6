import type { Size } from '@blitkit/core';
import { Edge, MeasureMode } from 'yoga-layout/load';
import type { HostNode, Measurement } from './host-node.ts';
import { measureText } from './text.ts';

// Yoga learns of a text only by measuring it. So if a new text gives the same answers as the old one to all that Yoga
// has asked, the layout stands. A text with more answers than this is laid out again instead.
const MOST_MEASUREMENTS = 8;

/** Yoga may offer a text less than its `minWidth`, and would keep the height of those narrow lines at the full width. */
function leastRoom({ yoga, props }: HostNode): number {
  const { minWidth } = props.style;
  if (typeof minWidth !== 'number' || !yoga) return 0;
  const inset = (edge: Edge): number => yoga.getComputedPadding(edge) + yoga.getComputedBorder(edge);
  return Math.max(0, minWidth - inset(Edge.Left) - inset(Edge.Right));
}

/** Answers Yoga, and keeps the answer. */
export function measureForYoga(node: HostNode, width: number, mode: MeasureMode): Size {
  const room = mode === MeasureMode.Undefined ? Infinity : Math.floor(Math.max(leastRoom(node), width) + 0.01);
  const size = measureText(node, room);
  const given: Measurement = {
    room,
    width: mode === MeasureMode.Exactly ? undefined : size.width,
    height: size.height,
  };
  const known = node.measurements;
  if (known.length <= MOST_MEASUREMENTS && !known.some((each) => each.room === room && each.width === given.width))
    known.push(given);
  return size;
}

/** Has Yoga measure a text afresh. */
export function forgetMeasurements(node: HostNode): void {
  node.measurements = [];
  node.yoga?.markDirty();
}

/** Asks for a layout if a text that has changed needs another size. */
export function remeasure(node: HostNode): void {
  if (node.measurements.length > MOST_MEASUREMENTS) {
    forgetMeasurements(node);
    return;
  }
  for (const { room, width, height } of node.measurements) {
    const size = measureText(node, room);
    if (size.height === height && (width === undefined || size.width === width)) continue;
    forgetMeasurements(node);
    return;
  }
}
