import { messageOf, systemClock } from '@blitkit/core';
import type { LinkConnection, LinkFeed } from '../links/link-driver.ts';
import type { WriteKind } from '../tags/source.ts';
import type { Tag, TagValue } from '../tags/tag.ts';
import { WriteError } from '../tags/write-error.ts';
import { MINUTE, within } from '../timing.ts';
import { type Block, blockOf, halves } from './blocks.ts';
import type { Channel } from './channel.ts';
import { decode, encode } from './encoding.ts';
import type { Point } from './registers.ts';
import { exceptionOf, readWords, writeWords } from './requests.ts';

/** Times are milliseconds. */
export interface PollerSettings {
  readonly timeout: number;
  readonly reconnectAfter: number;
  readonly writeMultiple: boolean;
}

interface Write {
  readonly point: Point;
  readonly words: number[];
  readonly kind: WriteKind;
  resolve(): void;
  reject(error: unknown): void;
  cancelExpiry(): void;
}

/** One device. */
interface Unit {
  /** It owes no reply. */
  synchronized: boolean;
  notBefore: number;
  failed: boolean;
}

/** Exceptions that may be one address's fault. */
const BAD_ADDRESS: readonly unknown[] = [2, 3, 4];
/** Busy, or behind a gateway that cannot reach it. */
const UNREACHABLE: readonly unknown[] = [5, 6, 10, 11];
/** The device may have acted on a write all the same. */
const UNCERTAIN: readonly unknown[] = [undefined, 4, 5, 8, 11];
const MOST_WRITES = 256;

/** Works one connection: a request at a time, writes first, and then the read that is longest overdue. */
export class Poller implements LinkConnection {
  readonly #channel: Channel;
  readonly #plan: readonly Block[];
  readonly #feed: LinkFeed;
  readonly #settings: PollerSettings;
  readonly #points = new Map<Tag, Point>();
  readonly #units: Record<number, Unit> = {};
  readonly #writes = new Set<Write>();
  /** When each read is next due. */
  #due = new Map<Block, number>();
  #rejoinAt = 0;
  #wake: (() => void) | undefined;
  #abort: ((error: Error) => void) | undefined;
  #mustRenew = false;
  #closed = false;

  constructor(channel: Channel, plan: readonly Block[], feed: LinkFeed, settings: PollerSettings) {
    this.#channel = channel;
    this.#plan = plan;
    this.#feed = feed;
    this.#settings = settings;
    for (const point of plan.flatMap(({ points }) => points)) {
      this.#points.set(point.tag, point);
      this.#units[point.unitId] = { synchronized: !channel.synchronize, notBefore: 0, failed: false };
    }
    this.#run().catch(feed.lost);
  }

