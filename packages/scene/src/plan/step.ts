import type { Rect } from '@blitkit/core';
import type { Block } from '../memory/arena.ts';
import type { Plane } from '../pixels/plane.ts';

/** Pixels that follow each other in a row. */
export interface Run {
  readonly x: number;
  readonly y: number;
  readonly length: number;
}

/** An area of two colours as one bit a pixel. */
export interface BitPattern {
  readonly bits: Uint8Array;
  readonly hash: number;
}

/** An area as it was when it was covered. */
export interface KeptArea {
  readonly area: Rect;
  /** What it had taken to paint. */
  readonly cost: number;
  readonly block: Block;
  /** The host's copy. */
  readonly pixels: Plane;
}

interface StepBase {
  /** The pixels that it paints or keeps. */
  readonly area: Rect;
  /** The hash of what it leaves in a cache. */
  readonly caches?: number;
}

interface CachingStep extends StepBase {
  /** Whether what it caches is likely to be used again, and so is worth keeping longer. */
  readonly recurs: boolean;
}

/** Something to paint, as plain data. It has no place in the frame yet, and no address in spare memory. */
export type PlanStep =
  /** Paints one value. */
  | (StepBase & { readonly kind: 'fill'; readonly value: number })
  /** Paints two values from a bit pattern, which is sent first unless it is cached. */
  | (CachingStep & {
      readonly kind: 'expand';
      readonly foreground: number;
      readonly background: number;
      readonly pattern: BitPattern | undefined;
    })
  /** Copies the pixels that lie `dx, dy` before the area. */
  | (StepBase & { readonly kind: 'move'; readonly dx: number; readonly dy: number })
  /** Copies from a tile, which is sent first unless it is cached. */
  | (CachingStep & { readonly kind: 'tile' })
  /** Copies from a tile, which is first painted by other steps unless it is cached. */
  | (CachingStep & { readonly kind: 'compose'; readonly steps: readonly PlanStep[] })
  /** Copies the area, which is right by then, into a tile. */
  | (CachingStep & { readonly kind: 'store' })
  /** Copies the area to the save-under, or back from it. */
  | (StepBase & { readonly kind: 'save' | 'restore'; readonly address: number })
  /** Copies from the backing store. */
  | (StepBase & { readonly kind: 'recall'; readonly kept: KeptArea })
  /** Sends pixels straight to their place. */
  | (StepBase & { readonly kind: 'burst'; readonly runs: readonly Run[] });

/** One way to get an area right. The cost is in bytes, with transactions counted at the transport's charge. */
export interface Candidate {
  readonly cost: number;
  readonly steps: readonly PlanStep[];
  /** No other way need be tried. */
  readonly unbeatable?: boolean;
}

export const ANY_COST = Number.POSITIVE_INFINITY;

export const NOTHING: Candidate = { cost: 0, steps: [] };
