import type { Point, Rect, Size } from '@blitkit/core';
import type { Font, Paragraph } from '@blitkit/fonts';
import type { Color, GroupNode, PipEffect, SceneNode } from '@blitkit/scene';
import type { Fiber } from 'react-reconciler';
import type { Node as YogaNode } from 'yoga-layout/load';
import type { LayoutProps } from './layout-props.ts';
import type { ControlLink, ScrollLink } from './links.ts';

/** All that decides a node's pixels, apart from its size and children. Flat, so that it compares cheaply. */
export interface Appearance {
  readonly background?: Color;
  readonly borderColor?: Color;
  readonly borderWidth?: number;
  readonly radius?: number;
  readonly antialias?: boolean;
  readonly clip?: boolean;
  readonly draw?: (size: Size) => readonly SceneNode[];
  readonly focusRing?: Color;
  readonly scrollAxis?: 'x' | 'y';
  readonly scrollOffset?: number;
  /** The length of what scrolls, while a scrollbar is shown. */
  readonly scrollLength?: number;
  readonly scrollbarColor?: Color;
  /** Whether a strip is kept for the scrollbar. With `whenNeeded`, layout decides by the length of the children. */
  readonly gutter?: 'always' | 'whenNeeded';
  /** Laid out from right to left. */
  readonly rtl?: boolean;
  readonly font?: Font;
  readonly color?: Color;
  readonly align?: 'start' | 'end' | 'left' | 'center' | 'right';
  readonly verticalAlign?: 'top' | 'middle' | 'bottom';
  readonly maxLines?: number;
  readonly ellipsis?: boolean;
  /** A span's font, from the font around it. */
  readonly restyle?: (font: Font) => Font;
}

/** A piece of a text that has spans. */
export interface StyledText {
  readonly text: string;
  /** Its font, from that of the whole text. */
  readonly restyle: (font: Font) => Font;
  readonly color: Color | undefined;
}

/** What makes a node the root of an overlay. */
export interface LayerProps {
  readonly priority: number;
  readonly modal: boolean;
  /** False while it fades out. */
  readonly interactive: boolean;
  readonly effect: PipEffect;
  /** Milliseconds to one blink or pulse and back, or to one fade. */
  readonly period: number;
  readonly opacity: number;
  readonly onDismiss?: (cause: 'outside' | 'escape') => unknown;
}

/** What tests find a component by. */
export interface Semantics {
  /** What kind of thing it is, such as `button` or `meter`. */
  role?: string;
  /** What it is called. Default: the text inside it. */
  name?: string;
  /** What it shows or holds. */
  value?: string | number | boolean;
  /** How its last commit stands. */
  commitStatus?: 'idle' | 'pending' | 'failed';
}

export interface HostProps extends Semantics {
  readonly style: LayoutProps;
  readonly appearance: Appearance;
  readonly hidden?: boolean;
  readonly testId?: string;
  readonly control?: ControlLink;
  readonly scroll?: ScrollLink;
  readonly layer?: LayerProps;
  readonly onLayout?: (size: Size) => void;
}

/** A `layer` is laid out on the whole screen rather than in its parent. A `string` or `span` is a piece of a `text`. */
export type HostKind = 'box' | 'text' | 'layer' | 'string' | 'span';

/** What a text answered when Yoga offered it `room` pixels. It has no `width` if Yoga had fixed that already. */
export interface Measurement {
  readonly room: number;
  readonly width: number | undefined;
  readonly height: number;
}

const NO_RECT: Rect = { x: 0, y: 0, width: 0, height: 0 };

export const BARE: HostProps = { style: {}, appearance: {} };

