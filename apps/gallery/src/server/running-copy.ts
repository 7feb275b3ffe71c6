import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';

const here = fileURLToPath(import.meta.url);
const isCompiled = extname(here) === '.js';
/** The checkout, or an installed package's `dist`. */
const tree = join(here, '../../../../..');
const { resolve } = createRequire(here);

function codeFile(path: string): string {
  return normalizePath(join(tree, isCompiled ? path.replace(/\.tsx?$/, '.js') : path));
}

export const PAGE_FOLDER: string = join(tree, 'apps/gallery/src/page');
export const PAGE_MAIN: string = codeFile('apps/gallery/src/page/main.tsx');
/** The page's style sheet takes its typeface from here. */
export const TYPEFACE_FOLDER: string = dirname(resolve('@fontsource/inter/files/inter-latin-400-normal.woff2'));

const BROWSER_ENTRIES = /^blitkit\/(driver|scene|widgets)(?:\/(internal))?$/;
const NODE_ENTRIES = /^blitkit\/(testing|\w+\/node)$/;

/** Resolves `blitkit/*` to the copy that is running, whichever copy lies beside the stories, if any. */
export function runningCopy(): Plugin {
  const packageFolder = dirname(resolve('blitkit/package.json'));
  return {
    name: 'blitkit:running-copy',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^blitkit\// },
      handler(id, importer, options) {
        if (NODE_ENTRIES.test(id))
          this.error(`${id} needs Node, and stories run in a browser; keep it out of the files that they import`);
        const [, name, entry = 'index'] = BROWSER_ENTRIES.exec(id) ?? [];
        const path = name
          ? codeFile(`packages/${name}/src/${entry}.ts`)
          : join(packageFolder, id.slice('blitkit/'.length));
        // Vite adds a version to paths in node_modules, and a module under two addresses would run twice.
        return this.resolve(path, importer, options);
      },
    },
  };
}
