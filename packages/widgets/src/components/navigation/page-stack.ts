import { BlitkitError, EventEmitter } from '@blitkit/core';

/** One visit to a page. Its state lasts as long as it is on the stack. */
export interface Visit {
  readonly key: number;
  readonly name: string;
  readonly params: object;
}

export interface StackState {
  /** The last is shown. */
  readonly visits: readonly Visit[];
  /** What was shown before, and whether the way from it led back. */
  readonly from?: { readonly visit: Visit; readonly backwards: boolean };
  /** A change that waits for the operator to give up unsaved edits. */
  readonly asked?: readonly Visit[];
}

/** A `useLeaveGuard` whose page has unsaved edits. */
export interface LeaveGuard {
  readonly visit: Visit;
}

const MOST_PAGES = 50;

function sameParams(a: object, b: object): boolean {
  const [first, second] = [Object.entries(a), new Map(Object.entries(b))];
  return first.length === second.size && first.every(([name, value]) => Object.is(second.get(name), value));
}

/** The pages of a Navigator. It lives outside React, so that several calls in one handler add up. */
export class PageStack {
  readonly guards: Set<LeaveGuard> = new Set();
  readonly #events = new EventEmitter<{ change: undefined }>();
  readonly #onLeave: (visit: Visit) => void;
  readonly #flush: () => void;
  #state: StackState;
  #visits = 0;

  /** `onLeave` is called just before another page is shown, and `flush` renders what is waiting. */
  constructor(name: string, params: object, onLeave: (visit: Visit) => void, flush: () => void) {
    this.#state = { visits: [this.#visit(name, params)] };
    this.#onLeave = onLeave;
    this.#flush = flush;
  }

  readonly subscribe = (listener: () => void): (() => void) => this.#events.on('change', listener);
  readonly state = (): StackState => this.#state;

  /** Keeps the first `kept` pages, counted from the end if negative, and opens a page over them. */
  open(kept: number, name: string, params: object): void {
    const { visits } = this.#state;
    const below = visits.slice(0, kept);
    const same = visits[Math.min(below.length, visits.length - 1)];
    if (same.name === name && sameParams(same.params, params)) this.keep(visits.indexOf(same) + 1);
    else if (below.length < MOST_PAGES) this.#request([...below, this.#visit(name, params)]);
    else throw new BlitkitError(`${MOST_PAGES} pages are open; use back, replace or reset instead of push`);
  }

  /** Goes back to the last of the first `kept` pages. The first page always stays. */
  keep(kept: number, discard = false): void {
    const visits = this.#state.visits.slice(0, kept);
    if (visits.length === 0) return;
    if (discard) this.#show(visits);
    else this.#request(visits);
  }

  /** Ends the question about unsaved edits. */
  answer(discard: boolean): void {
    const { asked, visits } = this.#state;
    this.#show(discard && asked ? asked : visits);
  }

  #visit(name: string, params: object): Visit {
    return { key: this.#visits++, name, params };
  }

  #request(visits: readonly Visit[]): void {
    const losesEdits = (): boolean =>
      [...this.guards].some(({ visit }) => this.#state.visits.includes(visit) && !visits.includes(visit));
    // A handler that saves and then leaves has not been rendered yet.
    if (losesEdits()) this.#flush();
    if (losesEdits()) this.#set({ ...this.#state, asked: visits });
    else this.#show(visits);
  }

  #show(visits: readonly Visit[]): void {
    const { visits: before, from, asked } = this.#state;
    const [was, next] = [before[before.length - 1], visits[visits.length - 1]];
    if (was !== next) {
      this.#onLeave(was);
      this.#set({ visits, from: { visit: was, backwards: before.includes(next) } });
    } else if (asked) this.#set({ visits: before, from });
  }

  #set(state: StackState): void {
    this.#state = state;
    this.#events.notify('change', undefined);
  }
}
