import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BlitkitError, decodeText, messageOf } from '@blitkit/core';
import { readUserFile } from '@blitkit/core/node';
import { type BuildFailure, build, type Plugin, transform } from 'esbuild';
import { appFromExports, type LoadedApp } from './app-exports.ts';
import {
  ASKING_ESBUILD,
  compileError,
  findAppFile,
  LARGEST_SOURCE_MB,
  OWN_MODULES,
  ownModuleFile,
  requireBanner,
  SOURCE,
  sourceLoader,
} from './compile.ts';

/** Leaves packages out of the bundle, naming each by its file. */
const packages: Plugin = {
  name: 'packages',
  setup(bundle): void {
    bundle.onResolve({ filter: OWN_MODULES }, ({ path }) => {
      try {
        return { path: pathToFileURL(ownModuleFile(path)).href, external: true };
      } catch {
        const entries = 'blitkit/widgets, blitkit/scene, blitkit/scene/node, blitkit/driver and blitkit/driver/node';
        return {
          errors: [
            { text: `there is no module "${path}"${path.startsWith('blitkit') ? `; there are ${entries}` : ''}` },
          ],
        };
      }
    });
    bundle.onResolve({ filter: /^[^./]/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
      if (pluginData === ASKING_ESBUILD || kind === 'entry-point') return undefined;
      const found = await bundle.resolve(path, { kind, importer, resolveDir, pluginData: ASKING_ESBUILD });
      // What lies outside node_modules, such as a tsconfig path, is the user's own source.
      const isInstalled = found.errors.length === 0 && /[\\/]node_modules[\\/].*\.[cm]?js$/.test(found.path);
      return isInstalled
        ? { path: kind === 'require-call' ? found.path : pathToFileURL(found.path).href, external: true }
        : undefined;
    });
  },
};

/** How to compile one module of a watched app. */
export interface CompileOptions {
  /** Where the result will lie, for its source map. */
  readonly outfile?: string;
  readonly plugins?: readonly Plugin[];
  /** Changes a file once it is JavaScript. */
  finish?(code: string, map: string, path: string): Promise<{ code: string; map: string }>;
}

const SOURCES = 'sources';

/** Compiles each file by itself first, so that its JSX needs no tsconfig and its `import.meta` still tells where it lies. */
function sources(finish: CompileOptions['finish']): Plugin {
  return {
    name: SOURCES,
    setup(bundle): void {
      bundle.onLoad({ filter: SOURCE }, async ({ path }) => {
        const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
        const define = Object.fromEntries(
          Object.entries(meta).map(([name, value]) => [`import.meta.${name}`, JSON.stringify(value)]),
        );
        const text = decodeText(await readUserFile(path, LARGEST_SOURCE_MB));
        try {
          const compiled = await transform(text, {
            loader: sourceLoader(path),
            jsx: 'automatic',
            define,
            sourcefile: path,
            sourcemap: true,
            target: 'node20',
          });
          const { code, map } = (await finish?.(compiled.code, compiled.map, path)) ?? compiled;
          const mapUrl = `data:application/json;base64,${Buffer.from(map).toString('base64')}`;
          return { contents: `${code}\n//# sourceMappingURL=${mapUrl}`, loader: 'js' };
        } catch (error) {
          return { errors: (error as Partial<BuildFailure>).errors ?? [{ text: messageOf(error) }] };
        }
      });
    },
  };
}

/** Compiles a file, with those of the app's that it imports, into one module. */
export async function compileModule(
  file: string,
  { outfile, plugins = [], finish }: CompileOptions = {},
): Promise<Uint8Array> {
  try {
    const { outputFiles } = await build({
      entryPoints: [file],
      outfile,
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      mainFields: ['main'],
      conditions: [],
      keepNames: true,
      sourcemap: 'inline',
      logLevel: 'silent',
      plugins: [packages, ...plugins, sources(finish)],
      banner: { js: requireBanner(JSON.stringify(file)) },
    });
    return outputFiles[0].contents;
  } catch (error) {
    // Only syntax errors are placed in the text that the user wrote.
    throw compileError(error, ({ pluginName }) => pluginName === SOURCES);
  }
}

/** Evaluates what was compiled from the app at `path`. */
export async function importCompiled(path: string, compiled: string): Promise<Record<string, unknown>> {
  try {
    return await import(pathToFileURL(compiled).href);
  } catch (error) {
    throw new BlitkitError(`${path}: threw as it was loaded: ${messageOf(error)}`, { cause: error });
  }
}

/** Runs an app file, wherever it lies, and gives its default export as an element, with its `options`. */
export async function loadApp(path: string): Promise<LoadedApp> {
  const code = await compileModule(await findAppFile(path));
  const folder = await mkdtemp(join(tmpdir(), 'blitkit-app-'));
  try {
    const compiled = join(folder, 'app.mjs');
    await writeFile(compiled, code);
    return appFromExports(path, await importCompiled(path, compiled));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
