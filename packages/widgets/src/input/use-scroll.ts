import type { Size } from '@blitkit/core';
import { checkProp, clamp, FINITE, NOT_NEGATIVE, oneOf, requireProp, type ValueRule } from '@blitkit/core';
import { useInsertionEffect, useState } from 'react';
import type { Appearance } from '../renderer/host-node.ts';
import type { ScrollLink } from '../renderer/links.ts';
import { useRuntime } from '../runtime/runtime.ts';
import { useLatest } from '../runtime/use-latest.ts';

/** How a box scrolls. */
export interface ScrollOptions {
  /** Default `y`. */
  axis?: 'x' | 'y';
  /** How long the content is, for a box that holds only the part in sight. Default: measured from its children. */
  contentLength?: number;
  /** Default true: a scrollbar has a strip of 8 pixels whenever the content is too long. */
  scrollbar?: boolean;
  /** Ignore drags. */
  disabled?: boolean;
  onScroll?: (offset: number) => unknown;
}

/** Where a box is scrolled to. Give it to that Box's `scroll` prop: it then clips its children, and follows drags. */
export interface Scroll {
  /** Whole pixels, from 0 to `max`. */
  readonly offset: number;
  readonly max: number;
  /** The part of the box that shows its children; 0 by 0 until it has been laid out. */
  readonly viewport: Size;
  /** Goes as near to an offset as it can; `Infinity` is the end. Returns whether it moved. */
  scrollTo(offset: number): boolean;
  scrollBy(pixels: number): boolean;
  /** Scrolls as little as will show a stretch of the content. */
  scrollIntoView(start: number, length: number): void;
}

/** What a Box reads from a scroll. */
export interface LinkedScroll extends Scroll {
  readonly link: ScrollLink;
  readonly axis: 'x' | 'y';
  readonly scrollbarLength: number | undefined;
  readonly gutter: Appearance['gutter'];
}

interface Measures {
  readonly viewport: Size;
  readonly length: number;
}

type Scroller = ScrollLink & Pick<Scroll, 'scrollTo' | 'scrollBy' | 'scrollIntoView'>;

const AXES: ValueRule = oneOf(['x', 'y']);
const OFFSET: ValueRule = { expected: 'a number', accepts: (value) => value === Infinity || FINITE.accepts(value) };
const UNMEASURED: Measures = { viewport: { width: 0, height: 0 }, length: 0 };

/** Scrolling for a Box. ScrollView and List are made with it. */
export function useScroll(options: ScrollOptions = {}): Scroll {
  const { axis = 'y', contentLength, scrollbar = true, disabled = false } = options;
  checkProp('axis', axis, AXES);
  checkProp('contentLength', contentLength, NOT_NEGATIVE);
  const { guard } = useRuntime();
  const latest = useLatest(options);
  const [wanted, setWanted] = useState(0);
  const [measures, setMeasures] = useState(UNMEASURED);

  const [link] = useState((): Scroller => {
    let known = UNMEASURED;
    const scroller: Scroller = {
      axis,
      disabled,
      offset: 0,
      max: 0,
      scrollTo(to: number): boolean {
        requireProp('a scroll offset', to, OFFSET);
        // Before the first layout there is no end to stop at.
        const offset = clamp(Math.round(to), 0, known === UNMEASURED ? Infinity : scroller.max);
        if (offset === scroller.offset) return false;
        scroller.offset = offset;
        setWanted(offset);
        if (known !== UNMEASURED)
          guard(
            () => 'onScroll',
            () => latest.current.onScroll?.(offset),
          );
        return true;
      },
      scrollBy: (pixels) => scroller.scrollTo(scroller.offset + pixels),
      scrollIntoView(start: number, length: number): void {
        scroller.scrollTo(
          clamp(scroller.offset, Math.min(start, start + length - along(known.viewport, scroller.axis)), start),
        );
      },
      measure(viewport: Size, measured: number): void {
        const length = latest.current.contentLength === undefined ? measured : 0;
        const sameSize = viewport.width === known.viewport.width && viewport.height === known.viewport.height;
        if (known !== UNMEASURED && sameSize && length === known.length) return;
        known = { viewport, length };
        scroller.max = maxOffset(known, scroller.axis, latest.current.contentLength);
        setMeasures(known);
        scroller.scrollTo(scroller.offset);
      },
    };
    return scroller;
  });

  const max = maxOffset(measures, axis, contentLength);
  const offset = Math.min(wanted, max);
  if (measures !== UNMEASURED && wanted > max) setWanted(max);
  useInsertionEffect(() => {
    Object.assign(link, { axis, disabled });
    if (measures !== UNMEASURED) Object.assign(link, { max, offset: Math.min(link.offset, max) });
  });
  const { scrollTo, scrollBy, scrollIntoView } = link;
  const scrollbarLength = scrollbar && max > 0 ? max + along(measures.viewport, axis) : undefined;
  const scroll: LinkedScroll = {
    offset,
    max,
    viewport: measures.viewport,
    scrollTo,
    scrollBy,
    scrollIntoView,
    link,
    axis,
    scrollbarLength,
    gutter: scrollbar && contentLength === undefined ? 'whenNeeded' : scrollbarLength ? 'always' : undefined,
  };
  return scroll;
}

function along(size: Size, axis: 'x' | 'y'): number {
  return axis === 'y' ? size.height : size.width;
}

function maxOffset(measures: Measures, axis: 'x' | 'y', contentLength = measures.length): number {
  return measures === UNMEASURED ? 0 : Math.max(0, Math.ceil(contentLength) - along(measures.viewport, axis));
}
