import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BlitkitError, decodeText, messageOf } from '@blitkit/core';
import { readUserFile } from '@blitkit/core/node';
import { type BuildFailure, build, type Plugin, transform } from 'esbuild';
import { appFromExports, type LoadedApp } from './app-exports.ts';
import {
  compileError,
  findAppFile,
  LARGEST_SOURCE_MB,
  OWN_MODULES,
  ownModuleFile,
  SOURCE,
  sourceLoader,
} from './compile.ts';

const ASKING_ESBUILD = 'asking esbuild';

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

/** Compiles each file by itself first, so that its JSX needs no tsconfig and its `import.meta` still tells where it lies. */
const sources: Plugin = {
  name: 'sources',
  setup(bundle): void {
    bundle.onLoad({ filter: SOURCE }, async ({ path }) => {
      const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
      const define = Object.fromEntries(
        Object.entries(meta).map(([name, value]) => [`import.meta.${name}`, JSON.stringify(value)]),
      );
      const text = decodeText(await readUserFile(path, LARGEST_SOURCE_MB));
      try {
        const { code } = await transform(text, {
          loader: sourceLoader(path),
          jsx: 'automatic',
          define,
          sourcefile: path,
          sourcemap: 'inline',
          target: 'node20',
        });
        return { contents: code, loader: 'js' };
      } catch (error) {
        return { errors: (error as BuildFailure).errors };
      }
    });
  },
};

async function compile(file: string): Promise<Uint8Array> {
  try {
    const { outputFiles } = await build({
      entryPoints: [file],
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      mainFields: ['main'],
      conditions: [],
      keepNames: true,
      sourcemap: 'inline',
      logLevel: 'silent',
      plugins: [packages, sources],
      banner: { js: `const require = (await import('node:module')).createRequire(${JSON.stringify(file)});` },
    });
    return outputFiles[0].contents;
  } catch (error) {
    // Only syntax errors are placed in the text that the user wrote.
    throw compileError(error, ({ pluginName }) => pluginName === sources.name);
  }
}

async function evaluate(path: string, code: Uint8Array): Promise<Record<string, unknown>> {
  const folder = await mkdtemp(join(tmpdir(), 'blitkit-app-'));
  try {
    const file = join(folder, 'app.mjs');
    await writeFile(file, code);
    return await import(pathToFileURL(file).href);
  } catch (error) {
    throw new BlitkitError(`${path}: threw as it was loaded: ${messageOf(error)}`, { cause: error });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Runs an app file, wherever it lies, and gives its default export as an element, with its `options`. */
export async function loadApp(path: string): Promise<LoadedApp> {
  return appFromExports(path, await evaluate(path, await compile(await findAppFile(path))));
}
