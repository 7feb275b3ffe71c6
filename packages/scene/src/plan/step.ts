import type { Rect } from '@blitkit/core';
import type { VideoMemory } from '../memory/video-memory.ts';
import type { Emitter } from './emitter.ts';
import type { Sheet } from './sheet.ts';
import type { Sightings } from './sightings.ts';
import type { Survey } from './survey.ts';

/** Something to paint, not yet given its place in the frame or in spare memory. */
export interface Step {
  /** The pixels that it may change. */
  readonly area: Rect;
  /** The pixels of its layer that it reads. */
  readonly source?: Rect;
  /** What it leaves in the blitter's registers, so that like steps can be put together. */
  readonly command: 'fill' | 'expand' | 'move' | 'copy' | 'store' | 'none';
  readonly foreground?: number;
  readonly background?: number;
  /** The hash of what it leaves in a cache. */
  readonly caches?: number;
  emit(out: Emitter): void;
}

/** One way to get an area right. The cost is in bytes, with transactions counted at the transport's charge. */
export interface Candidate {
  readonly cost: number;
  readonly steps: readonly Step[];
}

export const ANY_COST = Number.POSITIVE_INFINITY;

export const NOTHING: Candidate = { cost: 0, steps: [] };

/** Which blitter commands may be used. */
export interface BlitterCommands {
  readonly fill: boolean;
  readonly move: boolean;
  readonly moveBackwards: boolean;
  readonly expand: boolean;
}

/** The cost model. */
export interface Costs {
  /** A transaction, before its data. */
  readonly header: number;
  /** A typical blit: a status read, a burst of registers, and the start. */
  readonly blit: number;
}

export function costsFor(transactionCharge: number): Costs {
  return { header: 4 + transactionCharge, blit: 26 + 3 * transactionCharge };
}

/** What planning can draw on. */
export interface Means {
  readonly sheet: Sheet;
  readonly costs: Costs;
  readonly blitter: BlitterCommands;
  readonly memory: VideoMemory;
  readonly sightings: Sightings;
  /** The steps will paint a tile in spare memory, where the layer's own pixels are out of reach. */
  readonly offScreen: boolean;
  /** The hashes that earlier steps of this frame leave in the caches. */
  readonly pending: { has(hash: number): boolean };
}

/** A way to paint an area exactly. Returns nothing if it does not apply, and may if it cannot cost less than `toBeat`. */
export type Encoding = (survey: Survey, means: Means, toBeat: number) => Candidate | undefined;
