import { BlitkitError } from '@blitkit/core';
import { type Context, createContext, type JSXElementConstructor, use, useInsertionEffect } from 'react';
import type { PageStack, Visit } from './page-stack.ts';

/** A Navigator's pages by name. A page's props are its parameters. */
export type Pages = Readonly<Record<string, JSXElementConstructor<never>>>;

type ParamsOf<Page> = Page extends JSXElementConstructor<infer Props> ? Props : never;

/** A page's name and its parameters, which may be left out if it needs none. */
export type Destination<All extends Pages> = string extends keyof All
  ? [name: string, params?: object]
  : {
      [Name in keyof All]: Record<never, never> extends ParamsOf<All[Name]>
        ? [name: Name, params?: ParamsOf<All[Name]>]
        : [name: Name, params: ParamsOf<All[Name]>];
    }[keyof All];

/** The name of a page that needs no parameters. */
export type PlainPage<All extends Pages> = string extends keyof All
  ? string
  : { [Name in keyof All]: Record<never, never> extends ParamsOf<All[Name]> ? Name : never }[keyof All];

/** Where a Navigator is, and the ways on. Any that would drop a page with unsaved edits asks the operator first. */
export interface Navigation<All extends Pages = Pages> {
  /** The page that is shown. */
  readonly page: keyof All & string;
  /** The open pages, from the first to the one that is shown. */
  readonly stack: readonly (keyof All & string)[];
  readonly canGoBack: boolean;
  /** Opens a page over this one, unless it is this one with the same parameters. */
  push(...to: Destination<All>): void;
  /** Opens a page in place of this one. */
  replace(...to: Destination<All>): void;
  /** Opens a page in place of all. */
  reset(...to: Destination<All>): void;
  back(): void;
  /** Returns to the first page. `discard` drops unsaved edits without asking, for when nobody is there. */
  home(options?: { discard?: boolean }): void;
}

export interface PageState {
  readonly stack: PageStack;
  readonly visit: Visit;
}

export const NavigationContext: Context<Navigation | undefined> = createContext<Navigation | undefined>(undefined);
export const PageContext: Context<PageState | undefined> = createContext<PageState | undefined>(undefined);

/** The nearest Navigator. Write `useNavigation<typeof pages>()` to have names and parameters checked. */
export function useNavigation<All extends Pages = Pages>(): Navigation<All> {
  const navigation = use(NavigationContext);
  if (!navigation) throw new BlitkitError('useNavigation and BackButton belong inside a Navigator');
  return navigation as unknown as Navigation<All>;
}

/** While `unsaved` is true, the operator is asked before the page that this is in is dropped. */
export function useLeaveGuard(unsaved: boolean): void {
  const page = use(PageContext);
  if (!page) throw new BlitkitError('useLeaveGuard belongs in a page of a Navigator');
  useInsertionEffect(() => {
    if (!unsaved) return;
    const guard = { visit: page.visit };
    page.stack.guards.add(guard);
    return () => void page.stack.guards.delete(guard);
  }, [page, unsaved]);
}
