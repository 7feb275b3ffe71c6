import type { Simulation } from '@blitkit/plant';
import { type ComponentType, createContext, type ReactNode, useContext } from 'react';
import { Box, type BoxProps } from '../components/layout/box.tsx';
import { PlantProvider } from '../components/plant/plant-provider.tsx';
import { Simulate, type SimulationListener, SimulationListenerContext } from '../tags/simulate.tsx';

export type Args = Record<string, unknown>;
type Decorator = (Story: ComponentType) => ReactNode;
type Layout = 'padded' | 'centered' | 'fullscreen';

export const LAYOUTS: Readonly<Record<Layout, BoxProps>> = {
  padded: { padding: 12 },
  centered: { padding: 12, alignItems: 'center', justifyContent: 'center' },
  fullscreen: {},
};

// Args pass by context, so that the components below are made once and a changed arg remounts nothing.
const ArgsContext = createContext<Args>({});

function decorate(Inner: ComponentType, decorator: Decorator): ComponentType {
  return function Decorator(): ReactNode {
    return decorator(Inner);
  };
}

export function simulating(simulation: Simulation): Decorator {
  return (Story) => (
    <Simulate simulation={simulation}>
      <PlantProvider plant={simulation.plant}>
        <Story />
      </PlantProvider>
    </Simulate>
  );
}

/** Gives the function that makes a story's element from its args. */
export function composeStory(
  Render: ComponentType<Args>,
  decorators: readonly Decorator[],
  layout: Layout,
): (args: Args, onSimulation?: SimulationListener) => ReactNode {
  function Story(): ReactNode {
    return <Render {...useContext(ArgsContext)} />;
  }
  const Decorated = decorators.reduce(decorate, Story);
  return (args, onSimulation) => (
    <ArgsContext value={args}>
      <SimulationListenerContext value={onSimulation}>
        <Box flexGrow={1} flexShrink={1} {...LAYOUTS[layout]}>
          <Decorated />
        </Box>
      </SimulationListenerContext>
    </ArgsContext>
  );
}
