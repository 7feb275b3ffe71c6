import type { Rect } from '@blitkit/core';
import type { BlockUse } from '../memory/arena.ts';
import type { Operation } from '../plan/operations.ts';
import type { Assets, ScreenOptions } from '../screen/options.ts';

/** What a planner plans for. */
export interface PlannerOptions extends ScreenOptions, Assets {
  /** What one more transaction costs, in bytes. Default 0. */
  readonly transactionCharge?: number;
  /** The most spare video memory that scratch and caches may use. Default: all of it. */
  readonly cacheBytes?: number;
  /** Use WebAssembly SIMD where it is offered. The plans are the same without it, and slower to make. Default true. */
  readonly simd?: boolean;
}

/** A stretch of video memory. */
export interface MemoryRegion {
  readonly use: 'main' | 'pip' | BlockUse;
  readonly address: number;
  readonly length: number;
}

/** How to get from the last scene to the next. */
export interface Plan {
  readonly operations: readonly Operation[];
  /** The areas of the upright screen that the diff found damaged. */
  readonly damage: readonly Rect[];
  /** What streaming the pixels of those areas would cost, at a 4-byte header a row. */
  readonly repaintBytes: number;
  /** How the PIP layer is shown. */
  readonly pip: 'none' | 'hardware' | 'software';
  /** Nothing was assumed of the chip's memory: this is the first frame, or the first since `distrust`. */
  readonly fresh: boolean;
  readonly warnings: readonly string[];
}
