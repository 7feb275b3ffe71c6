import type { WriteKind } from '../tags/source.ts';
import type { Tag, TagValue } from '../tags/tag.ts';

/** How a connection reports. Once that connection is lost or closed, its feed does nothing. */
export interface LinkFeed {
  /** A current value. One that does not fit the tag makes it bad. */
  set(tag: Tag, value: unknown): void;
  /** The tag's value may be out of date. With `value`, that is the last one known. */
  setStale(tag: Tag, reason: string, value?: unknown): void;
  /** The tag has no value. */
  setBad(tag: Tag, reason: string): void;
  /** Reports several tags as one change, so that derived tags and alarms never see half of it. */
  together(report: () => void): void;
  /** The connection has failed. Its tags go stale, it is closed, and a new one is tried. */
  lost(cause: unknown): void;
}

/** One connection to the other side. */
export interface LinkConnection {
  /**
   * Sends a value once, now, and in the order of the calls. Resolves when the other side has confirmed it. A rejection
   * counts as an unknown outcome, unless it is a `WriteError` that says more.
   */
  write?(tag: Tag, value: TagValue, kind: WriteKind): Promise<void>;
  /** Must drop whatever has not been sent. */
  close(): unknown;
}

/** A protocol. `connectLink` adds reconnection, quality, time limits and the checks of writes. */
export interface LinkDriver {
  /** What messages call it. */
  readonly name: string;
  /** Called for the first connection, and again after each loss. */
  connect(feed: LinkFeed): LinkConnection | Promise<LinkConnection>;
}
