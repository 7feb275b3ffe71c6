import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { compileError, OWN_MODULES, ownModuleFile, SOURCE, sourceLoader } from '../loading/compile.ts';
import type { Assets } from './assets.ts';

const START: string = fileURLToPath(new URL(`./start${extname(import.meta.url)}`, import.meta.url));
const ASKING_ESBUILD = 'asking esbuild';
const PACKAGE_NAME = /^(@[^/]+\/)?[^/]+/;
// Packages written for CommonJS expect this.
const BANNER = "const require = (await import('node:module')).createRequire(import.meta.url);";

/** An app as one module, and the native packages that it imports, each with a folder from which it is found. */
export interface Bundle {
  readonly code: Uint8Array;
  readonly nativePackages: ReadonlyMap<string, string>;
}

async function isNative(folder: string): Promise<boolean> {
  if (['binding.gyp', 'prebuilds'].some((name) => existsSync(join(folder, name)))) return true;
  const manifest = await readFile(join(folder, 'package.json'), 'utf8').catch(() => '');
  return /"(bindings|node-gyp-build|napi|@serialport\/bindings-cpp)"\s*:/.test(manifest);
}

function packages(nativePackages: Map<string, string>): Plugin {
  return {
    name: 'packages',
    setup(bundle): void {
      bundle.onResolve({ filter: OWN_MODULES }, ({ path }) => ({ path: ownModuleFile(path) }));
      bundle.onResolve({ filter: /^[^./#]/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
        if (pluginData === ASKING_ESBUILD) return undefined;
        const found = await bundle.resolve(path, { kind, importer, resolveDir, pluginData: ASKING_ESBUILD });
        const [name] = PACKAGE_NAME.exec(path) ?? [path];
        const at = found.path.lastIndexOf(join('node_modules', name));
        if (at < 0 || !(await isNative(join(found.path.slice(0, at), 'node_modules', name)))) return undefined;
        nativePackages.set(name, resolveDir);
        return { path, external: true };
      });
    },
  };
}

function sources(assets: Assets): Plugin {
  return {
    name: 'sources',
    setup(bundle): void {
      bundle.onLoad({ filter: SOURCE }, async ({ path }) => {
        const code = await readFile(path, 'utf8');
        const contents = assets.relocate(code, path);
        return contents === code ? undefined : { contents, loader: sourceLoader(path) };
      });
    },
  };
}

/** Bundles an app with the running copy of blitkit, React's production build, and the code that starts them. */
export async function bundleApp(file: string, assets: Assets): Promise<Bundle> {
  const nativePackages = new Map<string, string>();
  const contents = [
    `import { start } from ${JSON.stringify(START)};`,
    `await start(() => import(${JSON.stringify(file)}));`,
  ].join('\n');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    banner: { js: BANNER },
    logLevel: 'silent',
    plugins: [packages(nativePackages), sources(assets)],
  }).catch((error: unknown) => {
    throw compileError(error, () => true);
  });
  return { code: outputFiles[0].contents, nativePackages };
}
