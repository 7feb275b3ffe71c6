import { type Clock, messageOf, seededRandom } from '@blitkit/core';
import { releasedValue } from '../tags/hold.ts';
import type { Tags, TagValue } from '../tags/tag.ts';
import { WriteError } from '../tags/write-error.ts';
import { every, SECOND } from '../timing.ts';
import type { Model, SimulationOptions } from './simulation.ts';

/** The controller's side of a simulation. It has values of its own, and leaves the tags alone. */
export class SimulatedMachine {
  readonly values: Record<string, TagValue | undefined>;
  readonly forced = new Map<string, TagValue | undefined>();
  readonly #tags: Tags;
  readonly #options: SimulationOptions;
  readonly #clock: Clock;
  readonly #model: Model;
  readonly #onChange: () => void;
  readonly #timers = new Map<string | undefined, () => void>();

  /** The clock is `past` ms before the start. */
  constructor(tags: Tags, options: SimulationOptions, clock: Clock, onChange: () => void) {
    const { initial, seed = 1, interval = 500, past = 0 } = options;
    this.values = { ...initial };
    this.#tags = tags;
    this.#options = options;
    this.#clock = clock;
    this.#onChange = onChange;
    this.#model = options.model?.(this.values as Record<string, TagValue>, seededRandom(seed)) ?? {};
    let time = -past;
    const step = (): void => {
      time += interval;
      this.#model.step?.(interval / SECOND, time / SECOND);
      this.settle();
    };
    if (this.#model.step) this.#timers.set(undefined, every(clock, interval, step));
  }

  write(name: string, value: TagValue): void {
    const before = this.values[name];
    this.values[name] = value;
    try {
      this.#model.written?.(name);
    } catch (error) {
      this.values[name] = before;
      throw new WriteError('writeRefused', messageOf(error));
    }
    const [timeout, released] = [this.#options.holdTimeouts?.[name], releasedValue(this.#tags[name])];
    this.#timers.get(name)?.();
    if (timeout !== undefined && value !== released)
      this.#timers.set(
        name,
        this.#clock.after(timeout, () => this.write(name, released)),
      );
    this.settle();
  }

  /** Puts back what is forced, and tells of the values. */
  settle(): void {
    for (const [name, value] of this.forced) this.values[name] = value;
    this.#onChange();
  }

  stop(): void {
    for (const cancel of this.#timers.values()) cancel();
  }
}
