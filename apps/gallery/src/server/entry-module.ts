import { lstatSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { sep } from 'node:path';
import { messageOf } from '@blitkit/core';
import type { Plugin, ViteDevServer } from 'vite';
import type { ComponentDoc } from '../page/catalogue/component-doc.ts';
import { Declarations } from './props/declarations.ts';
import { documentComponent } from './props/document-component.ts';
import { PAGE_MAIN } from './running-copy.ts';
import { type FoundFile, STORY_FILE, searchFolders } from './story-files.ts';

/** As index.html names it. */
const ENTRY_URL = '/@blitkit/entry';
const ENTRY_ID = '\0blitkit-entry';

/** The code for one `ListedFile` of the page. */
async function listed({ absolutePath, path, folder }: FoundFile, declarations: Declarations): Promise<string> {
  const entry = (source: string, load: string, doc?: ComponentDoc): string =>
    `{ ...${JSON.stringify({ path, folder, source, doc })}, load: () => ${load} }`;
  try {
    if (/[#?]/.test(absolutePath)) throw new Error('a browser cannot import a file with # or ? in its path');
    const source = await readFile(absolutePath, 'utf8');
    return entry(source, `import(${JSON.stringify(absolutePath)})`, documentComponent(declarations, absolutePath));
  } catch (error) {
    return entry('', `Promise.reject(new Error(${JSON.stringify(messageOf(error))}))`);
  }
}

/** Makes the page's entry: a module that lists the story files, and runs again whenever they change. */
export function entryModule(folders: readonly string[]): Plugin {
  /** The files that the pages of props were read from. */
  let documented: readonly string[] = [];
  let watcher: ViteDevServer['watcher'] | undefined;
  return {
    name: 'blitkit:entry-module',
    resolveId: (id) => (id === ENTRY_URL ? ENTRY_ID : undefined),
    async load(id) {
      if (id !== ENTRY_ID) return undefined;
      const found = await searchFolders(folders);
      // Changes are reported by real paths, which for a linked folder lie elsewhere.
      const real = [...found.searched, ...found.files.map(({ absolutePath }) => absolutePath)];
      watcher?.add(real.filter((path) => !folders.some((folder) => `${path}${sep}`.startsWith(folder + sep))));
      const declarations = new Declarations();
      const files = await Promise.all(found.files.map((file) => listed(file, declarations)));
      documented = declarations.paths;
      return [
        `import { showGallery } from ${JSON.stringify(PAGE_MAIN)};`,
        `showGallery([${files.join(',\n')}]);`,
        'if (import.meta.hot) import.meta.hot.accept();',
      ].join('\n');
    },
    configureServer(server) {
      watcher = server.watcher;
      watcher.add([...folders]);
    },
    hotUpdate({ type, file, modules }) {
      const entry = this.environment.moduleGraph.getModuleById(ENTRY_ID);
      // Vite does not follow a change upwards from a module that has never compiled.
      const wasBroken = modules.some(({ isSelfAccepting }) => isSelfAccepting === undefined);
      // A link that comes or goes is reported alone, without the files behind it. What has gone may have been one.
      const mayBeLink = type === 'delete' || lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
      return entry && (wasBroken || mayBeLink || STORY_FILE.test(file) || documented.includes(file))
        ? [...modules, entry]
        : undefined;
    },
  };
}
