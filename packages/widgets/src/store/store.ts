import { EventEmitter } from '@blitkit/core';
import { type Draft, freeze, produce } from 'immer';
import { useMemo, useSyncExternalStore } from 'react';

/** State that lives outside components, where the code that talks to the machine can reach it. */
export interface Store<State> {
  /** The state now. It is frozen. */
  get(): State;
  /** Changes the state through an immer draft. If the recipe throws, nothing changes. */
  update(recipe: (draft: Draft<State>) => void): void;
  /** Replaces the state. */
  set(state: State): void;
  /** Calls back after each change. Returns a function that stops it. */
  subscribe(listener: (state: State) => void): () => void;
}

/** Makes a store. */
export function createStore<State>(initial: State): Store<State> {
  let state = freeze(initial, true);
  const events = new EventEmitter<{ change: State }>();
  const set = (next: State): void => {
    if (Object.is(next, state)) return;
    state = next;
    events.emit('change', state);
  };
  return {
    get: () => state,
    set: (next) => set(freeze(next, true)),
    update: (recipe) => set(produce(state, (draft) => void recipe(draft))),
    subscribe: (listener) => events.on('change', () => listener(state)),
  };
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return (
    Array.isArray(value) ||
    (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype)
  );
}

function sameMembers(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => name in b && Object.is(a[name], b[name]));
}

/** Reads a store, or a part of it, and renders again when that changes. A new array or object with the same members is no change. */
export function useStore<State, Part = State>(store: Store<State>, select?: (state: State) => Part): Part {
  const read = useMemo(() => {
    let last: { state: State; part: Part } | undefined;
    return (): Part => {
      const state = store.get();
      if (last && Object.is(last.state, state)) return last.part;
      const part = select ? select(state) : (state as unknown as Part);
      last = { state, part: last && sameMembers(last.part, part) ? last.part : part };
      return last.part;
    };
  }, [store, select]);
  return useSyncExternalStore(store.subscribe, read);
}
