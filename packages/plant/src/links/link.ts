import { type Clock, FUNCTION, messageOf, POSITIVE, systemClock, type ValueRule } from '@blitkit/core';
import { checkOptions, configError, NAME, OBJECT } from '../check-options.ts';
import { batch } from '../tags/batch.ts';
import type { TagSource, WriteKind } from '../tags/source.ts';
import { asSourceTag, SourceTag } from '../tags/source-tag.ts';
import type { Tag, Tags, TagValue } from '../tags/tag.ts';
import { WriteError } from '../tags/write-error.ts';
import { within } from '../timing.ts';
import type { LinkConnection, LinkDriver, LinkFeed } from './link-driver.ts';

/** What every link takes. Times are milliseconds. */
export interface CommonLinkOptions {
  /** The pause before each new try to connect. Default 1,000. */
  readonly reconnectAfter?: number;
  /** For tags that do not give their own. */
  readonly staleAfter?: number;
  /** Told when the link begins to work, and when it fails for a new reason. Default: a line on stderr. */
  readonly onStatus?: (status: LinkStatus) => void;
}

/** The options of `connectLink`. */
export interface LinkOptions extends CommonLinkOptions {
  /** How long connecting, or a write, may take before the connection is given up. Default 5,000. */
  readonly timeout?: number;
  readonly clock?: Clock;
}

/** How a link stands. */
export interface LinkStatus {
  readonly name: string;
  /** Values have come since it last failed. */
  readonly connected: boolean;
  /** Why not. */
  readonly problem: string | undefined;
}

/** Keeps tags fed from the other side, and reconnects by itself. */
export interface Link extends LinkStatus {
  /** Its tags become bad, and are free for another link. */
  close(): Promise<void>;
}

export const COMMON_LINK_RULES: Readonly<Record<keyof CommonLinkOptions, ValueRule>> = {
  reconnectAfter: POSITIVE,
  staleAfter: POSITIVE,
  onStatus: FUNCTION,
};

/** One try to connect, and what came of it. */
interface Attempt {
  connection?: LinkConnection;
  /** Fails the writes that are under way. */
  readonly writes: Set<(error: WriteError) => void>;
}

function printStatus({ name, connected, problem }: LinkStatus): void {
  console.error(`blitkit: ${name}: ${connected ? 'connected' : problem}`);
}

class ReconnectingLink implements Link, TagSource {
  readonly name: string;
  readonly clock: Clock;
  readonly wallTime = (): number => Date.now();
  connected = false;
  problem: string | undefined;
  readonly #tags: readonly SourceTag[];
  readonly #driver: LinkDriver;
  readonly #options: LinkOptions;
  readonly #timeout: number;
  #attempt: Attempt | undefined;
  #closing: Promise<unknown> = Promise.resolve();
  #cancelTimer: (() => void) | undefined;
  #closed = false;

  constructor(tags: readonly SourceTag[], driver: LinkDriver, options: LinkOptions) {
    this.name = driver.name;
    this.clock = options.clock ?? systemClock;
    this.#tags = tags;
    this.#driver = driver;
    this.#options = options;
    this.#timeout = options.timeout ?? 5000;
    for (const tag of tags) tag.attach(this);
    void this.#connect();
  }

  staleAfter(tag: Tag): number | undefined {
    return tag.staleAfter ?? this.#options.staleAfter;
  }

