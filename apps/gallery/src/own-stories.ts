import { fileURLToPath } from 'node:url';

/** The folders with the project's own stories. The first story of the first is the front page. */
export const OWN_STORIES: readonly string[] = ['../../demo/src', '../../oven/src', '../../../packages/widgets/src'].map(
  (path) => fileURLToPath(new URL(path, import.meta.url)),
);