/** One element of the tree that React maintains. It holds no Yoga node until it is committed, so a discarded render leaks none. */
export class HostNode {
  readonly kind: HostKind;
  props: HostProps;
  /** Unique in its tree. Counts up in the order of committing. */
  key = 0;
  /** Its key among its siblings in the scene. */
  sceneKey = 0;
  /** Inside an overlay, the scene key that its newest child got. */
  lastChildKey = 0;
  parent: HostNode | undefined;
  /** React's record of it, from which tests and the gallery name its component. */
  fiber: Fiber | undefined;
  readonly children: HostNode[] = [];
  yoga: YogaNode | undefined;
  /** Whether its parent lays it out: it is committed, in the flow, and not hidden. */
  inYogaParent = false;
  /** Whether its style is one for which Yoga's caches are unsound. */
  dependsOnEarlierLayouts = false;
  /** Whether it has a strip for a scrollbar, and whether Yoga was ever told of one. */
  gutter = false;
  hadGutter = false;
  /** Whether its Yoga node has the extra child of shrink-guard.ts. */
  shrinkGuard = false;
  /** Of a root: functions that undo what the last layout changed in Yoga's tree to work round its faults. */
  adjustments: (() => void)[] = [];
  /** Hidden by Suspense or Activity. */
  suspended = false;
  /** The characters of a `string`, or of a `text` whose children are all strings and numbers. */
  literal = '';
  /** All the characters of a `text`. */
  text = '';
  /** The same piece by piece, if it holds a `span`. */
  spans: readonly StyledText[] | undefined;
  /** The lines last measured or painted, which may serve again. */
  wrapped: Paragraph | undefined;
  /** What a `text` has told Yoga, which may have cached it. */
  measurements: Measurement[] = [];
  /** Whole pixels from the parent's corner, before scrolling. */
  rect: Rect = NO_RECT;
  /** What rounding took from its position, which its children's rounding makes up for. */
  remainder: Point = NO_RECT;
  /** Where a `text` has room, within `rect`. */
  textArea: Rect = this.rect;
  /** The lines last painted. */
  block: Paragraph | undefined;
  /** What was last given to `onLayout`. */
  reportedSize: Size | undefined;
  /** Its group in the scene, unless that is out of date. It is kept while the node is hidden. */
  painted: GroupNode | undefined;
  /** Its own nodes, kept while only its children change. */
  ownNodes: readonly SceneNode[] | undefined;

  constructor(kind: HostKind, props: HostProps) {
    this.kind = kind;
    this.props = props;
  }

  get hidden(): boolean {
    return this.suspended || Boolean(this.props.hidden);
  }

  /** Whether it takes part in its parent's layout and picture. */
  get inFlow(): boolean {
    return this.kind === 'box' || this.kind === 'text';
  }

  get isRow(): boolean {
    const { flexDirection } = this.props.style;
    return flexDirection === 'row' || flexDirection === 'row-reverse';
  }

  /** Whether it is committed, and neither it nor an ancestor is hidden. */
  get shown(): boolean {
    return this.yoga !== undefined && !this.hidden && (this.parent?.shown ?? true);
  }

  /** The overlay that it belongs to, or the screen's root. */
  get root(): HostNode {
    return this.kind === 'layer' || !this.parent ? this : this.parent.root;
  }

  /** Forgets its group, and those of the ancestors that hold it. */
  regroup(): void {
    for (let node: HostNode | undefined = this; node?.painted; node = node.inYogaParent ? node.parent : undefined)
      node.painted = undefined;
  }

  undoAdjustments(): void {
    if (this.adjustments.length > 0) for (const undo of this.adjustments.splice(0)) undo();
  }

  /** Forgets its own nodes too. */
  repaint(): void {
    this.ownNodes = undefined;
    this.regroup();
  }
}

/** All the text shown inside a node. */
export function textOf(node: HostNode): string {
  if (node.kind === 'text') return node.text;
  const parts = node.children.filter((child) => child.inFlow && !child.hidden).map(textOf);
  return parts.filter(Boolean).join(' ');
}

/** Names a node in a message. */
export function describeNode(node: HostNode): string {
  const name = node.props.name ?? (textOf(node).slice(0, 60) || node.props.testId);
  return `${node.props.role ?? node.kind}${name ? ` ${JSON.stringify(name)}` : ''}`;
}
