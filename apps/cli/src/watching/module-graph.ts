import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { replaceAssetUrls } from '@blitkit/core/node';
import type { Plugin } from 'esbuild';
import { ASKING_ESBUILD, SOURCE } from '../loading/compile.ts';
import { compileModule, importCompiled } from '../loading/load-app.ts';
import type { FileWatcher } from './file-watcher.ts';
import { makeRefreshable } from './refresh.ts';

const MODULE_SYNTAX = /^\s*(import|export)\b/m;

interface Module {
  /** Its compiled form. Node evaluates a file once, so each version has a new one. */
  readonly compiled: string;
  /** The modules that it imports, and the other files that it is made of or names. */
  readonly needs: Set<string>;
}

/** An app's own modules. After a change, only the changed ones and those that import them are evaluated again. */
export class ModuleGraph {
  readonly #entry: string;
  readonly #watcher: FileWatcher;
  readonly #folder = mkdtempSync(join(tmpdir(), 'blitkit-watch-'));
  #modules = new Map<string, Module>();
  #versions = 0;

  constructor(entry: string, watcher: FileWatcher) {
    this.#entry = entry;
    this.#watcher = watcher;
    process.once('exit', () => rmSync(this.#folder, { recursive: true, force: true }));
  }

  /** Forgets the modules that these files go into, and tells whether the app has to be loaded again. */
  invalidate(files: readonly string[]): boolean {
    const stale = new Set(files);
    for (const file of stale) {
      this.#modules.delete(file);
      for (const [path, { needs }] of this.#modules) if (needs.has(file)) stale.add(path);
    }
    return !this.#modules.has(this.#entry);
  }

  /** Gives the app's exports. After a failure, the next call tries all the same modules again. */
  async load(shownPath: string): Promise<Record<string, unknown>> {
    const modules = new Map(this.#modules);
    const waiting: [string, Module][] = [];
    const moduleAt = (path: string): Module => {
      const known = modules.get(path);
      if (known) return known;
      const module = { compiled: join(this.#folder, `${this.#versions++}.mjs`), needs: new Set<string>() };
      modules.set(path, module);
      waiting.push([path, module]);
      return module;
    };
    const entry = moduleAt(this.#entry);
    for (const [path, module] of waiting) {
      this.#watcher.add(path);
      const finish = (code: string, map: string, file: string): Promise<{ code: string; map: string }> =>
        file === path ? makeRefreshable(code, map, path) : Promise.resolve({ code, map });
      const plugins = [this.#ownFiles(module, moduleAt)];
      await writeFile(module.compiled, await compileModule(path, { outfile: module.compiled, plugins, finish }));
    }
    const exports = await importCompiled(shownPath, entry.compiled);
    this.#modules = modules;
    return exports;
  }

  /** Leaves the app's other modules out of one, and notes each file that it needs. JSON and CommonJS are taken in. */
  #ownFiles(module: Module, moduleAt: (path: string) => Module): Plugin {
    const need = (path: string): void => {
      module.needs.add(path);
      this.#watcher.add(path);
    };
    return {
      name: 'own files',
      setup(bundle): void {
        bundle.onResolve({ filter: /./ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
          if (pluginData === ASKING_ESBUILD || kind === 'entry-point') return undefined;
          const found = await bundle.resolve(path, { kind, importer, resolveDir, pluginData: ASKING_ESBUILD });
          if (found.external) return undefined;
          // A folder changes when the missing file is made in it.
          need(found.path || (path.startsWith('.') ? dirname(resolve(resolveDir, path)) : resolveDir));
          const isModule = SOURCE.test(found.path) && MODULE_SYNTAX.test(readFileSync(found.path, 'utf8'));
          if (!isModule || kind === 'require-call') return undefined;
          return { path: pathToFileURL(moduleAt(found.path).compiled).href, external: true };
        });
        bundle.onLoad({ filter: SOURCE }, ({ path }) => {
          replaceAssetUrls(readFileSync(path, 'utf8'), path, ({ text, specifier, variablePart, path: asset }) => {
            // An app may well write to a folder that it names.
            if (!variablePart && !specifier.endsWith('/')) need(asset ?? resolve(dirname(path), specifier));
            return text;
          });
          return undefined;
        });
      },
    };
  }
}
