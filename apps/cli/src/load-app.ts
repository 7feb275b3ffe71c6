import { mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, extname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BlitkitError, decodeText, messageOf } from 'blitkit/driver';
import { readUserFile } from 'blitkit/driver/node';
import type { RunOptions } from 'blitkit/widgets';
import { type BuildFailure, build, type Loader, type Message, type Plugin, transform } from 'esbuild';
import { type ComponentType, createElement, isValidElement, type ReactElement } from 'react';

/** What an app file exports. */
export interface LoadedApp {
  readonly element: ReactElement;
  readonly options: RunOptions;
}

const SOURCE = /\.[cm]?[jt]sx?$/;
const LARGEST_SOURCE_MB = 16;
const ASKING_ESBUILD = 'asking esbuild';

/** Leaves packages out of the bundle, naming each by its file: blitkit and React are the running copies, so there is one React. */
const packages: Plugin = {
  name: 'packages',
  setup(bundle): void {
    bundle.onResolve({ filter: /^(blitkit|react)(\/|$)/ }, ({ path }) => {
      try {
        return { path: import.meta.resolve(path), external: true };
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
      const extension = extname(path);
      const loader: Loader = extension === '.tsx' ? 'tsx' : extension.endsWith('ts') ? 'ts' : 'jsx';
      const text = decodeText(await readUserFile(path, LARGEST_SOURCE_MB));
      try {
        const { code } = await transform(text, {
          loader,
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

function describe({ text, location, pluginName }: Message): string {
  if (!location) return text;
  // Only syntax errors are placed in the text that the user wrote.
  const place = pluginName === sources.name ? `:${location.line}:${location.column + 1}` : '';
  const file = relative('.', location.file);
  return `${file.startsWith('..') ? join(process.cwd(), file) : file}${place}: ${text}`;
}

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
    const { errors } = error as Partial<BuildFailure>;
    throw errors ? new BlitkitError(errors.slice(0, 5).map(describe).join('\n'), { cause: error }) : error;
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
  await readUserFile(path, LARGEST_SOURCE_MB);
  if (!SOURCE.test(path)) throw new BlitkitError(`${path}: an app is a .tsx, .jsx, .ts or .js file`);
  const { default: app, options = {} } = await evaluate(path, await compile(await realpath(path)));
  const isComponent = typeof app === 'function' || (typeof app === 'object' && app !== null && '$$typeof' in app);
  if (!isComponent)
    throw new BlitkitError(
      `${path}: its default export is not a component; write export default function App() { ... }`,
    );
  if (typeof options !== 'object' || options === null)
    throw new BlitkitError(`${path}: its export "options" must be an object, such as { theme: 'light' }`);
  return { element: isValidElement(app) ? app : createElement(app as ComponentType), options };
}
