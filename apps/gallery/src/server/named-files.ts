import { dirname, resolve } from 'node:path';
import { normalizePath, type Plugin, type ViteDevServer } from 'vite';

const NAMED_FILE = /new URL\(\s*(['"`])((?:(?!\1).)+)\1\s*,\s*import\.meta\.url/g;

/** Runs a module again when a file that it names by `new URL(path, import.meta.url)` is added, saved or removed. */
export function namedFiles(): Plugin {
  const namedBy = new Map<string, readonly string[]>();
  let watcher: ViteDevServer['watcher'] | undefined;
  return {
    name: 'blitkit:named-files',
    enforce: 'pre',
    configureServer(server) {
      watcher = server.watcher;
    },
    transform: {
      filter: { code: 'import.meta.url', id: { exclude: /\/node_modules\// } },
      handler(code, id) {
        const paths = [...code.matchAll(NAMED_FILE)].map(([, , path]) => normalizePath(resolve(dirname(id), path)));
        namedBy.set(id, paths);
        watcher?.add(paths.filter((path) => /\.\w+$/.test(path)));
      },
    },
    hotUpdate({ file }) {
      const naming = [...namedBy].filter(([, paths]) => paths.includes(file));
      const modules = naming.flatMap(([id]) => this.environment.moduleGraph.getModuleById(id) ?? []);
      return modules.length > 0 ? modules : undefined;
    },
  };
}
