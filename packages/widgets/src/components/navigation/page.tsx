import { createElement, type FunctionComponent, type ReactNode, use, useLayoutEffect, useMemo } from 'react';
import { useInputRouter } from '../../input/input-context.ts';
import { type LinkedControl, useControl } from '../../input/use-control.ts';
import { CoveredContext } from '../../input/use-keys.ts';
import type { ControlLink } from '../../renderer/links.ts';
import { PageGateProvider } from '../../runtime/page-gate.tsx';
import { Box } from '../layout/box.tsx';
import { PageContext, type PageState, type Pages } from './navigation.ts';

/** What the focus does as pages come and go. */
export interface FocusMemory {
  /** What had it when each page was left. */
  readonly left: WeakMap<object, ControlLink | undefined>;
  /** Whether the last change of page answered an input. Unset until there has been one. */
  byInput?: boolean;
}

interface PageProps extends PageState {
  component: Pages[string];
  current: boolean;
  /** Pixels from its place while it slides. A page that is neither current nor sliding is hidden. */
  offset: number | undefined;
  memory: FocusMemory;
  onBack: (() => void) | undefined;
}

/** One open page of a Navigator. */
export function Page({ stack, visit, component, current, offset, memory, onBack }: PageProps): ReactNode {
  const { focus } = useInputRouter();
  const covered = use(CoveredContext) || !current;
  const hidden = !current && offset === undefined;
  const control = useControl({ focusable: 'whenNeeded', onBack }) as LinkedControl;
  const { link } = control;
  useLayoutEffect(() => {
    if (current && link.node && memory.byInput !== undefined)
      focus.enter(link.node, memory.left.get(visit), memory.byInput);
  }, [current, focus, link, memory, visit]);
  // The same element each time, so that a step of a slide renders no page.
  const content = useMemo(
    () => (
      <PageContext value={{ stack, visit }}>{createElement(component as FunctionComponent, visit.params)}</PageContext>
    ),
    [stack, visit, component],
  );
  return (
    <Box
      role="main"
      name={visit.name}
      position="absolute"
      top={0}
      bottom={0}
      start={offset ?? 0}
      width="100%"
      clip
      hidden={hidden}
      control={control}
    >
      <PageGateProvider hidden={hidden}>
        <CoveredContext value={covered}>{content}</CoveredContext>
      </PageGateProvider>
    </Box>
  );
}