  async write(tag: Tag, value: TagValue, kind: WriteKind): Promise<void> {
    const attempt = this.#attempt;
    const write = attempt?.connection?.write?.bind(attempt.connection);
    if (!attempt?.connection) throw new WriteError('notSent', `${this.name} is not connected`);
    if (!write) throw new WriteError('readOnly', `${this.name} cannot write`);
    let fail: (error: WriteError) => void = () => {};
    const confirmed = new Promise<void>((resolve, reject) => {
      fail = reject;
      Promise.resolve(write(tag, value, kind)).then(resolve, reject);
    });
    attempt.writes.add(fail);
    try {
      await within(this.clock, this.#timeout, confirmed, () => {
        // A connection that is kept might still deliver the command, long after the operator was told of a failure.
        const cause = `no confirmation within ${this.#timeout} ms`;
        this.#lose(attempt, cause);
        return new Error(cause);
      });
    } catch (error) {
      throw error instanceof WriteError ? error : new WriteError('writeUnconfirmed', messageOf(error));
    } finally {
      attempt.writes.delete(fail);
    }
  }

  async close(): Promise<void> {
    if (!this.#closed) {
      this.#closed = true;
      this.connected = false;
      this.#drop('the link was closed');
      batch(() => {
        for (const tag of this.#tags) tag.attach(undefined);
      });
    }
    await this.#closing;
  }

  async #connect(): Promise<void> {
    const attempt: Attempt = { writes: new Set() };
    this.#attempt = attempt;
    const late = (): void => this.#lose(attempt, `no connection within ${this.#timeout} ms`);
    this.#cancelTimer = this.clock.after(this.#timeout, late);
    try {
      const connection = await this.#driver.connect(this.#feedOf(attempt));
      if (this.#attempt !== attempt) return void (await connection.close());
      this.#cancelTimer();
      attempt.connection = connection;
    } catch (error) {
      this.#lose(attempt, messageOf(error));
    }
  }

  #feedOf(attempt: Attempt): LinkFeed {
    const fed = (tag: Tag): SourceTag | undefined => {
      if (this.#attempt !== attempt) return undefined;
      if (tag instanceof SourceTag && tag.source === this) return tag;
      throw configError(this.name, `tag "${tag?.name}" is not one of this link's`);
    };
    return {
      set: (tag, value) => {
        fed(tag)?.receive(value);
        if (!this.connected && this.#attempt === attempt) this.#tell(undefined);
      },
      setStale: (tag, reason, value) =>
        value === undefined ? fed(tag)?.markStale(reason) : fed(tag)?.receive(value, reason),
      setBad: (tag, reason) => fed(tag)?.markBad(reason),
      together: batch,
      lost: (cause) => this.#lose(attempt, messageOf(cause)),
    };
  }

  #lose(attempt: Attempt, cause: string): void {
    if (this.#attempt !== attempt) return;
    this.#drop(cause);
    this.#cancelTimer = this.clock.after(this.#options.reconnectAfter ?? 1000, () => void this.#connect());
    batch(() => {
      for (const tag of this.#tags) tag.markStale(`${this.name}: ${cause}`);
    });
    if (cause !== this.problem) this.#tell(cause);
  }

  #drop(cause: string): void {
    const attempt = this.#attempt;
    this.#attempt = undefined;
    this.#cancelTimer?.();
    if (!attempt) return;
    // The connection may know more of its writes, such as that one was never sent, so it closes first.
    const closed = (async () => attempt.connection?.close())().catch(() => {});
    this.#closing = closed.then(() => {
      for (const fail of attempt.writes) fail(new WriteError('writeUnconfirmed', cause));
    });
  }

  #tell(problem: string | undefined): void {
    this.connected = problem === undefined;
    this.problem = problem;
    (this.#options.onStatus ?? printStatus)({ name: this.name, connected: this.connected, problem });
  }
}

/** Feeds tags through a protocol of your own. It returns at once, and connects in the background. */
export function connectLink(tags: Tags | readonly Tag[], driver: LinkDriver, options: LinkOptions = {}): Link {
  if (!NAME.accepts(driver?.name) || !FUNCTION.accepts(driver.connect))
    throw configError('connectLink', 'a driver needs a name and a connect function');
  checkOptions(driver.name, options, { ...COMMON_LINK_RULES, timeout: POSITIVE, clock: OBJECT });
  const given = Object.entries(tags).filter(([, tag]) => Array.isArray(tags) || tag instanceof SourceTag);
  const own = given.map(([key, tag]) => asSourceTag(driver.name, tag?.name ?? key, tag));
  if (own.length === 0) throw configError(driver.name, 'it has no tags');
  for (const { subject, source } of own)
    if (source) throw configError(subject, `${source.name} feeds it already, so ${driver.name} cannot`);
  return new ReconnectingLink(own, driver, options);
}
