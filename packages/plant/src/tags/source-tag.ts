import { BOOLEAN, EventEmitter, POSITIVE, requireProp } from '@blitkit/core';
import { checkOptions, configError, NAME } from '../check-options.ts';
import { BaseTag, DESCRIPTION_RULES } from './base-tag.ts';
import { afterBatch } from './batch.ts';
import { HOLD_INTERVAL, refusedHold, startHold } from './hold.ts';
import type { TagSource, TagSupervisor, WriteKind } from './source.ts';
import type { Hold, Quality, Tag, TagOptions, TagValue } from './tag.ts';
import { WriteError } from './write-error.ts';

const RULES = { ...DESCRIPTION_RULES, writable: BOOLEAN, requires: NAME, staleAfter: POSITIVE };
const NO_SOURCE = 'it has no link or simulation';

function checked(name: string, options: TagOptions): TagOptions {
  checkOptions(`tag "${name}"`, options, RULES);
  if (options.requires && !options.writable)
    throw configError(`tag "${name}"`, 'requires is for writing, and it is not writable');
  return options;
}

/** A tag that a link or a simulation feeds. */
export class SourceTag extends BaseTag implements Tag {
  readonly writable: boolean;
  readonly requires?: string;
  readonly staleAfter?: number;
  value: TagValue | undefined;
  quality: Quality = 'bad';
  reason: string | undefined = NO_SOURCE;
  time: number | undefined;
  version = 0;
  source: TagSource | undefined;
  supervisor: TagSupervisor | undefined;
  readonly #events = new EventEmitter<{ change: undefined }>();
  readonly #notify = (): void => this.#events.notify('change', undefined);
  #lifetime: number | undefined;
  #receivedAt = 0;
  #cancelAging: (() => void) | undefined;

  constructor(name: string, options: TagOptions) {
    super(name, checked(name, options));
    this.writable = Boolean(options.writable);
    this.requires = options.requires;
    this.staleAfter = options.staleAfter;
  }

  readonly subscribe = (listener: () => void): (() => void) => this.#events.on('change', listener);

  refusal(value?: TagValue): WriteError | undefined {
    const { subject } = this;
    if (!this.writable) return new WriteError('readOnly', `${subject} is not writable`);
    if (this.quality !== 'good') return new WriteError('notCurrent', `${subject} is ${this.quality}: ${this.reason}`);
    if (this.requires && !this.supervisor)
      return new WriteError('needsRole', `${subject} requires a role, and is in no plant`, { role: this.requires });
    const denied = this.supervisor?.refusal(this);
    if (denied || value === undefined) return denied;
    const problem = this.misfit(value);
    return problem ? new WriteError('outOfRange', `${subject}: ${problem}`) : undefined;
  }

  /** Why this value may not be written to it, by anybody. */
  misfit(value: TagValue): string | undefined {
    const { min = -Infinity, max = Infinity } = this;
    const outside = typeof value === 'number' && (value < min || value > max);
    return this.mismatch(value) ?? (outside ? `${value} is outside ${min} to ${max}` : undefined);
  }

  async write(value: TagValue): Promise<void> {
    if (value === undefined) throw new WriteError('outOfRange', `${this.subject}: there is no value to write`);
    const refusal = this.refusal(value);
    if (refusal) throw refusal;
    await this.#send(value, 'write', true);
  }

  hold(interval: number = HOLD_INTERVAL): Hold {
    requireProp("a hold's interval", interval, POSITIVE);
    if (this.type === 'string' || (this.type === 'number' && (this.states || (this.min ?? 0) > 0)))
      throw configError(this.subject, 'only a boolean, or a number that counts from 0, can be held');
    const refusal = this.refusal();
    if (refusal) return refusedHold(refusal);
    return startHold(this, (this.source as TagSource).clock, interval, this.#send.bind(this));
  }

  /** Gives it a source, or takes that away. Either way it starts without a value. */
  attach(source: TagSource | undefined): void {
    this.#cancelAging?.();
    this.#cancelAging = undefined;
    this.source = source;
    this.#lifetime = source?.staleAfter(this);
    this.time = undefined;
    this.markBad(source ? `${source.name} has not reported it yet` : NO_SOURCE);
  }

  /** Takes a value from its source. With `staleBecause`, it is one of unknown age. */
  receive(value: unknown, staleBecause?: string): void {
    const { source } = this;
    if (!source) return;
    const problem = this.mismatch(value);
    if (problem) this.markBad(problem);
    else if (staleBecause) this.#become(value as TagValue, 'stale', staleBecause);
    else {
      this.time = source.wallTime();
      if (this.#lifetime !== undefined) {
        this.#receivedAt = source.clock.now();
        if (!this.#cancelAging) this.#watchAge(source, this.#lifetime);
      }
      this.#become(value as TagValue, 'good', undefined);
    }
  }

  markStale(reason: string): void {
    this.#become(this.value, this.value === undefined ? 'bad' : 'stale', reason);
  }

  markBad(reason: string): void {
    this.#become(undefined, 'bad', reason);
  }

  /** Tells the listeners. */
  changed(): void {
    this.version++;
    if (this.#events.has('change')) afterBatch(this.#notify);
  }

  #become(value: TagValue | undefined, quality: Quality, reason: string | undefined): void {
    if (value === this.value && quality === this.quality && reason === this.reason) return;
    this.value = value;
    this.quality = quality;
    this.reason = reason;
    this.changed();
  }

  // One timer a lifetime, rather than one a value: thousands of tags arrive many times a second.
  #watchAge(source: TagSource, lifetime: number): void {
    const left = this.#receivedAt + lifetime - source.clock.now();
    this.#cancelAging = left > 0 ? source.clock.after(left, () => this.#watchAge(source, lifetime)) : undefined;
    if (left <= 0 && this.quality === 'good') this.markStale(`${source.name} has not reported it for ${lifetime} ms`);
  }

  async #send(value: TagValue, kind: WriteKind, journalled: boolean): Promise<void> {
    if (!this.source) throw new WriteError('notSent', `${this.subject}: ${NO_SOURCE}`);
    const end = journalled ? this.supervisor?.record(this, value) : undefined;
    try {
      await this.source.write(this, value, kind);
    } catch (error) {
      const { code, message } = error as WriteError;
      const failure = new WriteError(code, `${this.subject}: ${message}`);
      end?.(failure);
      throw failure;
    }
    end?.();
  }
}

/** The tag itself, if a link or a simulation can feed it. */
export function asSourceTag(subject: string, name: string, tag: unknown): SourceTag {
  if (tag instanceof SourceTag) return tag;
  throw configError(subject, tag instanceof BaseTag ? `tag "${name}" is derived` : `there is no tag "${name}"`);
}
