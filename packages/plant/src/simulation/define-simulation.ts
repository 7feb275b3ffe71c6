import { type Clock, FINITE, FUNCTION, NOT_NEGATIVE, POSITIVE, requireProp, type ValueRule } from '@blitkit/core';
import { checkOptions, configError, NAME, OBJECT } from '../check-options.ts';
import { DefinedPlant } from '../plant/define-plant.ts';
import type { Plant } from '../plant/plant.ts';
import { TAG } from '../tags/base-tag.ts';
import { asSourceTag } from '../tags/source-tag.ts';
import type { Tags } from '../tags/tag.ts';
import { RunningSimulation } from './running-simulation.ts';
import type { Simulation, SimulationOptions, SimulationRun } from './simulation.ts';

const SUBJECT = 'the simulation';
const RULES: Readonly<Record<keyof SimulationOptions, ValueRule>> = {
  initial: OBJECT,
  model: FUNCTION,
  interval: POSITIVE,
  seed: FINITE,
  writeDelay: NOT_NEGATIVE,
  holdTimeouts: OBJECT,
  past: NOT_NEGATIVE,
  startTime: NOT_NEGATIVE,
  role: NAME,
  onStart: FUNCTION,
};

export class DefinedSimulation implements Simulation {
  readonly tags: Tags;
  readonly plant: DefinedPlant | undefined;
  readonly options: SimulationOptions;

  constructor(target: Tags | DefinedPlant, options: SimulationOptions) {
    requireProp('what is simulated', target, OBJECT);
    checkOptions(SUBJECT, options, RULES);
    this.plant = target instanceof DefinedPlant ? target : undefined;
    this.tags = target instanceof DefinedPlant ? target.tags : target;
    this.options = options;
    for (const [name, tag] of Object.entries(this.tags))
      if (!TAG.accepts(tag)) throw configError(SUBJECT, `"${name}" is not a tag`);
    for (const [name, value] of Object.entries(options.initial ?? {})) {
      const tag = asSourceTag(SUBJECT, name, this.tags[name]);
      const problem = value === undefined || Number.isNaN(value) ? undefined : tag.mismatch(value);
      if (problem) throw configError(tag.subject, `its initial value: ${problem}`);
    }
    for (const [name, timeout] of Object.entries(options.holdTimeouts ?? {}))
      requireProp(`${asSourceTag(SUBJECT, name, this.tags[name]).subject}: its hold timeout`, timeout, POSITIVE);
    if (options.role === undefined) return;
    if (!this.plant) throw configError(SUBJECT, 'role needs a plant, and these are only tags');
    this.plant.access.find(options.role, SUBJECT);
  }

  start(clock: Clock): SimulationRun {
    return new RunningSimulation(this.tags, this.plant, this.options, clock);
  }

  with(changes: SimulationOptions): Simulation {
    const initial = { ...this.options.initial, ...changes.initial };
    return new DefinedSimulation(this.plant ?? this.tags, { ...this.options, ...changes, initial });
  }
}

/** Declares a simulation of a plant, or of tags alone. */
export function defineSimulation<Group extends Tags>(
  plant: Plant<Group>,
  options?: SimulationOptions<NoInfer<Group>>,
): Simulation<Group>;
export function defineSimulation<Group extends Tags>(
  tags: Group,
  options?: SimulationOptions<NoInfer<Group>>,
): Simulation<Group>;
export function defineSimulation(target: Plant | Tags, options: SimulationOptions = {}): Simulation {
  return new DefinedSimulation(target as DefinedPlant | Tags, options);
}
