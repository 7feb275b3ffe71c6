import type { VideoMemory } from '../memory/video-memory.ts';
import type { IdleStores } from './idle-stores.ts';
import type { PaintHistory } from './paint-history.ts';
import type { RegionStats } from './region-stats.ts';
import type { ShadowBuffer } from './shadow-buffer.ts';
import type { Candidate, KeptArea } from './step.ts';

/** Which blitter commands may be used. */
export interface BlitterCommands {
  readonly fill: boolean;
  readonly move: boolean;
  readonly moveBackwards: boolean;
  readonly expand: boolean;
}

/** The cost model. */
export interface Costs {
  /** The transport's charge for a transaction. */
  readonly transaction: number;
  /** A transaction, before its data. */
  readonly header: number;
  /** A typical blit: a status read, a burst of registers, and the start. Waiting for the read's answer is charged too. */
  readonly blit: number;
}

export function costsFor(transactionCharge: number): Costs {
  return { transaction: transactionCharge, header: 4 + transactionCharge, blit: 26 + 4 * transactionCharge };
}

/** What planning can draw on. */
export interface PlanContext {
  readonly shadow: ShadowBuffer;
  readonly costs: Costs;
  readonly blitter: BlitterCommands;
  readonly memory: VideoMemory;
  readonly history: PaintHistory;
  /** Only where transactions are dear, and the display puts its idle time to use. */
  readonly idleStores: IdleStores | undefined;
  /** What the backing store offers for this frame. */
  readonly keptAreas: readonly KeptArea[];
  /** The steps will paint a tile in spare memory, where the layer's own pixels are out of reach. */
  readonly offScreen: boolean;
  /** The hashes that earlier steps of this frame leave in the caches. */
  readonly pending: { has(hash: number): boolean };
}

/** A way to paint an area exactly. Returns nothing if it does not apply, and may if it cannot cost less than `toBeat`. */
export type Encoding = (stats: RegionStats, context: PlanContext, toBeat: number) => Candidate | undefined;
