import { readFile } from 'node:fs/promises';
import { messageOf } from '@blitkit/core';
import type { Plugin } from 'vite';
import { PAGE_MAIN } from './running-copy.ts';
import { type FoundFile, findStoryFiles, STORY_FILE } from './story-files.ts';

/** As index.html names it. */
const ENTRY_URL = '/@blitkit/entry';
const ENTRY_ID = '\0blitkit-entry';

/** The code for one `ListedFile` of the page. */
async function listed({ absolutePath, path, folder }: FoundFile): Promise<string> {
  const entry = (source: string, load: string): string =>
    `{ ...${JSON.stringify({ path, folder, source })}, load: () => ${load} }`;
  try {
    if (/[#?]/.test(absolutePath)) throw new Error('a browser cannot import a file with # or ? in its path');
    return entry(await readFile(absolutePath, 'utf8'), `import(${JSON.stringify(absolutePath)})`);
  } catch (error) {
    return entry('', `Promise.reject(new Error(${JSON.stringify(messageOf(error))}))`);
  }
}

/** Makes the page's entry: a module that lists the story files, and runs again whenever they change. */
export function entryModule(folders: readonly string[]): Plugin {
  return {
    name: 'blitkit:entry-module',
    resolveId: (id) => (id === ENTRY_URL ? ENTRY_ID : undefined),
    async load(id) {
      if (id !== ENTRY_ID) return undefined;
      const files = await Promise.all((await findStoryFiles(folders)).map(listed));
      return [
        `import { showGallery } from ${JSON.stringify(PAGE_MAIN)};`,
        `showGallery([${files.join(',\n')}]);`,
        'if (import.meta.hot) import.meta.hot.accept();',
      ].join('\n');
    },
    configureServer({ watcher }) {
      watcher.add([...folders]);
    },
    hotUpdate({ file, modules }) {
      const entry = this.environment.moduleGraph.getModuleById(ENTRY_ID);
      // Vite does not follow a change upwards from a module that has never compiled.
      const wasBroken = modules.some(({ isSelfAccepting }) => isSelfAccepting === undefined);
      return entry && (wasBroken || STORY_FILE.test(file)) ? [...modules, entry] : undefined;
    },
  };
}
