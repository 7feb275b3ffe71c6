import { type Context, createContext, type ReactNode, use, useLayoutEffect, useState } from 'react';

type Subscribe = (listener: () => void) => () => void;

/** Passes news of changes on while its page is shown, and otherwise keeps it until then. */
class PageGate {
  readonly #outer: PageGate | undefined;
  readonly #waiting = new Set<() => void>();
  readonly #gated = new WeakMap<Subscribe, Subscribe>();
  #hidden: boolean;

  constructor(outer: PageGate | undefined, hidden: boolean) {
    this.#outer = outer;
    this.#hidden = hidden;
  }

  setHidden(hidden: boolean): void {
    this.#hidden = hidden;
    if (hidden) return;
    for (const listener of this.#waiting) listener();
    this.#waiting.clear();
  }

  /** Gives the same function for the same `subscribe`, so that React does not subscribe again at each render. */
  gate(subscribe: Subscribe): Subscribe {
    const known = this.#gated.get(subscribe);
    if (known) return known;
    const outer = this.#outer?.gate(subscribe) ?? subscribe;
    const gated: Subscribe = (listener) => {
      const stop = outer(() => (this.#hidden ? void this.#waiting.add(listener) : listener()));
      return () => {
        this.#waiting.delete(listener);
        stop();
      };
    };
    this.#gated.set(subscribe, gated);
    return gated;
  }
}

const GateContext: Context<PageGate | undefined> = createContext<PageGate | undefined>(undefined);

/** Goes round a page that stays mounted while it is hidden. What missed a change renders before the page is laid out. */
export function PageGateProvider({ hidden, children }: { hidden: boolean; children: ReactNode }): ReactNode {
  const outer = use(GateContext);
  const [gate] = useState(() => new PageGate(outer, hidden));
  useLayoutEffect(() => gate.setHidden(hidden), [gate, hidden]);
  return <GateContext value={gate}>{children}</GateContext>;
}

/** A `subscribe` that is silent while the page is hidden. It is for components that only draw, and have no effects to run. */
export function useWhileShown(subscribe: Subscribe): Subscribe {
  return use(GateContext)?.gate(subscribe) ?? subscribe;
}
