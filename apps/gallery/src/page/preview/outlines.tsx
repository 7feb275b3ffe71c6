import type { Rect, Size } from '@blitkit/core';
import type { ReactNode } from 'react';

/** Parts of the upright screen to point out. */
export interface Highlight {
  readonly areas: readonly Rect[];
  /** Where the pixels come from. */
  readonly source?: Rect;
  /** The component that caused it. */
  readonly cause?: string;
}

/** Outlines areas on the panel, covering none of their pixels, and dims the rest. */
export function Outlines({ highlight: { areas, source }, size }: { highlight: Highlight; size: Size }): ReactNode {
  return (
    <svg className="outlines" viewBox={`0 0 ${size.width} ${size.height}`} aria-hidden="true">
      <mask id="outside" maskUnits="userSpaceOnUse">
        <rect x="-10%" y="-10%" width="120%" height="120%" fill="white" />
        {areas.map(({ x, y, width, height }, index) => (
          <rect key={index} {...{ x, y, width, height }} fill="black" />
        ))}
      </mask>
      <rect className="shade" width={size.width} height={size.height} mask="url(#outside)" />
      {source && <rect className="source-area" x={source.x} y={source.y} width={source.width} height={source.height} />}
      {areas.map(({ x, y, width, height }, index) => (
        <rect key={index} className="area" mask="url(#outside)" {...{ x, y, width, height }} />
      ))}
    </svg>
  );
}
