import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { ownCode, ownEntry } from '@blitkit/core/node';
import { normalizePath, type Plugin } from 'vite';

const { resolve } = createRequire(import.meta.url);

export const PAGE_FOLDER: string = ownCode('apps/gallery/src/page');
export const PAGE_MAIN: string = normalizePath(ownCode('apps/gallery/src/page/main.tsx'));
/** The page's style sheet takes its typeface from here. */
export const TYPEFACE_FOLDER: string = dirname(resolve('@fontsource/inter/files/inter-latin-400-normal.woff2'));

const NODE_ENTRIES = /^blitkit\/(testing|\w+\/node)$/;

/** Resolves `blitkit/*` to the copy that is running, whichever copy lies beside the stories, if any. */
export function runningCopy(): Plugin {
  return {
    name: 'blitkit:running-copy',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^blitkit\// },
      handler(id, importer, options) {
        if (NODE_ENTRIES.test(id))
          this.error(`${id} needs Node, and stories run in a browser; keep it out of the files that they import`);
        const path = ownEntry(id);
        // Vite adds a version to paths in node_modules, and a module under two addresses would run twice.
        return path && this.resolve(normalizePath(path), importer, options);
      },
    },
  };
}
