// pngjs's browser build looks at `localStorage` as it loads, which makes recent versions of Node print a warning.
const NAME = 'localStorage';
const original: PropertyDescriptor | undefined = Object.getOwnPropertyDescriptor(globalThis, NAME);

if (original?.configurable) Object.defineProperty(globalThis, NAME, { value: undefined, configurable: true });

/** Undoes what importing this module did. */
export function restoreLocalStorage(): void {
  if (original?.configurable) Object.defineProperty(globalThis, NAME, original);
}
