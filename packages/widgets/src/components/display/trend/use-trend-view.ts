import { clamp } from '@blitkit/core';
import { useState } from 'react';
import { useRuntime } from '../../../runtime/runtime.ts';
import type { CursorActions } from '../plot/cursor.ts';
import { DAY, HOUR, MINUTE, SECOND, timeStep } from './time-format.ts';
import type { Period } from './timeline.ts';

/** What the operator has made a Trend show. */
export interface TrendView {
  readonly span: number;
  /** The time at the right edge, unless it is live. */
  readonly end: number | undefined;
  /** The cursor's time, if there is one. */
  readonly cursor: number | undefined;
}

/** A view, and the ways to change it. An action that would change nothing is absent. */
export interface TrendNavigation extends Period, Pick<TrendView, 'cursor'> {
  /** The operator has stopped it. */
  readonly held: boolean;
  /** Puts the right edge at a time. At the latest, it is live again. */
  panTo(end: number): void;
  /** Stops the view, and pans it if the time is out of sight. */
  setCursor(time: number | undefined): void;
  readonly zoomIn: (() => void) | undefined;
  readonly zoomOut: (() => void) | undefined;
  readonly goLive: (() => void) | undefined;
}

interface Options {
  /** The app's own span, and the latest time that can be shown. */
  readonly span: number;
  readonly now: number;
  readonly minSpan: number;
  readonly maxSpan: number;
  readonly interactive: boolean | undefined;
  readonly onViewChange: ((view: TrendView) => unknown) | undefined;
}

const SPANS: readonly number[] = [
  ...[1, 2, 5, 10, 30].map((count) => count * SECOND),
  ...[1, 2, 5, 15, 30].map((count) => count * MINUTE),
  ...[1, 2, 4, 8].map((count) => count * HOUR),
  ...[1, 2, 7, 14, 30, 90, 365].map((count) => count * DAY),
];

export function useTrendView({
  span: given,
  now,
  minSpan,
  maxSpan,
  interactive,
  onViewChange,
}: Options): TrendNavigation {
  const { guard } = useRuntime();
  const [state, setState] = useState<TrendView & { given: number }>({
    span: given,
    end: undefined,
    cursor: undefined,
    given,
  });
  // Another span from the app replaces the operator's.
  if (state.given !== given) setState({ ...state, span: given, given });
  // A history that is cleared, or a clock that is set back, leaves a held view in the future.
  const stopped = interactive && state.end !== undefined && state.end <= now ? state.end : undefined;
  const span = interactive && state.given === given ? state.span : given;
  const end = stopped ?? now;
  const inSight = (time: number | undefined, edge: number, length: number): number | undefined =>
    time !== undefined && time <= edge && time >= edge - length ? time : undefined;
  const cursor = stopped === undefined ? undefined : inSight(state.cursor, end, span);

  const show = (next: TrendView): void => {
    const view = { ...next, cursor: next.end === undefined ? undefined : inSight(next.cursor, next.end, next.span) };
    setState({ ...view, given });
    guard(
      () => 'onViewChange of a Trend',
      () => onViewChange?.(view),
    );
  };
  const zoomTo = (next: number | undefined): (() => void) | undefined => {
    if (next === undefined) return undefined;
    // The cursor, or else the middle, stays where it is.
    const fixed = cursor ?? end - span / 2;
    const edge = stopped === undefined ? undefined : Math.min(now, fixed + ((end - fixed) / span) * next);
    return () => show({ span: next, end: edge, cursor });
  };
  const spans = interactive
    ? [given, minSpan, maxSpan, ...SPANS.filter((each) => each > minSpan && each < maxSpan)]
    : [];
  spans.sort((a, b) => a - b);
  return {
    span,
    end,
    cursor,
    held: stopped !== undefined,
    panTo: (edge) => show({ span, end: edge < now ? edge : undefined, cursor }),
    setCursor(time) {
      const at = time === undefined ? time : Math.min(time, now);
      show({ span, end: at === undefined ? stopped : clamp(end, at, at + span), cursor: at });
    },
    zoomIn: zoomTo(spans.findLast((each) => each < span)),
    zoomOut: zoomTo(spans.find((each) => each > span)),
    goLive: stopped === undefined ? undefined : () => show({ span, end: undefined, cursor: undefined }),
  };
}

/** What taps, drags and turns do to a plot `width` pixels wide. The cursor stands on round times. */
export function cursorActions(view: TrendNavigation, width: number, column: number | undefined): CursorActions {
  const { span, end, cursor } = view;
  const perColumn = span / (width - 1);
  const round = (time: number, grain: number): number => Math.round(time / grain) * grain;
  return {
    column,
    place: (at) => view.setCursor(clamp(round(end - span + at * perColumn, timeStep(perColumn)), end - span, end)),
    step(steps) {
      const grain = timeStep(span / 120);
      view.setCursor(steps === 0 ? (cursor ?? end) : round(cursor ?? end, grain) + steps * grain);
    },
    remove: () => view.setCursor(undefined),
    startPan: () => (dx) => view.panTo(end - dx * perColumn),
  };
}