  write(tag: Tag, value: TagValue, kind: WriteKind): Promise<void> {
    return new Promise((resolve, reject) => {
      const point = this.#points.get(tag) as Point;
      const words = encode(point, value, tag);
      if (this.#writes.size >= MOST_WRITES) throw new WriteError('notSent', `${MOST_WRITES} writes are waiting`);
      const cancelExpiry = systemClock.after(2 * this.#settings.timeout, () => this.#refuse(write, 'the line is busy'));
      const write: Write = { point, words, kind, resolve, reject, cancelExpiry };
      this.#writes.add(write);
      this.#wake?.();
    });
  }

  close(): unknown {
    this.#closed = true;
    for (const write of this.#writes) this.#refuse(write, 'the connection was lost');
    this.#abort?.(new Error('the connection was lost'));
    this.#wake?.();
    return this.#channel.close();
  }

  async #run(): Promise<void> {
    while (!this.#closed) {
      const [write] = this.#writes;
      await (this.#mustRenew ? this.#renew() : write ? this.#send(write) : this.#pollNext());
    }
  }

  async #renew(): Promise<void> {
    this.#mustRenew = false;
    if (this.#channel.renew) await this.#request(this.#channel.renew());
  }

  async #pollNext(): Promise<void> {
    const now = systemClock.now();
    // Reads that were divided are joined again now and then, since a refusal may pass.
    if (this.#due.size !== this.#plan.length && now >= this.#rejoinAt)
      this.#due = new Map(this.#plan.map((block) => [block, now]));
    let [next, soonest] = [this.#plan[0], Infinity];
    for (const [block, due] of this.#due) {
      const time = Math.max(due, this.#units[block.unitId].notBefore);
      if (time < soonest) [next, soonest] = [block, time];
    }
    if (soonest > now) return this.#sleep(soonest - now);
    if (!this.#units[next.unitId].synchronized) return this.#synchronize(next.unitId);
    this.#due.set(next, Math.max(soonest + next.interval, now));
    await this.#read(next).catch((error: unknown) => this.#readFailed(next, error));
  }

  #sleep(time: number): Promise<void> {
    return new Promise((resolve) => {
      const cancel = systemClock.after(time, resolve);
      this.#wake = () => {
        cancel();
        resolve();
      };
    });
  }

  async #synchronize(unitId: number): Promise<void> {
    try {
      const rest = (await this.#channel.synchronize?.(unitId)) ?? 0;
      Object.assign(this.#units[unitId], { synchronized: true, notBefore: systemClock.now() + rest });
    } catch (error) {
      this.#unitFailed(unitId, error);
    }
  }

  #request<Result>(work: Promise<Result>): Promise<Result> {
    const { timeout } = this.#settings;
    const abortable = new Promise<Result>((resolve, reject) => {
      this.#abort = reject;
      work.then(resolve, reject);
    });
    return within(systemClock, timeout, abortable, () => new Error(`no reply within ${timeout} ms`));
  }

  async #read(block: Block): Promise<number[]> {
    const words = await this.#request(readWords(this.#channel.client, block));
    this.#units[block.unitId].failed = false;
    this.#feed.together(() => {
      for (const point of block.points) this.#feed.set(point.tag, decode(point, words, point.address - block.address));
    });
    return words;
  }

  #readFailed(block: Block, error: unknown): void {
    const code = exceptionOf(error);
    const parts = BAD_ADDRESS.includes(code) && this.#due.has(block) ? halves(block) : [];
    if (code === undefined) this.#unitFailed(block.unitId, error);
    else if (parts.length > 0) {
      if (this.#due.size === this.#plan.length) this.#rejoinAt = systemClock.now() + MINUTE;
      this.#due.delete(block);
      for (const part of parts) this.#due.set(part, 0);
    } else
      this.#feed.together(() => {
        const mark = UNREACHABLE.includes(code) ? this.#feed.setStale : this.#feed.setBad;
        for (const { tag, table, address } of block.points) mark(tag, `${table} ${address}: ${messageOf(error)}`);
      });
  }

  /** On a serial line or behind a gateway, one silent device leaves the others working. */
  #unitFailed(unitId: number, error: unknown): void {
    const notBefore = systemClock.now() + this.#settings.reconnectAfter;
    this.#units[unitId] = { synchronized: false, notBefore, failed: true };
    this.#mustRenew = true;
    if (Object.values(this.#units).every(({ failed }) => failed)) this.#feed.lost(error);
    else
      this.#feed.together(() => {
        for (const point of this.#points.values())
          if (point.unitId === unitId) this.#feed.setStale(point.tag, `unit ${unitId}: ${messageOf(error)}`);
      });
  }

  #refuse(write: Write, cause: string): void {
    this.#writes.delete(write);
    write.cancelExpiry();
    write.reject(new WriteError('notSent', cause));
  }

  async #send(write: Write): Promise<void> {
    const { unitId } = write.point;
    const { synchronized, notBefore } = this.#units[unitId];
    if (!synchronized || notBefore > systemClock.now()) return this.#refuse(write, `unit ${unitId} does not answer`);
    this.#writes.delete(write);
    write.cancelExpiry();
    await this.#writeAndReadBack(write).then(write.resolve, write.reject);
  }

  async #writeAndReadBack({ point, words, kind }: Write): Promise<void> {
    try {
      await this.#request(writeWords(this.#channel.client, point, words, this.#settings.writeMultiple));
    } catch (error) {
      const code = exceptionOf(error);
      // A socket that is kept might still deliver the command, long after the operator was told of a failure.
      if (code === undefined) this.#feed.lost(error);
      throw new WriteError(UNCERTAIN.includes(code) ? 'writeUnconfirmed' : 'writeRefused', messageOf(error));
    }
    if (kind !== 'write') return;
    // So that the tag does not show its old value between the confirmation and the next poll.
    const block = blockOf([point], 0);
    const found = this.#closed
      ? undefined
      : await this.#read(block).catch((error: unknown) => this.#readFailed(block, error));
    if (!point.verify) return;
    if (!found) throw new WriteError('writeUnconfirmed', 'it could not be read back');
    const [sent, kept] = [decode(point, words), decode(point, found)];
    if (sent !== kept) throw new WriteError('writeDiffers', `${sent} was written, and it reads ${kept}`);
  }
}
