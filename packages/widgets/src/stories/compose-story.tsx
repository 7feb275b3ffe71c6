import { type ComponentType, createContext, type ReactNode, useContext } from 'react';
import { Box, type BoxProps } from '../components/layout/box.tsx';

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

/** Gives the function that makes a story's element from its args. */
export function composeStory(
  Render: ComponentType<Args>,
  decorators: readonly Decorator[],
  layout: Layout,
): (args: Args) => ReactNode {
  function Story(): ReactNode {
    return <Render {...useContext(ArgsContext)} />;
  }
  const Decorated = decorators.reduce(decorate, Story);
  return (args) => (
    <ArgsContext value={args}>
      <Box flexGrow={1} flexShrink={1} {...LAYOUTS[layout]}>
        <Decorated />
      </Box>
    </ArgsContext>
  );
}
