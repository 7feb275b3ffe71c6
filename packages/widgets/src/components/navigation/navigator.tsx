import { checkProp, FUNCTION, isRecord, NOT_NEGATIVE, oneOf, requireProp, type ValueRule } from '@blitkit/core';
import { type ReactNode, type Ref, useImperativeHandle, useMemo, useState, useSyncExternalStore } from 'react';
import { useInputRouter } from '../../input/input-context.ts';
import { useLocale } from '../../locale/locale.tsx';
import type { LayoutProps } from '../../renderer/layout-props.ts';
import { useSize } from '../../renderer/use-size.ts';
import { useLatest } from '../../runtime/use-latest.ts';
import { Box } from '../layout/box.tsx';
import { Dialog } from '../overlay/dialog.tsx';
import { type Destination, type Navigation, NavigationContext, type Pages, type PlainPage } from './navigation.ts';
import { type FocusMemory, Page } from './page.tsx';
import { PageStack, type StackState, type Visit } from './page-stack.ts';
import { useSlide } from './use-slide.ts';

/** The props of `Navigator`. */
export interface NavigatorProps<All extends Pages = Pages> extends LayoutProps {
  /** Components by name. Make them outside the render, or they lose their state. */
  pages: All;
  /** The first page: a name, or a name and parameters. Default: the first of `pages`. */
  initial?: NoInfer<PlainPage<All> | Destination<All>>;
  /** Slide from page to page: true, or the milliseconds that it takes. Default false. */
  slide?: boolean | number;
  /** Steers it from outside. */
  ref?: Ref<Navigation<All>>;
  /** Puts what all pages share, such as a title bar, around them. */
  children?: (page: ReactNode, navigation: Navigation<All>) => ReactNode;
}

const SLIDE_MS = 200;
const PAGES: ValueRule = {
  expected: 'components by name, such as { home: HomePage }',
  accepts: (pages) =>
    isRecord(pages) &&
    Object.keys(pages).length > 0 &&
    Object.values(pages).every((page) => typeof page === 'function' || (isRecord(page) && !('props' in page))),
};
const PARAMS: ValueRule = { expected: "an object of the page's props", accepts: isRecord };

function checked(pages: Pages, [name, params = {}]: Destination<Pages>): [name: string, params: object] {
  requireProp('the page', name, oneOf(Object.keys(pages)));
  requireProp(`the parameters of ${name}`, params, PARAMS);
  return [name, params];
}

/**
 * A stack of pages, of which the last is shown. Those below keep their state, and get their focus back. Escape, or a
 * long push of the encoder, goes back. It grows to fill its parent.
 */
export function Navigator<All extends Pages>(props: NavigatorProps<All>): ReactNode {
  const { pages, initial, slide = false, ref, children, ...item } = props;
  requireProp('pages', pages, PAGES);
  if (typeof slide !== 'boolean') checkProp('slide', slide, NOT_NEGATIVE);
  checkProp('children', children, FUNCTION);
  const input = useInputRouter();
  const { words } = useLocale();
  const latest = useLatest(pages);
  const [memory] = useState<FocusMemory>({ left: new WeakMap() });
  const [stack] = useState(() => {
    const first = Array.isArray(initial) ? initial : [initial ?? Object.keys(pages)[0]];
    const onLeave = (visit: Visit): void => {
      memory.left.set(visit, input.focus.current);
      memory.byInput = input.env.caller !== undefined;
    };
    return new PageStack(...checked(pages, first as Destination<Pages>), onLeave, input.env.flush);
  });
  const state = useSyncExternalStore(stack.subscribe, stack.state);
  const moves = useMemo(
    (): Omit<Navigation, 'page' | 'stack' | 'canGoBack'> => ({
      push: (...to) => stack.open(Infinity, ...checked(latest.current, to)),
      replace: (...to) => stack.open(-1, ...checked(latest.current, to)),
      reset: (...to) => stack.open(0, ...checked(latest.current, to)),
      back: () => stack.keep(-1),
      home: (options) => stack.keep(1, options?.discard),
    }),
    [stack, latest],
  );
  const { visits } = state;
  const navigation = useMemo((): Navigation => {
    const names = visits.map(({ name }) => name);
    return { page: names[names.length - 1], stack: names, canGoBack: names.length > 1, ...moves };
  }, [visits, moves]);
  const typed = navigation as unknown as Navigation<All>;
  useImperativeHandle(ref, () => typed, [typed]);
  const duration = slide === true ? SLIDE_MS : Number(slide);
  const page = <OpenPages pages={pages} stack={stack} state={state} memory={memory} duration={duration} />;
  return (
    <NavigationContext value={navigation}>
      <Box role="navigation" value={navigation.page} flexGrow={1} flexShrink={1} {...item}>
        {children ? children(page, typed) : page}
        <Dialog
          open={state.asked !== undefined}
          title={words.discardTitle}
          tone="danger"
          confirmLabel={words.discard}
          onConfirm={() => stack.answer(true)}
          onClose={() => stack.answer(false)}
        >
          {words.discardDetail}
        </Dialog>
      </Box>
    </NavigationContext>
  );
}

interface OpenPagesProps {
  pages: Pages;
  stack: PageStack;
  state: StackState;
  memory: FocusMemory;
  duration: number;
}

// Both pages move by the same whole pixels, so that the planner finds a copy within the chip's memory.
function OpenPages({ pages, stack, state: { visits, from }, memory, duration }: OpenPagesProps): ReactNode {
  const [size, onLayout] = useSize();
  const share = useSlide(from, duration);
  const current = visits[visits.length - 1];
  const leaving = share === undefined ? undefined : from?.visit;
  const width = (size?.width ?? 0) * (from?.backwards ? -1 : 1);
  const travelled = Math.round(width * (share ?? 1));
  const mounted = leaving && !visits.includes(leaving) ? [...visits, leaving] : visits;
  return (
    <Box flexGrow={1} flexShrink={1} clip onLayout={onLayout}>
      {mounted.map((visit) => {
        requireProp('the page', visit.name, oneOf(Object.keys(pages)));
        return (
          <Page
            key={visit.key}
            stack={stack}
            visit={visit}
            component={pages[visit.name]}
            current={visit === current}
            offset={visit === leaving ? 0 - travelled : visit === current ? width - travelled : undefined}
            memory={memory}
            onBack={visit === current && visits.length > 1 ? () => stack.keep(-1) : undefined}
          />
        );
      })}
    </Box>
  );
}
