import type { Clock } from '@blitkit/core';
import type { PinHasher } from '../access/access.ts';
import { configError } from '../check-options.ts';
import type { DefinedPlant } from '../plant/define-plant.ts';
import { MemoryStorage } from '../storage/memory-storage.ts';
import { ChangeCounter } from '../storage/observable.ts';
import { batch } from '../tags/batch.ts';
import type { TagSource } from '../tags/source.ts';
import { SourceTag } from '../tags/source-tag.ts';
import type { Tag, Tags, TagValue } from '../tags/tag.ts';
import { WriteError } from '../tags/write-error.ts';
import { MINUTE } from '../timing.ts';
import { HeadStartClock } from './head-start-clock.ts';
import { SimulatedMachine } from './simulated-machine.ts';
import type { SimulationOptions, SimulationRun } from './simulation.ts';

const START_TIME = Date.UTC(2025, 0, 6, 8, 30);
const MOST_BYTES = 32 * 2 ** 20;
const CUT = 'the simulated link is cut';
// Nothing of a simulation is stored, and a real hash would make tests wait for real time.
const NO_HASH: PinHasher = { hash: async (pin) => pin, verify: async (pin, hash) => pin === hash };

export class RunningSimulation extends ChangeCounter implements SimulationRun, TagSource {
  readonly name = 'the simulation';
  readonly clock: HeadStartClock;
  readonly wallTime: () => number;
  readonly tags: readonly Tag[];
  readonly plant: DefinedPlant | undefined;
  connected = true;
  /** The key of each tag that it feeds. */
  readonly #keys = new Map<SourceTag, string>();
  readonly #machine: SimulatedMachine;
  readonly #writeDelay: number;
  #closed = false;

  constructor(tags: Tags, plant: DefinedPlant | undefined, options: SimulationOptions, clock: Clock) {
    super();
    const { past = 0, startTime = START_TIME, writeDelay = 0 } = options;
    const startedAt = clock.now();
    this.clock = new HeadStartClock(clock, past);
    this.wallTime = () => startTime + this.clock.now() - startedAt;
    this.tags = Object.values(tags);
    this.plant = plant;
    this.#writeDelay = writeDelay;
    for (const [key, tag] of Object.entries(tags)) if (tag instanceof SourceTag) this.#keys.set(tag, key);
    for (const tag of this.#keys.keys())
      if (tag.source instanceof RunningSimulation) tag.source.close();
      else if (tag.source)
        throw configError(tag.subject, `${tag.source.name} feeds it already, so a simulation cannot`);
    if (plant?.isOpen) throw configError('the plant', 'it is open already, so it cannot be simulated');
    this.#machine = new SimulatedMachine(tags, options, this.clock, () => this.#report());
    try {
      this.#begin(options);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  staleAfter(): undefined {
    return undefined;
  }

  async write(tag: Tag, value: TagValue): Promise<void> {
    if (!this.connected) throw new WriteError('notSent', CUT);
    if (this.#writeDelay > 0) await new Promise<void>((resolve) => this.clock.after(this.#writeDelay, resolve));
    if (!this.connected || this.#closed) throw new WriteError('writeUnconfirmed', CUT);
    this.#machine.write(this.#keyOf(tag), value);
  }

  canSet(tag: Tag): boolean {
    return this.#keys.has(tag as SourceTag);
  }

  set(tag: Tag, value: TagValue | undefined): void {
    const key = this.#keyOf(tag);
    this.#machine.values[key] = value;
    if (this.isForced(tag)) this.#machine.forced.set(key, value);
    this.#machine.settle();
  }

  force(tag: Tag, value: TagValue | undefined): void {
    this.#machine.forced.set(this.#keyOf(tag), value);
    this.#machine.settle();
    this.changed();
  }

  release(tag: Tag): void {
    if (this.#machine.forced.delete(this.#keyOf(tag))) this.changed();
  }

  isForced(tag: Tag): boolean {
    return this.canSet(tag) && this.#machine.forced.has(this.#keyOf(tag));
  }

  setConnected(connected: boolean): void {
    this.connected = connected;
    this.#report();
    this.changed();
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#machine.stop();
    void this.plant?.close();
    this.#attach(undefined);
  }

  #begin({ role, past, onStart }: SimulationOptions): void {
    const { clock, wallTime, plant } = this;
    this.#attach(this);
    this.#report();
    const storage = new MemoryStorage();
    plant?.open({
      storage,
      clock,
      wallTime,
      hasher: NO_HASH,
      saveEvery: MINUTE,
      maxBytes: MOST_BYTES,
      simulated: true,
    });
    clock.catchUp();
    if (past) plant?.alarms.acknowledgeEverything();
    if (role !== undefined) plant?.access.assume(role);
    onStart?.(this);
  }

  #attach(source: TagSource | undefined): void {
    batch(() => {
      for (const tag of this.#keys.keys()) tag.attach(source);
    });
  }

  #keyOf(tag: Tag): string {
    const key = this.#keys.get(tag as SourceTag);
    if (key === undefined) throw configError(`tag "${tag?.name}"`, 'the simulation does not feed it');
    return key;
  }

  #report(): void {
    if (this.#closed) return;
    const { values } = this.#machine;
    batch(() => {
      for (const [tag, key] of this.#keys)
        if (!this.connected) tag.markStale(CUT);
        else if (values[key] === undefined) tag.markBad('the simulation gives it no value');
        else tag.receive(values[key]);
    });
  }
}
