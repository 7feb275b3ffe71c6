import { BlitkitError } from '@blitkit/core';
import type { DisplayUnits, Observable, Plant } from '@blitkit/plant';
import { type Context, createContext, use, useSyncExternalStore } from 'react';

/** What `PlantProvider` gives to all inside it. */
export interface PlantSettings {
  readonly plant: Plant | undefined;
  readonly units: DisplayUnits;
  readonly translate: (text: string) => string;
}

export const PlantContext: Context<PlantSettings> = createContext<PlantSettings>({
  plant: undefined,
  units: {},
  translate: (text) => text,
});

/** The plant of the nearest `PlantProvider`. */
export function usePlant(): Plant {
  const { plant } = use(PlantContext);
  if (!plant) throw new BlitkitError('alarms, journals and roles need <PlantProvider plant={plant}> around them');
  return plant;
}

const NOTHING: Observable = { version: 0, subscribe: () => () => {} };
const zero = (): number => 0;

/** Renders again whenever a tag, or a part of a plant such as its `alarms`, changes. Returns it. */
export function useObserved<Source extends Observable | undefined>(source: Source): Source {
  useSyncExternalStore((source ?? NOTHING).subscribe, source ? () => source.version : zero);
  return source;
}
