// Importing this adds blitkit's matchers to vitest's `expect`.
import { expect } from 'vitest';
import { type Budget, matchers } from './testing/matchers.ts';
import type { PictureOptions } from './testing/pictures.ts';

declare module 'vitest' {
  interface Matchers<T> {
    /** Of an update. A failure names the components that spent it. */
    toBeWithinBudget(budget: Budget): void;
    /** Of a screen. Compares the panel with a PNG, as `assertPicture` does; `vitest -u` replaces the file. */
    toMatchPicture(path: string | URL, options?: PictureOptions): Promise<void>;
  }
}

expect.extend(matchers);
