import { loadYoga, type Yoga as YogaModule } from 'yoga-layout/load';

// Yoga holds its WebAssembly as a data URL, and reads it with `fetch` if there is one. That makes Node load its whole
// HTTP client, which is a tenth of an app's start. Yoga looks before its first `await`, so no other code sees the gap.
function loadWithoutFetch(): Promise<YogaModule> {
  const original = Object.getOwnPropertyDescriptor(globalThis, 'fetch');
  if (!original?.configurable) return loadYoga();
  Object.defineProperty(globalThis, 'fetch', { value: undefined, configurable: true });
  try {
    return loadYoga();
  } finally {
    Object.defineProperty(globalThis, 'fetch', original);
  }
}

/** Import Yoga's enums and types from `yoga-layout/load`; its main entry would load a second copy. */
export const Yoga: YogaModule = await loadWithoutFetch();
