import { useClock, useInterval, useStore } from 'blitkit/widgets';
import { type Context, createContext, type ReactNode, use, useState } from 'react';
import type { Scenario } from '../plant/signals.ts';
import { POLL_MS, Station, type StationState } from './station.ts';

const StationContext: Context<Station | undefined> = createContext<Station | undefined>(undefined);

export interface StationProviderProps {
  /** The same seed gives the same run. */
  seed?: number;
  /** Trouble from the start. */
  scenario?: Partial<Scenario>;
  children?: ReactNode;
}

/** Runs a station on the display's clock for as long as it is mounted. */
export function StationProvider({ seed = 1, scenario = {}, children }: StationProviderProps): ReactNode {
  const clock = useClock();
  const [station] = useState(() => {
    const made = new Station(clock, seed);
    made.simulate(scenario);
    return made;
  });
  useInterval(() => station.poll(), POLL_MS);
  return <StationContext value={station}>{children}</StationContext>;
}

export function useStation(): Station {
  const station = use(StationContext);
  if (!station) throw new Error('useStation needs a StationProvider around it');
  return station;
}

/** A part of the station's state. The component renders again only when that part changes. */
export function useStationState<Part>(select: (state: StationState) => Part): Part {
  return useStore(useStation().store, select);
}
