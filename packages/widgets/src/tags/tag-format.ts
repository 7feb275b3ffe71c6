import { clamp, isRecord, type ValueRule } from '@blitkit/core';
import type { Tag, TagDescription, TagLimits, TagState, TagValue } from '@blitkit/plant';
import type { PlantSettings } from './plant-context.ts';

/** Props that win over a tag's own description. They are in its stored unit; `unit` only renames that. */
export type TagOverrides = Pick<TagDescription, 'label' | 'unit' | 'decimals' | 'min' | 'max' | 'step' | 'limits'>;

/** How to show a tag, in the operator's language and units. */
export interface TagFormat<Value extends TagValue = TagValue> {
  readonly label: string;
  readonly unit: string | undefined;
  readonly decimals: number | undefined;
  readonly min: number | undefined;
  readonly max: number | undefined;
  readonly step: number | undefined;
  readonly limits: TagLimits | undefined;
  /** Its states. */
  readonly options: readonly TagState<Value>[] | undefined;
  toDisplay(stored: number): number;
  fromDisplay(shown: number): number;
}

export function isTag(value: unknown): value is Tag {
  return isRecord(value) && typeof value.conversion === 'function' && typeof value.subscribe === 'function';
}

export const TAG: ValueRule = { expected: 'a tag from defineTags or deriveTag', accepts: isTag };

const same = (value: number): number => value;

/** Rounds towards the inside of a range, so that a limit that is shown can be entered. */
function inwards(value: number, decimals: number, round: (scaled: number) => number): number {
  return round(Number((value * 10 ** decimals).toPrecision(13))) / 10 ** decimals;
}

/** The nearest of 1, 2, 5, 10 and so on. */
function roundStep(step: number): number {
  const power = 10 ** Math.floor(Math.log10(step));
  const digit = [1, 2, 5].find((each) => step / power < each * 1.5) ?? 10;
  return Number((digit * power).toPrecision(1));
}

export function formatOf(tag: Tag, overrides: TagOverrides, { units, translate }: PlantSettings): TagFormat {
  const { decimals = tag.decimals, min = tag.min, max = tag.max, step = tag.step, limits = tag.limits } = overrides;
  const label = overrides.label ?? translate(tag.label);
  const options = tag.states?.map((state) => ({ value: state.value, label: translate(state.label) }));
  const { unit, scale, toDisplay, fromDisplay } = tag.conversion(units);
  if (overrides.unit !== undefined || unit === tag.unit || options)
    return {
      label,
      unit: overrides.unit ?? tag.unit,
      decimals,
      min,
      max,
      step,
      limits,
      options,
      toDisplay: same,
      fromDisplay: same,
    };
  const places = decimals === undefined ? undefined : clamp(decimals - Math.round(Math.log10(scale)), 0, 15);
  return {
    label,
    unit,
    decimals: places,
    min: min === undefined ? min : inwards(toDisplay(min), places ?? 2, Math.ceil),
    max: max === undefined ? max : inwards(toDisplay(max), places ?? 2, Math.floor),
    step: step === undefined ? step : Math.max(roundStep(step * scale), 1 / 10 ** (places ?? 15)),
    limits:
      limits &&
      Object.fromEntries(Object.entries(limits).map(([name, at]) => [name, at === undefined ? at : toDisplay(at)])),
    options,
    toDisplay,
    fromDisplay(shown: number): number {
      // A limit that has been there and back must not be refused for its last digit.
      const stored = fromDisplay(shown);
      return [min, max].find((limit) => limit !== undefined && toDisplay(limit) === shown) ?? stored;
    },
  };
}
