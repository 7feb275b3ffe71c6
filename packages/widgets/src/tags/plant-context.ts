import { BlitkitError } from '@blitkit/core';
import type { DisplayUnits, Observable, Plant } from '@blitkit/plant';
import { type Context, createContext, use, useSyncExternalStore } from 'react';
import { useWhileShown } from '../runtime/page-gate.tsx';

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

/** The same for a component that only draws it: on a hidden page it renders once, as the page is shown again. */
export function useObservedWhileShown<Source extends Observable | undefined>(source: Source): Source {
  useSyncExternalStore(useWhileShown((source ?? NOTHING).subscribe), source ? () => source.version : zero);
  return source;
}
