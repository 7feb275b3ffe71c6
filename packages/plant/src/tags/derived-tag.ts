import { EventEmitter, FUNCTION, messageOf, requireProp } from '@blitkit/core';
import { checkOptions, configError, NAME } from '../check-options.ts';
import { BaseTag, DESCRIPTION_RULES, TAG } from './base-tag.ts';
import type { DeclaredValue } from './define-tags.ts';
import { refusedHold } from './hold.ts';
import type { Hold, Quality, Tag, TagDescription, TagValue } from './tag.ts';
import { WriteError } from './write-error.ts';

interface Result {
  readonly value?: TagValue;
  readonly quality: Quality;
  readonly reason?: string;
}

type Compute = (...values: TagValue[]) => unknown;

/** Worked out when it is read, so that it never mixes one input's new value with another's old one. */
class DerivedTag extends BaseTag implements Tag {
  readonly writable = false;
  readonly #inputs: readonly Tag[];
  readonly #compute: Compute;
  readonly #events = new EventEmitter<{ change: undefined }>();
  #result: Result = { quality: 'bad' };
  #inputVersions = -1;
  #version = 0;
  #unsubscribes: (() => void)[] = [];

  constructor(name: string, description: TagDescription, inputs: readonly Tag[], compute: Compute) {
    super(name, description);
    this.#inputs = inputs;
    this.#compute = compute;
  }

  get value(): TagValue | undefined {
    return this.#current().value;
  }

  get quality(): Quality {
    return this.#current().quality;
  }

  get reason(): string | undefined {
    return this.#current().reason;
  }

  get version(): number {
    this.#current();
    return this.#version;
  }

  /** That of its oldest input. */
  get time(): number | undefined {
    const oldest = Math.min(...this.#inputs.map(({ time }) => time ?? -Infinity));
    return Number.isFinite(oldest) ? oldest : undefined;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    if (!this.#events.has('change')) this.#watchInputs();
    const stop = this.#events.on('change', listener);
    return () => {
      stop();
      if (!this.#events.has('change')) for (const unsubscribe of this.#unsubscribes.splice(0)) unsubscribe();
    };
  };

  refusal(): WriteError {
    return new WriteError('readOnly', `${this.subject} is derived`);
  }

  write(): Promise<void> {
    return Promise.reject(this.refusal());
  }

  hold(): Hold {
    return refusedHold(this.refusal());
  }

  #watchInputs(): void {
    let told = this.version;
    const tell = (): void => {
      if (told === this.version) return;
      told = this.version;
      this.#events.notify('change', undefined);
    };
    this.#unsubscribes = this.#inputs.map((input) => input.subscribe(tell));
  }

  #current(): Result {
    const versions = this.#inputs.reduce((sum, { version }) => sum + version, 0);
    if (versions === this.#inputVersions) return this.#result;
    const [last, next] = [this.#result, this.#evaluate()];
    if (next.value !== last.value || next.quality !== last.quality || next.reason !== last.reason) this.#version++;
    this.#inputVersions = versions;
    this.#result = next;
    return next;
  }

  #evaluate(): Result {
    const worst =
      this.#inputs.find(({ quality }) => quality === 'bad') ?? this.#inputs.find(({ quality }) => quality === 'stale');
    const reason = worst && `tag "${worst.name}" is ${worst.quality}`;
    if (worst?.quality === 'bad') return { quality: 'bad', reason };
    try {
      const value = this.#compute(...this.#inputs.map((input) => input.value as TagValue));
      const problem = this.mismatch(value);
      if (problem) return { quality: 'bad', reason: problem };
      return { value: value as TagValue, quality: worst ? 'stale' : 'good', reason };
    } catch (error) {
      return { quality: 'bad', reason: messageOf(error) };
    }
  }
}

/** A tag that is worked out from others, and is as good as the worst of them. If `compute` gives no value, it is bad. */
export function deriveTag<const Description extends TagDescription, const Inputs extends readonly Tag[]>(
  name: string,
  description: Description,
  inputs: Inputs,
  compute: (
    ...values: { [Index in keyof Inputs]: NonNullable<Inputs[Index]['value']> }
  ) => NoInfer<DeclaredValue<Description>> | undefined,
): Tag<DeclaredValue<Description>> {
  requireProp("a derived tag's name", name, NAME);
  const subject = `tag "${name}"`;
  checkOptions(subject, description, DESCRIPTION_RULES);
  if (!Array.isArray(inputs) || inputs.length === 0 || !inputs.every(TAG.accepts))
    throw configError(subject, 'its inputs must be an array of one tag or more');
  if (!FUNCTION.accepts(compute)) throw configError(subject, 'it needs a function that works out its value');
  const tag: Tag = new DerivedTag(name, description, inputs, compute as unknown as Compute);
  return tag as Tag<DeclaredValue<Description>>;
}
