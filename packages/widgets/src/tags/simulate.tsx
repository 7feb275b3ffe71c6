import { isRecord, requireProp, type ValueRule } from '@blitkit/core';
import type { Simulation, SimulationRun } from '@blitkit/plant';
import { type Context, createContext, type ReactNode, use, useLayoutEffect, useState } from 'react';
import { useClock } from '../time/hooks.ts';
import { useObserved } from './plant-context.ts';

/** The props of `Simulate`. */
export interface SimulateProps {
  /** Another one starts afresh, so make it outside the component. */
  simulation: Simulation;
  children?: ReactNode;
}

export const SIMULATION: ValueRule = {
  expected: 'what defineSimulation returns',
  accepts: (value) => isRecord(value) && typeof value.start === 'function',
};

const SimulationContext: Context<SimulationRun | undefined> = createContext<SimulationRun | undefined>(undefined);

export type SimulationListener = (run: SimulationRun | undefined) => void;

/** Told when a simulation inside starts and ends. The gallery and `play` functions get at a story's in this way. */
export const SimulationListenerContext: Context<SimulationListener | undefined> = createContext<
  SimulationListener | undefined
>(undefined);

/** Runs a simulation on the display's clock for as long as it is mounted. */
export function Simulate({ simulation, children }: SimulateProps): ReactNode {
  requireProp('simulation', simulation, SIMULATION);
  const clock = useClock();
  const [run, setRun] = useState<SimulationRun>();
  useLayoutEffect(() => {
    const started = simulation.start(clock);
    setRun(started);
    return () => started.close();
  }, [simulation, clock]);
  const listener = use(SimulationListenerContext);
  useLayoutEffect(() => {
    listener?.(run);
    return () => listener?.(undefined);
  }, [listener, run]);
  return run && <SimulationContext value={run}>{children}</SimulationContext>;
}

/** The simulation that is running around the component, or `undefined` on the real machine. */
export function useSimulation(): SimulationRun | undefined {
  return useObserved(use(SimulationContext));
}
